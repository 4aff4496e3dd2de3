"""Plain enumerations that the lemmas are measured with."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, pairwise, product

from crosscheck.audit.batch_machine.as_printed_unbounded import shortest_first
from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Row, earliest

Batches = tuple[tuple[int, ...], ...]
"""A sequence of batches, each given by its jobs' times in increasing order."""


def spt_batch_schedules(instance: BatchMachine, step: int = 1) -> Iterator[Schedule[Row]]:
    """Every way to cut the jobs, shortest first, into batches and to deal these to the machines in order.

    With a `step` of -1, the jobs are taken longest first.
    """
    jobs, machines = shortest_first(instance)[::step], range(instance.machines)
    for count in range(len(jobs)):
        for cuts in combinations(range(1, len(jobs)), count):
            batches = [jobs[first:stop] for first, stop in pairwise((0, *cuts, len(jobs)))]
            for homes in product([0], *[machines] * count):
                yield earliest(
                    [batch for batch, home in zip(batches, homes) if home == machine] for machine in machines
                )


def all_optima(instance: BatchMachine) -> list[Batches]:
    """Every schedule of least total completion time, found by trying every first batch of every remainder."""

    @cache
    def best(times: tuple[int, ...]) -> tuple[int, list[Batches]]:
        if not times:
            return 0, [()]
        options = {}
        for size in range(1, (instance.capacity or len(times)) + 1):
            for batch in set(combinations(times, size)):
                rest = list(times)
                for time in batch:
                    rest.remove(time)
                cost, tails = best(tuple(rest))
                options[batch] = cost + batch[-1] * len(times), tails
        least = min(cost for cost, _ in options.values())
        return least, [
            (batch, *tail) for batch, (cost, tails) in options.items() if cost == least for tail in tails
        ]

    return best(tuple(sorted(job.processing_time for job in instance.jobs)))[1]


def schedule_of(instance: BatchMachine, batches: Batches) -> Schedule[Row]:
    waiting = {
        time: [job for job in instance.jobs if job.processing_time == time]
        for batch in batches
        for time in batch
    }
    return earliest([[[waiting[time].pop() for time in batch] for batch in batches]])
