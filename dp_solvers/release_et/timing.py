"""The best times for a given sequence, in O(n log n).

A job's *delay* is the idle time before its end. Delays never fall along the sequence, and release dates set a
floor under each. The least cost of the first k jobs with a delay of at most x is convex and non-increasing in
x, so its kinks describe it. The next job adds a kink where it is on time, and its tardiness weight flattens
the last kinks. The last one left is the best delay for job k, unless a later job needs a smaller one.
"""

from collections.abc import Sequence
from heapq import heappop, heappush

from sched_problems.release_et import Job, ReleaseET


def best_ends(instance: ReleaseET, sequence: Sequence[Job]) -> tuple[int, list[int]]:
    """The least cost of the sequence, and the ends that attain it."""
    kinks: list[list[int]] = []  # minus the delay, and the change of slope
    busy = floor = 0
    wishes = []
    for job in sequence:
        if job.release_date - busy > floor:
            floor = job.release_date - busy
        busy += job.processing_time
        due_date, slope = instance.due_date_of(job), job.tardiness_weight
        if due_date - busy > floor:
            heappush(kinks, [busy - due_date, job.earliness_weight + slope])
        while kinks and kinks[0][1] <= slope:
            slope -= heappop(kinks)[1]
        delay = floor
        if kinks:
            kinks[0][1] -= slope
            if -kinks[0][0] > floor:
                delay = -kinks[0][0]
        wishes.append((job, due_date, busy, delay))
    cost, ends, delay = 0, [], wishes[-1][-1]
    for job, due_date, busy, wish in reversed(wishes):
        if wish < delay:
            delay = wish
        late = busy + delay - due_date
        cost += job.tardiness_weight * late if late > 0 else -job.earliness_weight * late
        ends.append(busy + delay)
    return cost, ends[::-1]
