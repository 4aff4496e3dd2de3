"""What every scope offers."""

from collections.abc import Collection, Iterator, Sequence
from random import Random
from typing import Any

from msgspec import Struct

from crosscheck.generation.grid import Grid
from crosscheck.generation.nudges import nudged
from crosscheck.generation.ranges import Ranges
from crosscheck.notation import ProblemClass
from crosscheck.problems.catalogue import profile_of
from crosscheck.problems.hard.jobs import SAFE_COST
from crosscheck.problems.scope.bounds import MOST_SWEPT_JOBS, require_sweepable
from sched_problems import IntegerInstance

Table = tuple[dict[str, Any], list[str], list[list[Any]]]
"""The top-level values, the header, and a row for each job or family."""

NUDGES_TRIED = 30


class Scope(Struct, frozen=True, kw_only=True):
    problem: str
    problem_class: ProblemClass | None = None
    ranges: Ranges
    """The user's, under the fields' own names. `jobs` is the number of jobs."""

    @property
    def name(self) -> str:
        """The class, the domain or the problem."""
        raise NotImplementedError

    def draw(self, seed: str, least_jobs: int, most_jobs: int, largest: int) -> IntegerInstance:
        """An instance with times of the order of `largest`. The ranges override the three numbers."""
        raise NotImplementedError

    def why_outside(self, instance: IntegerInstance) -> str | None:
        """Why the instance could not have been drawn, or None if it is inside."""
        raise NotImplementedError

    def table(self, instance: IntegerInstance) -> Table:
        """The instance by the fields that matter here."""
        raise NotImplementedError

    def sweep_ranges(self) -> Ranges:
        """The user's ranges, and small ones for the other fields that a sweep varies, `jobs` included."""
        raise NotImplementedError

    def _grids(self, jobs: int) -> Iterator[Grid]:
        raise NotImplementedError

    def _nudgeable(self, instance: IntegerInstance) -> Collection[str]:
        raise NotImplementedError

    def _sweeps(self, instance: IntegerInstance) -> bool:
        """Whether an instance of one of the grids is inside."""
        return True

    @property
    def least_jobs(self) -> int:
        return self.ranges.get("jobs", (1, 1))[0]

    def job_range(self, least: int, most: int) -> tuple[int, int]:
        """The part of `least` to `most` jobs that is inside, or else the nearest number that is."""
        low = self.least_jobs
        high = self.ranges["jobs"][1] if "jobs" in self.ranges else max(low, most)
        return min(max(least, low), high), min(max(most, low), high)

    def nudged(self, instance: IntegerInstance, random: Random) -> IntegerInstance:
        """A neighbour with as many jobs, which is inside too. The instance itself if none turns up."""
        fields = self._nudgeable(instance)
        ceiling = max(SAFE_COST, instance.magnitude())
        for _ in range(NUDGES_TRIED):
            neighbour = nudged(instance, fields, random)
            if neighbour != instance and neighbour.magnitude() <= ceiling and not self.why_outside(neighbour):
                return neighbour
        return instance

    def rule_costs(self, instance: IntegerInstance) -> list[int]:
        """What the simple rules' schedules cost. A rule that finds no feasible one is left out."""
        return profile_of(self.problem).rule_costs(instance)

    def sweep_size(self, jobs: int) -> int:
        """How many instances of so many jobs `sweep` gives. Raises `InputError` if too many to count."""
        require_sweepable(jobs, MOST_SWEPT_JOBS)
        return sum(grid.size(jobs) for grid in self._grids(jobs))

    def sweep(self, jobs: int, part: int = 0, parts: int = 1) -> Iterator[list[IntegerInstance]]:
        """One of `parts` shares, counted from 0, of the instances with so many jobs within `sweep_ranges`.

        Each list has one optimum: it holds the distinct orders of the same jobs, or one instance where the
        order is part of the problem.
        """
        for turn, grid in enumerate(self._grids(jobs)):
            for multiset in grid.multisets(jobs, (part + turn) % parts, parts):
                yield from self._lists(grid, multiset)

    def _lists(self, grid: Grid, multiset: Sequence[Any]) -> list[list[IntegerInstance]]:
        orders = grid.orders(multiset)
        first = next(orders)
        if not self._sweeps(first):
            return []
        return [[each] for each in (first, *orders)] if grid.order_matters else [[first, *orders]]
