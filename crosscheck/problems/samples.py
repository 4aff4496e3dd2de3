"""Seeded instances for users."""

from collections.abc import Iterator
from random import Random

from msgspec import structs

from crosscheck.errors import InputError
from crosscheck.generation.draw import Scale
from crosscheck.problems.catalogue import profile_of
from crosscheck.problems.scope import Scope
from crosscheck.registry import require_problem
from sched_problems import PROBLEMS, IntegerInstance

DISTRIBUTION_SIZE = 15
CLASS_JOBS = 4, 12
CLASS_TIMES = 10, 30, 100
"""A class's instances take turns at these orders of the largest time."""


def distributions(problem: str | None) -> list[tuple[str, str, str]]:
    """The problem, the name and the description of each."""
    return [
        (name, distribution, record.description)
        for name in ([require_problem(problem)] if problem else PROBLEMS)
        for distribution, record in profile_of(name).distributions.items()
    ]


def from_scope(scope: Scope, count: int, size: int | None, seed: int) -> Iterator[IntegerInstance]:
    """`size` is the number of jobs. The first k instances of a seed are the same whatever the count."""
    if size and scope.job_range(size, size) != (size, size):
        raise InputError(f"--size {size}: {scope.name} within these ranges has no instance of so many jobs")
    small = Scale()
    usual = CLASS_JOBS if scope.problem_class else (small.min_jobs, small.max_jobs)
    least, most = (size, size) if size else scope.ranges.get("jobs", usual)
    times = CLASS_TIMES if scope.problem_class else (small.max_time,)
    for number in range(1, count + 1):
        instance = scope.draw(f"{seed}/{number}", least, most, times[(number - 1) % len(times)])
        yield structs.replace(instance, name=f"{scope.name}-{seed}-{number}")


def from_distribution(
    problem: str, name: str, count: int, size: int | None, seed: int
) -> Iterator[IntegerInstance]:
    """As `from_scope`, but `size` is whatever the distribution counts."""
    known = profile_of(problem).distributions
    if name not in known:
        raise InputError(f"{problem} has no distribution {name!r}; it has {', '.join(known)}")
    for number in range(1, count + 1):
        instance = known[name](Random(f"{seed}/{number}"), size or DISTRIBUTION_SIZE)
        yield structs.replace(instance, name=f"{name}-{seed}-{number}")
