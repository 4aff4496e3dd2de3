"""The scope of a class.

Besides the class's terms, it keeps to what the literature assumes without saying so: times, weights and sizes
are at least 1, dates are not negative, every job fits the oven, no job is due after its deadline, and b<n
means just that. A range overrides the first two.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from random import Random
from typing import Any

from msgspec import structs

from crosscheck.errors import InputError
from crosscheck.generation.grid import Grid, Kind
from crosscheck.generation.ranges import Ranges
from crosscheck.notation import ProblemClass
from crosscheck.notation.problem_class import column
from crosscheck.problems.hard.draft import LEAST, Draft
from crosscheck.problems.hard.instances import hard_instance
from crosscheck.problems.scope import bounds
from crosscheck.problems.scope.base import Scope, Table
from sched_problems import IntegerInstance

DEFAULT_SWEEP = 20_000
"""Without a range for the jobs, a sweep goes on while it stays within so many instances, from 2 to 6 jobs."""


def class_scope(problem_class: ProblemClass, given: Ranges) -> "ClassScope":
    name, ranges = problem_class.name, bounds.named(given, problem_class.problem)
    for field, value in problem_class.fixed.items():
        if field in ranges and ranges[field] != (value, value):
            shown = bounds.shown(ranges, field)
            raise InputError(f"range {shown}: the class {name} fixes {field} at {value or 'unbounded'}")
        ranges.pop(field, None)
    bounds.require_drawable(ranges, _range_fields(problem_class), f"the class {name}", problem_class.problem)
    scope = ClassScope(problem=problem_class.problem, problem_class=problem_class, ranges=ranges)
    known = {"capacity": (problem_class.capacity,) * 2} if isinstance(problem_class.capacity, int) else {}
    limits = known | ranges
    for lesser, greater, rule in (
        ("size", "capacity", "every job must fit the oven"),
        ("due_date", "deadline", "no job is due after its deadline"),
    ):
        if lesser in limits and greater in limits and limits[lesser][0] > limits[greater][1]:
            shown = " and ".join(bounds.shown(limits, field) for field in (lesser, greater))
            raise InputError(f"{shown} leave no instance of {name}: {rule}")
    if "jobs" in ranges and scope.least_jobs > ranges["jobs"][1]:
        raise InputError(
            f"range {bounds.shown(ranges, 'jobs')}: b<n needs at least {scope.least_jobs} jobs here"
        )
    return scope


def _range_fields(problem_class: ProblemClass) -> list[str]:
    fields = [*problem_class.top_fields, *problem_class.job_fields]
    return [*fields, "steps", "step_time"] if "cost" in fields else fields


class ClassScope(Scope, frozen=True, kw_only=True):
    problem_class: ProblemClass

    @property
    def name(self) -> str:
        return self.problem_class.name

    @property
    def _below_job_count(self) -> bool:
        """Whether the class says b<n."""
        return self.problem_class.capacity == "bounded" and not self.problem_class.sizes

    @property
    def least_jobs(self) -> int:
        needed = self.ranges.get("capacity", (1, 1))[0] + 1 if self._below_job_count else 1
        return max(needed, self.ranges.get("jobs", (1, 1))[0])

    def draw(self, seed: str, least_jobs: int, most_jobs: int, largest: int) -> IntegerInstance:
        random, (least, most) = Random(seed), self.job_range(least_jobs, most_jobs)
        count = max(random.randint(least, most), random.randint(least, most))
        return hard_instance(Draft(self.problem_class, self.ranges, count, largest, random))

    def why_outside(self, instance: IntegerInstance) -> str | None:
        if cause := self.problem_class.why_outside(instance) or (instance.fault() or (None, None))[1]:
            return cause
        if cause := self._why_stray(instance):
            return cause
        top, header, rows = self.table(instance)
        columns = {"jobs": [len(rows)], **{field: [value] for field, value in top.items()}}
        if cause := bounds.why_out_of_range(columns | dict(zip(header, zip(*rows))), self.ranges, LEAST):
            return cause
        if self._below_job_count and top["capacity"] >= len(rows):
            return "the capacity is not below the number of jobs"
        return next(filter(None, (self._why_unusual(top | dict(zip(header, row))) for row in rows)), None)

    def _why_stray(self, instance: Any) -> str | None:
        """Data that the objective ignores would still reach the user's program."""
        of = self.problem_class
        if not of.criterion.objective:
            return "it has a common due date" if instance.due_date and not of.common_due_date else None
        for field, neutral in (("weight", 1), ("due_date", None), ("cost", None)):
            if field not in self._nudgeable(instance) and {*column(instance, field)} != {neutral}:
                return f"a job has a {field.replace('_', ' ')}, which {of.criterion.name} does not use"
        return None

    def _why_unusual(self, job: Mapping[str, Any]) -> str | None:
        """`job` holds the top-level values too."""
        if "size" in job and job["size"] > job.get("capacity", self.problem_class.capacity):
            return "a job is larger than the capacity"
        if "deadline" in job and job.get("due_date", 0) > job["deadline"]:
            return "a job is due after its deadline"
        return None

    def table(self, instance: IntegerInstance) -> Table:
        top = {
            field: getattr(instance, field)
            if field in ("machines", "capacity")
            else column(instance, field)[0]
            for field in self.problem_class.top_fields
        }
        header = ["id", *self.problem_class.job_fields]
        return top, header, list(map(list, zip(*(column(instance, field) for field in header))))

    def _nudgeable(self, instance: IntegerInstance) -> Collection[str]:
        fields = {*self.problem_class.top_fields, *self.problem_class.job_fields}
        return fields | {"due_date"} if self.problem_class.tails else fields

    def sweep_ranges(self) -> Ranges:
        ranges = self._field_ranges()
        if "jobs" in self.ranges:
            return {"jobs": (self.least_jobs, self.ranges["jobs"][1]), **ranges}
        least = most = self.least_jobs
        total = self.sweep_size(least)
        while most < 6 and ((total := total + self.sweep_size(most + 1)) <= DEFAULT_SWEEP or most < 2):
            most += 1
        return {"jobs": (least, most), **ranges}

    def _field_ranges(self) -> Ranges:
        """Dates reach a little past the longest time, so that they fall before, on and after ends."""
        given, capacity = self.ranges, self.problem_class.capacity
        longest = 1 if self.problem_class.times == "unit" else given.get("processing_time", (1, 3))[1]
        last_due = min(max(3, longest + 1), given.get("deadline", (0, longest + 3))[1])
        first_deadline = max(1, given.get("due_date", (1, 1))[0])
        room = given.get("capacity", (3, 3))[1] if isinstance(capacity, str) else capacity
        largest_size = max(1, given.get("size", (1, 2))[1])
        defaults = {
            "machines": (2, 3),
            "capacity": (1, 3) if self._below_job_count else (largest_size, largest_size + 1),
            "processing_time": (1, 3),
            "size": (1, min(3, room)),
            "release_date": (0, max(2, longest - 1)),
            "tail": (0, max(2, longest - 1)),
            "due_date": (min(1, last_due), last_due),
            "deadline": (first_deadline, first_deadline + longest + 2),
            "steps": (1, 1),
            "step_time": (1, longest + 1),
        }
        return {
            field: given.get(field, defaults.get(field, (1, 2)))
            for field in _range_fields(self.problem_class)
        }

    def _grids(self, jobs: int) -> Iterator[Grid]:
        ranges, of = self._field_ranges(), self.problem_class
        rows = list(bounds.assignments(of.job_fields, ranges))
        tops = list(bounds.assignments(of.top_fields, ranges))
        bounds.require_sweepable(len(rows) * len(tops))
        for top in tops:
            if not (self._below_job_count and top["capacity"] >= jobs):
                kinds = [
                    [structs.replace(of.job(0, top, row), id="")]
                    for row in rows
                    if not self._why_unusual(top | row)
                ]
                yield Grid(of.instance_of(top, ()), "jobs", partial(_single_jobs, kinds))


def _single_jobs(kinds: Sequence[Kind], held: int) -> Sequence[Kind]:
    return kinds if held == 1 else ()
