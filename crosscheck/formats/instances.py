"""Instances to and from the objects of the JSON format."""

from bisect import bisect_right
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import partial
from itertools import accumulate
from operator import attrgetter
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.assembly import assemble
from crosscheck.formats.columns import field_meant
from crosscheck.formats.entries import Entries, Place, as_list
from crosscheck.formats.exact import Exact, rounded, scale_of
from crosscheck.formats.fields import Field, Layer, fields_of, layers_of
from crosscheck.formats.messages import shown, suggestion
from crosscheck.formats.options import Note, ignore
from crosscheck.formats.statement import Statement, statement_of
from sched_problems import IntegerInstance, Units

REMARKS = ("$schema", "comment")
"""Top-level keys that are accepted and ignored."""
Divide = Callable[[int, int], Exact]
"""`exact.rounded` for files, or `exact.quotient`, which keeps fractions."""


def parse_instance(
    record: Mapping[str, Any], where: str = "instance", note: Note = ignore
) -> IntegerInstance:
    """Validate and scale a record, whose `problem` may be a class. Raises `InputError`."""
    return instance_under(statement_in(record, where), record, where, note)


def statement_in(record: Any, where: str) -> Statement:
    if not isinstance(record, Mapping):
        raise InputError(f'{where}: expected an object such as {{"problem": ...}}, not {shown(record)}')
    return statement_of(record.get("problem"), where)


def instance_under(
    statement: Statement, record: Mapping[str, Any], where: str, note: Note
) -> IntegerInstance:
    objects: list[Any] = [{key: record[key] for key in record if key not in ("problem", *REMARKS)}]
    depths: list[Entries] = []
    lists: list[tuple[str, Sequence[int]]] = []
    for layer in statement.layers:
        place = partial(json_place, where, tuple(lists))
        given = set().union(*objects)
        require_known(objects, given, [*layer.accepted, *filter(None, [layer.child])], place)
        depths.append(entries_of(objects, [name for name in layer.accepted if name in given], place))
        if layer.child:
            objects, depths[-1].sizes = _members(objects, layer.child, place)
            lists.append((layer.child, depths[-1].sizes))
            require_objects(objects, partial(json_place, where, tuple(lists)))
    del objects
    return assemble(statement, depths, lambda _: "add it", note)


def json_place(where: str, lists: Sequence[tuple[str, Sequence[int]]], index: int, field: str | None) -> str:
    """The path of a layer's entry, given the name and the lengths of the lists that lead to it."""
    path = [field] if field else []
    for name, sizes in reversed(lists):
        starts = [0, *accumulate(sizes)]
        holder = bisect_right(starts, index) - 1
        path.insert(0, f"{name}[{index - starts[holder]}]")
        index = holder
    return f"{where}: {'.'.join(path)}" if path else where


def require_objects(objects: Sequence[Any], place: Place) -> None:
    if not all(issubclass(kind, Mapping) for kind in set(map(type, objects))):
        index = next(index for index, item in enumerate(objects) if not isinstance(item, Mapping))
        raise InputError(
            f"{place(index, None)}: expected an object with named fields, not {shown(objects[index])}"
        )


def entries_of(objects: Sequence[Mapping[str, Any]], fields: Collection[str], place: Place) -> Entries:
    return Entries(len(objects), {name: [item.get(name) for item in objects] for name in fields}, place)


def require_known(
    objects: Sequence[Mapping[str, Any]], keys: set[Any], known: list[str], place: Place
) -> None:
    if unknown := keys.difference(known):
        index, key = next((i, key) for i, item in enumerate(objects) for key in item if key in unknown)
        advice = suggestion(field_meant(key, known) or key if isinstance(key, str) else None, known)
        raise InputError(f"{place(index, None)}: unknown field {shown(key)}; {advice}")


def _members(objects: Sequence[Mapping[str, Any]], name: str, place: Place) -> tuple[list[Any], list[int]]:
    members: list[Any] = []
    sizes = []
    for index, item in enumerate(objects):
        listed = as_list(item.get(name))
        if listed is None and item.get(name) is not None:
            raise InputError(f"{place(index, name)}: expected a list, not {shown(item[name])}")
        if not listed:
            raise InputError(f'{place(index, None)}: no {name}; list at least one under "{name}"')
        members += listed
        sizes.append(len(listed))
    return members, sizes


def instance_record(instance: IntegerInstance, divide: Divide = rounded) -> dict[str, Any]:
    """The instance in the user's units, with every job field spelled out."""
    top, *deeper = layers_of(type(instance))
    (values,) = struct_records([instance], instance.units, divide)
    record: dict[str, Any] = {"problem": instance.problem}
    if instance.name is not None:
        record["name"] = instance.name
    if top.child == "jobs":
        _spell_out_variants(values["jobs"], values.get("due_date"), "due_date" in top.own)
    for name, value in values.items():
        if name == top.child:
            record |= _shared(deeper[0], value)
        if name == top.child or top.own[name].kind != "switch" or value != top.own[name].default:
            record[name] = value
    return record


def _spell_out_variants(jobs: list[dict[str, Any]], due_date: Any, is_common: bool) -> None:
    """A family, or a due date in place of the common one, is written only where some job has one."""
    for name in jobs[0].keys() & {"family", "due_date" if is_common else ""}:
        unused = all(job[name] is None for job in jobs)
        for job in jobs:
            if unused:
                del job[name]
            elif name == "due_date" and job[name] is None:
                job[name] = due_date


def _shared(layer: Layer, members: list[dict[str, Any]]) -> dict[str, Any]:
    """Where an entry stands for many identical jobs, the format has their common length at the top level."""
    lengths = {member["processing_time"] for member in members} if "job_count" in layer.own else set()
    return {"processing_time": lengths.pop()} if len(lengths) == 1 else {}


def struct_records(items: Sequence[Struct], units: Units, divide: Divide = rounded) -> list[dict[str, Any]]:
    """Structs of one type as plain objects, in the user's units."""
    fields = fields_of(type(items[0])) if items else {}
    columns = [
        _unscaled(map(attrgetter(name), items), field, units, divide) for name, field in fields.items()
    ]
    return [dict(zip(fields, values)) for values in zip(*columns)]


def _unscaled(values: Iterable[Any], field: Field, units: Units, divide: Divide) -> Iterable[Any]:
    if field.kind == "list":
        return (struct_records(members, units, divide) for members in values)
    scales = [scale_of(quantity, units) for quantity in field.quantities]
    if field.kind == "steps":
        return (
            None if steps is None else [[*map(divide, step, scales)] for step in steps] for steps in values
        )
    if scales in ([], [1]):
        return values
    return (None if value is None else divide(value, scales[0]) for value in values)
