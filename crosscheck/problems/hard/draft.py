"""An instance of a class while it is being drawn."""

from itertools import pairwise
from random import Random
from typing import Any

from crosscheck.generation.ranges import Ranges
from crosscheck.generation.shapes import any_shape, clamped, uniform
from crosscheck.notation import ProblemClass
from crosscheck.problems.dispatching import batches_by_list
from sched_problems import IntegerInstance
from sched_problems.batch_machine import Job

CORNER_SHARE = 0.04
LEAST = dict.fromkeys(
    (
        "machines",
        "capacity",
        "processing_time",
        "size",
        "weight",
        "earliness_weight",
        "tardiness_weight",
        "steps",
    ),
    1,
)
"""A field's least value where no range is given, if that is not 0."""


class Draft:
    """Every field is drawn as a column. One that the class has at the top level keeps its first value."""

    def __init__(self, of: ProblemClass, ranges: Ranges, count: int, largest: int, random: Random) -> None:
        self.of, self.ranges, self.count, self.largest, self.random = of, ranges, count, largest, random
        self.machines: int = of.fixed.get("machines", 1)
        self.capacity: int | None = of.fixed.get("capacity", 1)
        self.columns: dict[str, list[Any]] = {
            "processing_time": [1] * count,
            "size": [1] * count,
            "weight": [1] * count,
            "release_date": [0] * count,
        }

    def has(self, field: str) -> bool:
        return field in self.of.job_fields or field in self.of.top_fields

    def put(self, field: str, values: list[Any]) -> None:
        self.columns[field] = values[:1] * self.count if field in self.of.top_fields else values

    def within_range(self, field: str, values: list[int], most: int | None = None) -> list[int]:
        """Dates that were drawn to suit the jobs, brought into the user's range if there is one.

        A share of the columns ignores the jobs, so that all of that range is drawn.
        """
        low, high = self.ranges.get(field, (0, max(0, *values)))
        high = high if most is None else max(low, min(high, most))
        low = min(low, high)
        if field in self.ranges:
            outside = sum(not low <= value <= high for value in values)
            if self.random.random() < 0.25 or 2 * outside > len(values):
                return any_shape(self.random, len(values), low, high)
        return clamped(values, low, high)

    def jitter(self, reach: int) -> list[int]:
        return uniform(self.random, self.count, -reach, reach)

    def hidden_ends(self, with_releases: bool = True) -> list[int]:
        """The jobs' ends in some plausible schedule. Dates only bite where they lie near such ends."""
        times, sizes, releases = (
            self.columns[field] for field in ("processing_time", "size", "release_date")
        )
        jobs = [
            Job(str(index), times[index], size=sizes[index], release_date=releases[index] * with_releases)
            for index in range(self.count)
        ]
        sign = self.random.choice((0, 0, 0, 1, -1) if self.capacity else (0, 1, 1, 1))
        jobs.sort(key=lambda job: sign * job.processing_time)
        if self.capacity is None:  # cut the list into batches, each led by its longest job
            cuts = [0, *sorted(uniform(self.random, self.random.randint(0, 4), 0, self.count)), self.count]
            for start, stop in pairwise(cuts):
                jobs[start:stop] = sorted(jobs[start:stop], key=lambda job: -job.processing_time)
        ends = [0] * self.count
        for end, batch in batches_by_list(jobs, self.capacity, self.machines, self.random.random() < 0.3):
            for job in batch:
                ends[int(job.id)] = end
        return ends

    def instance(self) -> IntegerInstance:
        """The jobs are listed in no order, or now and then by one of their fields."""
        order = self.random.sample(range(self.count), self.count)
        if self.of.job_fields and self.random.random() < 0.1:
            key = self.columns[self.random.choice(self.of.job_fields)]
            order.sort(key=key.__getitem__, reverse=self.random.random() < 0.5)
        if self.random.random() < CORNER_SHARE:
            self._move_to_a_corner()
        known: dict[str, list[Any]] = self.columns | {
            "machines": [self.machines],
            "capacity": [self.capacity],
        }
        return self.of.instance(
            self.count,
            {field: known[field][0] for field in self.of.top_fields},
            {field: [known[field][index] for index in order] for field in self.of.job_fields},
        )

    def _move_to_a_corner(self) -> None:
        """Put whole fields at their least value. Independent shapes seldom do that to two at once."""
        for field, values in self.columns.items():
            if self.has(field) and field not in ("deadline", "cost") and self.random.random() < 0.6:
                low = self.ranges[field][0] if field in self.ranges else LEAST.get(field, 0)
                self.columns[field] = [min(low, value) for value in values]
