"""Seeded instances."""

from collections.abc import Mapping
from numbers import Integral
from typing import Any

from crosscheck.api.arguments import positive_count
from crosscheck.api.instances import Instance, wrapped
from crosscheck.errors import InputError
from crosscheck.generation.ranges import ranges_from_python
from crosscheck.problems.samples import from_scope
from crosscheck.problems.scope import scope_of


def generate(
    problem: str,
    *,
    count: int = 10,
    seed: int = 0,
    ranges: Mapping[str, Any] | None = None,
    domain: str | None = None,
) -> list[Instance]:
    """Draw hard instances of a class or a problem, as `crosscheck generate` does.

    Parameters
    ----------
    problem
        A class such as `"1|r_j|Lmax"`, or a problem's name.
    count
        How many. The first k instances of a seed are the same whatever the count.
    seed
        Any whole number.
    ranges
        By field, a `range`, a pair (low, high) with both ends included, or one number. `"jobs"` is the
        number of jobs.
    domain
        With a problem's name, a built-in method whose domain to draw from.

    Returns
    -------
    list[Instance]

    Raises
    ------
    InputError
        If no built-in problem holds the class, or the ranges are bad or leave no instance.

    Example
    -------
    >>> import crosscheck
    >>> instances = crosscheck.generate("P2||Cmax", count=3, ranges={"jobs": 5, "p": range(1, 21)})
    >>> [len(instance.to_dict()["jobs"]) for instance in instances]
    [5, 5, 5]
    """
    if not isinstance(problem, str):
        raise InputError(f"problem: expected a class such as '1|r_j|Lmax' or a name, not {problem!r:.60}")
    if not isinstance(seed, Integral):
        raise InputError(f"seed: expected a whole number, not {seed!r:.60}")
    scope = scope_of(problem, domain, ranges_from_python(ranges))
    drawn = from_scope(scope, positive_count("count", count) or 10, None, int(seed))
    return list(map(wrapped, drawn))
