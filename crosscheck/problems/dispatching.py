"""List scheduling on machines and ovens: how the simple rules turn an order of the jobs into their ends."""

from collections.abc import Sequence
from heapq import heapreplace
from itertools import islice

from sched_problems.batch_machine import Job

LOOKAHEAD = 100
"""A rule chooses among so many of the jobs left, which keeps it linear."""


def batches_by_list(
    order: Sequence[Job], capacity: int | None, machines: int, waits: bool
) -> list[tuple[int, list[Job]]]:
    """Each batch with its end. The first job left goes to the first free machine, with those that fit.

    With `waits`, the machine waits for that job. Without, it takes the first that is released, as Schrage's
    rule does. A job that exceeds the capacity runs alone.
    """
    left, coming = list(order[:LOOKAHEAD]), iter(order[LOOKAHEAD:])
    free, batches = [0] * min(machines, len(order)), []
    while left:
        first, start = 0, max(free[0], left[0].release_date)
        if start > free[0] and not waits:
            releases = [job.release_date for job in left]
            start = max(free[0], min(releases))
            while releases[first] > start:
                first += 1
        batch = [left.pop(first)]
        end = start + batch[0].processing_time
        if capacity is None or batch[0].size < capacity:
            left = _fill(batch, left, start, capacity)
            end = start + max(job.processing_time for job in batch)
        left += islice(coming, len(batch))
        heapreplace(free, end)
        batches.append((end, batch))
    return batches


def _fill(batch: list[Job], left: list[Job], start: int, capacity: int | None) -> list[Job]:
    """Add jobs by first fit, and return the others. An unbounded batch takes none that prolongs it."""
    leader, others, load = batch[0], [], batch[0].size
    for job in left:
        fits = load + job.size <= capacity if capacity else job.processing_time <= leader.processing_time
        if fits and job.release_date <= start and job.family == leader.family:
            batch.append(job)
            load += job.size
        else:
            others.append(job)
    return others
