"""Every instance of a problem within ranges. A field with no range keeps its default."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations_with_replacement, product
from typing import Any

from msgspec import Struct

from crosscheck.generation.grid import Grid, Kind, distinct_orders
from crosscheck.generation.ranges import Ranges
from crosscheck.problems.catalogue import profile_of
from crosscheck.problems.scope.bounds import assignments, require_sweepable
from crosscheck.problems.scope.fitting import item_type
from sched_problems import PROBLEMS
from sched_problems.fields import field_types


def grids_of(problem: str, ranges: Ranges, switches: Sequence[str], common: Sequence[str]) -> Iterator[Grid]:
    """A grid for each choice of the top-level values. Switches are on and off, and common fields equal."""
    profile, instance_type = profile_of(problem), PROBLEMS[problem].instance_type
    listed = item_type(instance_type)
    assert listed is not None, "every instance lists jobs, groups or families"
    field, member = listed
    choices = {**profile.choices, **dict.fromkeys(switches, (False, True))}
    top_fields = [name for name in field_types(instance_type) if name in ranges and name != field]
    job_ranges = {name: ends for name, ends in ranges.items() if name not in ("jobs", *top_fields)}

    @cache
    def kinds_with(shared: tuple[int, ...], unused: frozenset[str]) -> _Kinds:
        used = {name: ends for name, ends in job_ranges.items() if name not in unused}
        return _Kinds(member, used | {name: (value, value) for name, value in zip(common, shared)})

    for chosen, numbers in product(product(*choices.values()), assignments([*top_fields, *common], ranges)):
        top: dict[str, Any] = {name: numbers[name] for name in top_fields} | {field: ()}
        template = instance_type(**dict(zip(choices, chosen)), **top)
        if template.fault() is None:
            unused = frozenset(profile.unused_fields(template))
            kinds = kinds_with(tuple(numbers[name] for name in common), unused)
            yield Grid(template, field, kinds.holding, profile.order_matters(template))


class _Kinds:
    """The jobs, the families or the groups that the ranges allow."""

    def __init__(self, member: type[Struct], ranges: Ranges) -> None:
        self.member, self.ranges = member, ranges
        self.holding = cache(self._holding)

    def _holding(self, jobs: int) -> Sequence[Kind]:
        if listed := item_type(self.member):
            return self._groups(*listed, jobs)
        if "job_count" in field_types(self.member):
            low, high = self.ranges.get("job_count", (1, jobs))
            return [
                [family] for family in self._items(self.member, "F", job_count=jobs) if low <= jobs <= high
            ]
        return [[job] for job in self._items(self.member, "")] if jobs == 1 else []

    def _groups(self, field: str, job_type: type[Struct], jobs: int) -> list[Kind]:
        alike = self._items(job_type, "")
        require_sweepable(len(alike) ** jobs)
        groups = [
            [self._items(self.member, "G", **{field: tuple(order)}) for order in distinct_orders(multiset)]
            for multiset in combinations_with_replacement(alike, jobs)
        ]
        return [kind for orders in groups for kind in zip(*orders)]

    def _items(self, of: type[Struct], letters: str, **given: Any) -> list[Any]:
        fields = [name for name in field_types(of) if name in self.ranges and name not in given]
        return [of(id=letters, **given, **values) for values in assignments(fields, self.ranges)]
