"""The smallest due date at which the release dates cost nothing, for common weights h and w, in O(n log n).

This replaces Algorithm 2 of Valente and Alves, which looks at a single optimal sequence. There can be
exponentially many, and the answer is the earliest due date that suits any of them.

The unrestricted optima, for h, w > 0. Idle time between jobs always costs. A sequence is timed best with its
b-th job ending at d, b = ceil(n w / (h + w)), and any later timing costs more, so no other need be tried.
Then the job at position k, from 0, adds min(h k, w (n - k)) times its length. By the rearrangement
inequality a sequence is optimal exactly if, for every length, the t jobs at least that long hold t cheapest
positions: the first e and the last t - e, where

    t w / (h + w) <= e <= t w / (h + w) + 1.

So e has one value, or two where an early and a tardy position tie.

State. Take the classes of equal length from the longest down. After the t longest jobs the others form one
inner block of known length L. Let ready(t, e) be the earliest start of that block such that none of the t
jobs, e of them in front of it and the rest behind, starts before its release date.

Recurrence. A class of length p puts x jobs in front of the block. Equal jobs are best run in order of
release date r_0 <= r_1 <= ..., so

    ready(t + size, e + x) = min over e of  x p + max(ready(t, e),  r_i - i p for i < x,
                                                                    r_i - i p - L for i >= x).

The last block is empty and starts at the due date, so the answer is ready(n, b). A class has at most four
transitions, each linear in its size: O(n) after the sort.

Zero weights. With w = 0 any schedule is free at d = 0. With h = 0 < w a schedule is free only if it ends by
d, so the answer is the least makespan, which the order of release dates attains.
"""

import numpy as np

from dp_solvers.kernel import INFINITY, Ints, kernel
from dp_solvers.release_et.arrays import column, earliest_ends
from sched_problems.release_et import Job

Plan = tuple[int, Ints, Ints, int]
"""The smallest due date, the jobs in processing order, their ends at that due date, and the cost."""


def plan_for(jobs: tuple[Job, ...]) -> tuple[Ints, Plan]:
    """The jobs' lengths, and their plan."""
    lengths, releases = column(jobs, "processing_time"), column(jobs, "release_date")
    return lengths, earliest_plan(lengths, releases, jobs[0].earliness_weight, jobs[0].tardiness_weight)


def earliest_plan(lengths: Ints, releases: Ints, early_weight: int, tardy_weight: int) -> Plan:
    if early_weight == 0 or tardy_weight == 0:
        order = np.argsort(releases)
        ends = earliest_ends(lengths[order], releases[order])
        return int(ends[-1]) if tardy_weight else 0, order, ends, 0
    order = _longest_first(lengths, releases)
    due_date, ranks, ends, cost = _arrange(lengths[order], releases[order], early_weight, tardy_weight)
    return due_date, order[ranks], ends, cost


def _longest_first(lengths: Ints, releases: Ints) -> Ints:
    """Ties go by release date. One combined key sorts several times faster than two, where it fits."""
    span = int(releases.max()) + 1
    if (int(lengths.max()) + 1) * span < INFINITY:
        return np.argsort(releases - lengths * span)
    return np.lexsort((releases, -lengths))


@kernel
def _arrange(lengths: Ints, releases: Ints, early_weight: int, tardy_weight: int) -> Plan:
    count, both = len(lengths), early_weight + tardy_weight
    # State (t, e) is stored as [t, e - fewest[t]].
    fewest = np.empty(count + 1, np.int64)
    ready = np.empty((count + 1, 2), np.int64)
    in_front = np.empty((count + 1, 2), np.int64)  # the best x
    fewest[0], ready[0, 0], ready[0, 1] = 0, 0, INFINITY
    inner, first = lengths.sum(), 0
    while first < count:
        length, last = lengths[first], first + 1
        while last < count and lengths[last] == length:
            last += 1
        inner -= (last - first) * length
        fewest[last] = (last * tardy_weight + both - 1) // both
        tied = fewest[last] * both == last * tardy_weight
        ready[last, 0] = ready[last, 1] = INFINITY
        for extra in range(2 if tied else 1):
            for earlier in range(2):
                early = fewest[last] + extra - fewest[first] - earlier
                start = ready[first, earlier]
                if start == INFINITY or not 0 <= early <= last - first:
                    continue
                for i in range(last - first):
                    start = max(start, releases[first + i] - i * length - (inner if i >= early else 0))
                if start + early * length < ready[last, extra]:
                    ready[last, extra], in_front[last, extra] = start + early * length, early
        first = last

    # Grow the block back outwards from the due date.
    ranks, ends = np.empty(count, np.int64), np.empty(count, np.int64)
    due_date = opens = closes = ready[count, 0]
    front = back = fewest[count]
    cost, last = 0, count
    while last > 0:
        length, first = lengths[last - 1], last - 1
        while first > 0 and lengths[first - 1] == length:
            first -= 1
        early = in_front[last, front - fewest[last]]
        for rank in range(first + early - 1, first - 1, -1):
            front -= 1
            ranks[front], ends[front] = rank, opens
            opens -= length
            cost += early_weight * front * length
        for rank in range(first + early, last):
            closes += length
            ranks[back], ends[back] = rank, closes
            cost += tardy_weight * (count - back) * length
            back += 1
        last = first
    return due_date, ranks, ends, cost
