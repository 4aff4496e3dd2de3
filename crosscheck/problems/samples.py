"""Seeded instances for users."""

from collections.abc import Iterator
from random import Random

from msgspec import structs

from crosscheck.errors import InputError
from crosscheck.generation.draw import Scale, SeededDraw
from crosscheck.problems.catalogue import profile_of
from crosscheck.registry import method_named, require_problem
from sched_problems import PROBLEMS, IntegerInstance

DISTRIBUTION_SIZE = 15


def distributions(problem: str | None) -> list[tuple[str, str, str]]:
    return [
        (name, distribution, (make.__doc__ or "").strip().partition("\n")[0])
        for name in ([require_problem(problem)] if problem else PROBLEMS)
        for distribution, make in profile_of(name).distributions.items()
    ]


def generate(
    problem: str | None, domain: str | None, distribution: str | None, count: int, size: int | None, seed: int
) -> Iterator[IntegerInstance]:
    """The first k instances of a seed are the same whatever the count."""
    if domain and distribution:
        raise InputError("give --domain or --distribution, not both")
    if domain:
        method = method_named(domain if "/" in domain or not problem else f"{problem}/{domain}")
        if problem not in (None, method.problem):
            raise InputError(f"{method.name} solves {method.problem}, not {problem}")
        problem, domain = method.problem, method.name
    if problem is None:
        raise InputError(f"say which problem, with --problem {'|'.join(PROBLEMS)}")
    profile = profile_of(require_problem(problem))
    if distribution and distribution not in profile.distributions:
        raise InputError(
            f"{problem} has no distribution {distribution!r}; it has {', '.join(profile.distributions)}"
        )
    scale = Scale(min_jobs=size, max_jobs=size) if size else Scale()
    for number in range(1, count + 1):
        if distribution:
            instance = profile.distributions[distribution](
                Random(f"{seed}/{number}"), size or DISTRIBUTION_SIZE
            )
        else:
            instance = profile.domains.get(domain or "", profile.general)(
                SeededDraw(scale, f"{seed}/{number}")
            )
        yield structs.replace(instance, name=f"{distribution or domain or problem}-{seed}-{number}")
