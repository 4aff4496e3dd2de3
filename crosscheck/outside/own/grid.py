"""Instances whose fields each take one of finitely many values: drawn, nudged, shrunk and swept."""

import copy
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from random import Random
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.generation.edits import minimised
from crosscheck.generation.ranges import Ranges
from sched_problems.quantities import Time

Data = dict[str, Any]
SWEPT_VALUES = 3
"""A sweep takes so many of the values of a field that is given no range."""


class _JobIndices(Struct, frozen=True):
    indices: tuple[Time, ...]
    id: str = ""
    """Unused; the shrinker expects jobs to have one."""


class _Indices(Struct, frozen=True):
    """An instance as each value's place among its field's values, so that any lower number is valid too."""

    top: tuple[Time, ...]
    jobs: tuple[_JobIndices, ...]


class FieldValues(Struct, frozen=True):
    """For each field of a job, and each top-level field, the values that it may take."""

    job: dict[str, Any]
    top: dict[str, Any]

    def within(self, ranges: Ranges) -> "FieldValues":
        for name in ranges:
            if name not in (*self.job, *self.top, "jobs"):
                known = ", ".join(["jobs", *self.job, *self.top])
                raise InputError(f"--range: the problem has no field {name!r}; it has {known}")
        given = {name: range(low, high + 1) for name, (low, high) in ranges.items()}
        return FieldValues(
            *({name: given.get(name, held) for name, held in part.items()} for part in (self.job, self.top))
        )

    def for_sweep(self, ranges: Ranges) -> "FieldValues":
        job, top = (
            {name: held[:SWEPT_VALUES] for name, held in part.items()} for part in (self.job, self.top)
        )
        return FieldValues(job, top).within(ranges)

    def drawn(self, random: Random, jobs: int) -> Data:
        columns: list[list[float]] = []
        for _ in self.job:
            columns.append(_shares(random, jobs, columns))
        rows = [
            tuple(int(column[at] * len(held)) for column, held in zip(columns, self.job.values()))
            for at in range(jobs)
        ]
        top = tuple(random.randrange(len(held)) for held in self.top.values())
        return self._instance(_Indices(top, tuple(map(_JobIndices, rows))))

    def nudged(self, instance: Data, random: Random) -> Data:
        nudged = copy.deepcopy(instance)
        places = [(job, name, held) for job in nudged["jobs"] for name, held in self.job.items()]
        places += [(nudged, name, held) for name, held in self.top.items()]
        for holder, name, held in random.sample(places, min(len(places), random.randint(1, 3))):
            step = random.choice((1, 1 + len(held) // 10, len(held)))
            index = held.index(holder[name]) + random.randint(-step, step)
            holder[name] = held[min(max(index, 0), len(held) - 1)]
        return nudged

    def minimised(self, instance: Data, least_jobs: int, fails: Callable[[Data], bool]) -> None:
        """Offer ever smaller instances to `fails`, for as long as some still fail."""
        start = _Indices(
            tuple(held.index(instance[name]) for name, held in self.top.items()),
            tuple(
                _JobIndices(tuple(held.index(job[name]) for name, held in self.job.items()))
                for job in instance["jobs"]
            ),
        )

        def still_fails(edited: _Indices) -> bool:
            has_every_field = len(edited.top) == len(self.top) and all(
                len(job.indices) == len(self.job) for job in edited.jobs
            )
            return has_every_field and len(edited.jobs) >= least_jobs and fails(self._instance(edited))

        minimised(start, still_fails)

    def count(self, jobs: int) -> int:
        return int(math.prod(map(len, self.top.values())) * math.prod(map(len, self.job.values())) ** jobs)

    def swept(self, jobs: int, part: int, parts: int) -> Iterator[Data]:
        tops, rows = (
            list(product(*map(range, map(len, fields.values())))) for fields in (self.top, self.job)
        )
        for number in range(part, self.count(jobs), parts):
            rest, top = divmod(number, len(tops))
            chosen = (rows[rest // len(rows) ** place % len(rows)] for place in range(jobs))
            yield self._instance(_Indices(tops[top], tuple(map(_JobIndices, chosen))))

    def _instance(self, indices: _Indices) -> Data:
        def chosen(fields: dict[str, Sequence[Any]], at: tuple[int, ...]) -> Data:
            return {name: held[index] for (name, held), index in zip(fields.items(), at)}

        return {
            **chosen(self.top, indices.top),
            "jobs": [chosen(self.job, job.indices) for job in indices.jobs],
        }


def _shares(random: Random, jobs: int, earlier: list[list[float]]) -> list[float]:
    """A column, as shares of its field's values: even, low, clustered, tied, extreme or correlated."""
    shape = random.choice(("even", "even", "even", "low", "low", "cluster", "tied", "extreme", "correlated"))
    if shape == "correlated" and earlier:
        other, against = random.choice(earlier), random.random() < 0.5
        shares = [abs(against - share) + random.uniform(-0.1, 0.1) for share in other]
    elif shape in ("low", "cluster"):
        width = random.choice((0.04, 0.1, 0.25, 0.5))
        start = random.uniform(0, 1 - width) * (shape == "cluster")
        shares = [start + width * random.random() for _ in range(jobs)]
    elif shape in ("tied", "extreme"):
        pool = [random.random(), *((0.0, 1.0) if shape == "extreme" else (random.random(), random.random()))]
        shares = random.choices(pool, k=jobs)
    else:
        shares = [random.random() for _ in range(jobs)]
    return [min(max(share, 0.0), 1 - 1e-12) for share in shares]
