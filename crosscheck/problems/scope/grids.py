"""Every instance of a problem within ranges. A field with no range keeps its default."""

from collections.abc import Collection, Iterator, Sequence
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


def grids_of(problem: str, ranges: Ranges, switches: Collection[str]) -> Iterator[Grid]:
    """A grid for each choice of the top-level values. The named switches are both on and off."""
    profile, instance_type = profile_of(problem), PROBLEMS[problem].instance_type
    listed = item_type(instance_type)
    assert listed is not None, "every instance lists jobs, groups or families"
    field, member = listed
    choices = {**profile.choices, **dict.fromkeys(switches, (False, True))}
    top_fields = [name for name in field_types(instance_type) if name in ranges and name != field]

    @cache
    def kinds_without(unused: frozenset[str]) -> "_Kinds":
        return _Kinds(member, {name: ranges[name] for name in ranges.keys() - unused - {"jobs", *top_fields}})

    for chosen, numbers in product(product(*choices.values()), list(assignments(top_fields, ranges))):
        template = instance_type(**dict(zip(choices, chosen)), **numbers, **{field: ()})
        if template.fault() is None:
            kinds = kinds_without(frozenset(profile.unused_fields(template)))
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
