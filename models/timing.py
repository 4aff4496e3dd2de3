"""The cheapest timing of a fixed sequence against due dates, idle time allowed.

Let a job's *slack* be the idle time before its completion, counted from time 0. Slacks never decrease along
the sequence, so the least cost of a prefix whose last slack is at most x is a convex, non-increasing,
piecewise linear function of x. A `Prefix` stores that function as its minimum and its kinks.
"""

from typing import NamedTuple

from sched_problems.weights import Weighted


class Prefix(NamedTuple):
    cost: int = 0
    busy: int = 0
    least_slack: int = 0
    kinks: tuple[tuple[int, int], ...] = ()
    """(slack, gain in slope) in increasing order of slack."""
    steps: tuple[tuple[int, int], ...] = ()
    """For each job so far: the busy time at its end, and its best slack were it the last."""

    def then(self, job: Weighted, length: int, earliest_end: int, due_date: int) -> "Prefix":
        """Append a job that holds the machine for `length`, setup included."""
        busy = self.busy + length
        least = max(self.least_slack, earliest_end - busy)
        cost = self.cost
        on_time = due_date - busy
        if on_time < least:
            cost += job.tardiness_weight * (least - on_time)
            on_time = least
        # The job's cost is a kink of both weights at `on_time`, plus a line that rises by its tardiness
        # weight. That line flattens the rightmost kinks and lifts the minimum.
        kinks = sorted([*self.kinks, (on_time, job.earliness_weight + job.tardiness_weight)])
        rise = job.tardiness_weight
        while rise:
            slack, gain = kinks.pop()
            used = min(rise, gain)
            cost += used * (slack - on_time)
            rise -= used
            if gain > used:
                kinks.append((slack, gain - used))
        best = max(least, kinks[-1][0]) if kinks else least
        return Prefix(cost, busy, least, tuple(kinks), (*self.steps, (busy, best)))

    def ends(self) -> list[int]:
        """Completion times that attain `cost`."""
        ends, slack = [], self.steps[-1][1]
        for busy, best in reversed(self.steps):
            slack = min(slack, best)
            ends.append(busy + slack)
        return ends[::-1]
