"""The scope of a whole problem, or of a built-in method's domain."""

from collections.abc import Collection, Iterator
from random import Random
from typing import Any

from crosscheck.errors import InputError
from crosscheck.generation.draw import Domain, Scale, SeededDraw
from crosscheck.generation.entries import plain_fields, rows_of
from crosscheck.generation.grid import Grid
from crosscheck.generation.ranges import Ranges, ranges_from_flags, ranges_text
from crosscheck.problems.catalogue import profile_of
from crosscheck.problems.profile import DefaultSweep
from crosscheck.problems.scope import bounds
from crosscheck.problems.scope.base import Scope, Table
from crosscheck.problems.scope.fitting import fitted, number_fields
from crosscheck.problems.scope.grids import grids_of
from crosscheck.registry import method_named
from sched_problems import PROBLEMS, IntegerInstance

REFERENCES = "references"

LARGEST_TIME = 1000
"""A domain draws outliers and weights whatever the times, so beyond this its costs could pass 10^9."""
DRAWS_TRIED = 400
MOST_COUNTED = 20_000_000
"""Inside a method's domain, a sweep is counted by asking the method about each instance of a larger grid."""

_LEAST = dict.fromkeys(("machines", "max_batches", "job_count"), 1)


def domain_scope(problem: str, domain: str | None, given: Ranges) -> "DomainScope":
    ranges = bounds.named(given, problem)
    bounds.require_drawable(ranges, number_fields(PROBLEMS[problem].instance_type), problem, problem)
    scope = DomainScope(problem=problem, domain=domain, ranges=ranges)
    if ranges and scope.least_jobs <= 100:
        scope.draw("", 1, 3, 10)  # ranges that leave no instance are refused before any work starts
    return scope


class DomainScope(Scope, frozen=True, kw_only=True):
    domain: str | None = None
    """A method's name, `<problem>/references`, or None for the whole problem."""

    @property
    def name(self) -> str:
        return self.domain or self.problem

    @property
    def has_variants(self) -> bool:
        """Programs for the plain problem do not know the variants, so only these two get them."""
        return self.domain in (f"{self.problem}/{REFERENCES}", f"{self.problem}/engine")

    @property
    def strategy(self) -> Domain:
        """All that the method itself is checked on, which may be more than `draw` gives."""
        profile = profile_of(self.problem)
        if self.has_variants:
            return profile.with_variants or profile.general
        return profile.domains.get(self.domain or "", profile.general)

    def draw(self, seed: str, least_jobs: int, most_jobs: int, largest: int) -> IntegerInstance:
        least, most = self.job_range(least_jobs, most_jobs)
        largest = max(1, self.ranges.get("processing_time", (1, min(largest, LARGEST_TIME)))[1])
        strategy = profile_of(self.problem).outgrown.get(self.name, self.strategy)
        for tries in range(DRAWS_TRIED):
            scale = Scale(min_jobs=least, max_jobs=most, max_time=largest)
            drawn = self._plain(strategy(SeededDraw(scale, f"{seed}+{tries}" if tries else seed)))
            if self.ranges.keys() <= {"jobs"}:
                return drawn
            instance = fitted(drawn, self.ranges, Random(f"{seed}/{tries}"))
            if self.why_outside(instance) is None:
                return instance
            if tries % 50 == 49:  # fewer jobs meet a domain's conditions more easily
                least, most = self.job_range(least // 2, most // 2)
        raise InputError(
            f"no instance of {self.name} turned up within "
            f"{', '.join(ranges_text(self.ranges))}: "
            f"{self.why_outside(instance)}. Widen the ranges, or name a class with --class"
        )

    def why_outside(self, instance: IntegerInstance) -> str | None:
        if instance.problem != self.problem:
            return f"its problem is {instance.problem}, not {self.problem}"
        top, columns = plain_fields(instance), _columns(instance)
        if absent := [field for field in self.ranges if top.get(field, 0) is None]:
            return f"it has no {absent[0]}"
        for field, value in top.items():
            columns[field] = [value, *columns.get(field, ())]
        least = _LEAST | (
            {"due_date": -(10**18)} if self.has_variants and self.problem == "batch-machine" else {}
        )
        return (
            bounds.why_out_of_range({"jobs": [instance.job_count], **columns}, self.ranges, least)
            or (instance.fault() or (None, None))[1]
            or (None if self._plain(instance) == instance else f"it is of a variant of {self.problem}")
            or self._refusal(instance)
        )

    def _plain(self, instance: IntegerInstance) -> IntegerInstance:
        return instance if self.has_variants else profile_of(self.problem).without_variants(instance)

    def _refusal(self, instance: IntegerInstance) -> str | None:
        return method_named(self.domain).refusal(instance) if self._is_method and self.domain else None

    @property
    def _is_method(self) -> bool:
        return self.domain not in (None, f"{self.problem}/{REFERENCES}")

    def table(self, instance: IntegerInstance) -> Table:
        """A field that is absent or neutral throughout is left out."""
        columns = {
            field: column for field, column in _columns(instance).items() if _says_anything(field, column)
        }
        top = {
            field: value for field, value in plain_fields(instance).items() if _says_anything(field, [value])
        }
        return top, list(columns), list(map(list, zip(*columns.values())))

    def _nudgeable(self, instance: IntegerInstance) -> Collection[str]:
        """Only what the instance already uses, since a method may accept more than its domain promises."""
        top, header, _ = self.table(instance)
        unused = {"machines"} if top.get("machines") == 1 else set()
        return {*top, *header} - {"id", "group", "family", "job_count", *unused}

    def sweep_ranges(self) -> Ranges:
        return bounds.named(ranges_from_flags(self._default_sweep.ranges.split()), self.problem) | self.ranges

    @property
    def _default_sweep(self) -> DefaultSweep:
        sweeps = profile_of(self.problem).sweeps
        return sweeps.get(self.name, sweeps[self.problem])

    def _grids(self, jobs: int) -> Iterator[Grid]:
        profile = profile_of(self.problem)
        switches = profile.switches if self._is_method else ()
        return grids_of(self.problem, self.sweep_ranges(), switches, self._default_sweep.common)

    def _sweeps(self, instance: IntegerInstance) -> bool:
        """An objective that needs a field with no range is left out."""
        return self._refusal(instance) is None and instance.fault() is None

    def sweep_size(self, jobs: int) -> int:
        everything = super().sweep_size(jobs)
        if not self._is_method:
            return everything
        bounds.require_sweepable(everything, MOST_COUNTED)
        return sum(map(len, self.sweep(jobs)))


def _columns(instance: IntegerInstance) -> dict[str, list[Any]]:
    rows = list(rows_of(instance))
    return {field: [row[field] for row in rows] for field in rows[0]}


def _says_anything(field: str, column: list[Any]) -> bool:
    neutral = {"release_date": 0, "weight": 1, "size": 1, "fixed_sequence": False, "allow_splitting": True}
    return any(value != neutral.get(field) for value in column)
