"""`release-et`: the O(n log n) algorithms on a million jobs, beside a numpy argsort."""

from collections.abc import Callable, Iterator
from random import Random

import numpy as np

from benchmarks.performance.harness import Family, Figure, seconds
from crosscheck.problems.release_et import distributions
from dp_solvers.release_et import non_restrictive, unit
from dp_solvers.release_et.arrays import column
from dp_solvers.release_et.earliest_plan import earliest_plan

JOBS = 1_000_000
SIZES = (4_000, 20_000, 100_000, 500_000)

FAMILIES = {
    "release-et/unit": Family(distributions.unit, SIZES, 1.1),
    "release-et/non-restrictive": Family(distributions.non_restrictive, SIZES, 1.1),
}


def figures() -> Iterator[Figure]:
    values = np.random.default_rng(0).integers(0, 10**9, JOBS)
    argsort = seconds(lambda: np.argsort(values))

    def figure(name: str, sort_and_kernel: Callable[[], object], solve: Callable[[], object]) -> Figure:
        ratio = seconds(sort_and_kernel) / argsort
        measured = f"{ratio:.1f} times argsort ({seconds(solve, 1):.2f} s from jobs to schedule)"
        return Figure(
            f"release-et/{name}, a million jobs: sort and kernel", measured, "at most 5", ratio <= 5
        )

    instance = distributions.unit(Random(0), JOBS)
    releases = column(instance.jobs, "release_date")
    yield figure("unit", lambda: unit.best_slots(releases, JOBS, 2, 3), lambda: unit.solve(instance))

    instance = distributions.non_restrictive(Random(0), JOBS)
    lengths, releases = column(instance.jobs, "processing_time"), column(instance.jobs, "release_date")
    yield figure(
        "non-restrictive",
        lambda: earliest_plan(lengths, releases, 2, 3),
        lambda: non_restrictive.solve(instance),
    )
