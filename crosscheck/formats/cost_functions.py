"""Costs given as Python functions, turned into step functions.

Costs never decrease, so some optimal schedule starts every batch as early as it can. There each batch
ends at a release date plus the processing times of some jobs, and a step function that agrees with the
user's at those times has the same optimum.
"""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from fractions import Fraction
from math import lcm
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.entries import Entries, number
from crosscheck.formats.exact import BadValue, Exact, denominator_of, quotient, shifted
from crosscheck.formats.limits import MAX_COST_POINTS
from crosscheck.formats.messages import shown
from sched_problems.quantities import Quantity


def tabulate(jobs: Entries, name: str, extra_times: Sequence[Exact]) -> None:
    """Replace the functions in the column `name`. The other columns are complete, in the user's units."""
    given = jobs.full("processing_time"), jobs.full("release_date"), extra_times
    scale = lcm(*map(denominator_of, given))
    lengths, releases, extra = ([shifted(time, scale) for time in times] for times in given)
    reachable = {0, *releases}
    for length in lengths:
        reachable |= {time + length for time in reachable}
        if len(reachable) * jobs.count > MAX_COST_POINTS:
            raise InputError(
                f"{jobs.place(0, name)}: functions would be needed at more than {MAX_COST_POINTS:,} pairs of "
                "a job and a completion time; round the times, or give [time, cost] steps"
            )
    ends = sorted(reachable.union(extra))
    times = [quotient(end, scale) for end in ends]
    column = jobs.columns[name] = list(jobs.full(name))
    for index, function in enumerate(column):
        if callable(function):
            try:
                column[index] = _steps(function, times[bisect_left(ends, releases[index] + lengths[index]) :])
            except BadValue as error:
                raise InputError(f"{jobs.place(index, name)}: {error}") from error.__cause__


def _steps(function: Callable[[Any], Any], times: list[Exact]) -> tuple[tuple[Exact, Exact], ...]:
    steps: list[tuple[Exact, Exact]] = []
    previous: Exact = 0
    for time in times:
        try:  # a Fraction, unlike a Decimal, mixes with the floats in the user's formula
            cost = number(function(time if isinstance(time, int) else Fraction(time)), Quantity.COST)
        except BadValue as error:
            raise BadValue(f"at time {time}, {error}") from None
        except Exception as error:
            raise BadValue(f"at time {time} the function raised {shown(repr(error))}") from error
        if cost < previous:
            raise BadValue(
                f"the function falls from {previous} to {cost} at time {time}; it must not decrease"
            )
        if cost > previous:
            steps.append((time, cost))
        previous = cost
    return tuple(steps)
