"""Bringing an instance that a domain drew into the user's ranges."""

from collections import defaultdict
from random import Random
from typing import get_args

from msgspec import Struct, structs

from crosscheck.generation.entries import StructT, item_lists, plain_fields
from crosscheck.generation.ranges import Ranges
from crosscheck.generation.shapes import uniform
from sched_problems.fields import field_types, map_numbers
from sched_problems.quantities import Quantity


def item_type(struct_type: type[Struct]) -> tuple[str, type[Struct]] | None:
    """The name of the type's list of jobs, groups or families, and the type of those, if it has one."""
    for name, hint in field_types(struct_type).items():
        member = next(iter(get_args(hint)), None)
        if isinstance(member, type) and issubclass(member, Struct):
            return name, member
    return None


def number_fields(struct_type: type[Struct]) -> list[str]:
    """The fields that a range can be given for, at any depth."""
    listed = item_type(struct_type)
    own = [name for name, hint in field_types(struct_type).items() if "Quantity" in repr(hint)]
    own += ["steps", "step_time"] if "cost" in own else []
    return list(dict.fromkeys(own + (number_fields(listed[1]) if listed else [])))


def fitted(instance: StructT, ranges: Ranges, random: Random) -> StructT:
    """A field with a value outside its range is drawn anew there, keeping its ties and its order."""
    absent = [field for field, value in plain_fields(instance).items() if value is None and field in ranges]
    instance = structs.replace(instance, **{field: random.randint(*ranges[field]) for field in absent})
    if "steps" in ranges:
        instance = _with_steps(instance, *ranges["steps"])
    found: dict[str, set[int]] = defaultdict(set)

    def note(quantity: Quantity, field: str, value: int) -> int:
        found[_range_name(quantity, field)].add(value)
        return value

    map_numbers(instance, note)
    moved = {
        (field, old): new
        for field, (low, high) in ranges.items()
        if any(not low <= value <= high for value in found[field])
        for old, new in zip(sorted(found[field]), sorted(uniform(random, len(found[field]), low, high)))
    }
    return map_numbers(
        instance, lambda kind, field, value: moved.get((_range_name(kind, field), value), value)
    )


def _range_name(quantity: Quantity, field: str) -> str:
    return "step_time" if (quantity, field) == (Quantity.TIME, "cost") else field


def _with_steps(instance: StructT, fewest: int, most: int) -> StructT:
    jobs = [
        job
        if job.cost is None
        else structs.replace(job, cost=((0, 0),) * (fewest - len(job.cost)) + job.cost[:most])
        for job in item_lists(instance)["jobs"]
    ]
    return structs.replace(instance, jobs=tuple(jobs))
