"""The times at which CP-SAT lets a job end, where costs are piecewise linear in the ends.

On long times the solver creeps: it improves a schedule, or tightens a bound, by one unit at a time, and may
not even look at the clock. So few jobs get a list of ends in place of a range. A run of back-to-back jobs can
slide, at no cost in one of the two directions, until it meets another run or one of its jobs meets an
*anchor*: a due date, a release date or time 0. Each end is thus an anchor plus or minus some lengths.
"""

from collections.abc import Iterable

from ortools.sat.python.cp_model import Domain

MOST_LISTED = 100_000
SHORT_SPAN = 10_000
"""Up to here creeping does no harm, and every time is allowed."""


def possible_ends(anchors: Iterable[int], lengths: Iterable[int], first: int, last: int) -> Domain:
    """The ends from `first` to `last`. `lengths` are those of the jobs and the setups."""
    if last - first <= SHORT_SPAN:
        return Domain(first, last)
    later = earlier = set(anchors)
    for length in lengths:
        later = later | {time + length for time in later if time + length <= last}
        earlier = earlier | {time - length for time in earlier if time - length >= first}
        if len(later) + len(earlier) > min(MOST_LISTED, (last - first) // 4):
            return Domain(first, last)
    return Domain.from_values(sorted(time for time in later | earlier if first <= time <= last))


def from_time(times: Domain, first: int) -> Domain:
    return times.intersection_with(Domain.greater_or_equal(first))
