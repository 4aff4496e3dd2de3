"""The two problems in which no job gains by ending later, so that every move starts as soon as it can."""

from collections.abc import Iterable, Iterator
from functools import reduce

import numpy as np

from crosscheck.certificates.checker.budget import Budget
from crosscheck.certificates.checker.moves import Move, ProblemStatement, sums, time_array
from sched_problems.batch_machine import BatchMachine
from sched_problems.parallel_setup import ParallelSetup


def batch_machine(instance: BatchMachine, budget: Budget) -> ProblemStatement:
    """A move is a batch. Under `max_batches`, the context is the number of batches so far."""
    jobs = instance.jobs
    releases = [0, *(job.release_date for job in jobs)]
    times = time_array(instance, sums(releases, ([job.processing_time] for job in jobs), budget))
    budget.spend(20 * len(jobs) * len(times), 100 * len(jobs) * len(times))
    costs = [np.array([instance.job_cost(job, end) for end in times.tolist()], times.dtype) for job in jobs]
    most = instance.max_batches if instance.max_batches and instance.max_batches < len(jobs) else 0
    before, after = (np.arange(most)[:, None], np.arange(most)[:, None] + 1) if most else (0, 0)
    is_dated = any(job.release_date or job.deadline is not None for job in jobs)
    any_order_serves = instance.objective == "makespan" and instance.machines == 1 and not is_dated

    def moves() -> Iterator[Move]:
        for batch in _batches(instance, budget):
            members = [jobs[index] for index in batch]
            length = max(job.processing_time for job in members)
            end = np.maximum(times, max(job.release_date for job in members)) + length
            deadline = min((job.deadline for job in members if job.deadline is not None), default=times[-1])
            each = [costs[index] for index in batch]
            cost = reduce(np.maximum if instance.is_maximum else np.add, each)
            at_end = cost.take(times.searchsorted(end), mode="clip")  # an end that is no time is dropped
            longer = (index for index, job in enumerate(jobs) if job.processing_time > length)
            needs = _bits(longer) if any_order_serves else 0  # so take the longest batch first
            yield Move(_bits(batch), times, end, at_end, end <= deadline, before, after, needs)

    return ProblemStatement(
        times, moves(), most + 1, min(instance.machines, len(jobs)), sooner_is_better=True
    )


def _bits(positions: Iterable[int]) -> int:
    return sum(1 << position for position in positions)


def _batches(instance: BatchMachine, budget: Budget) -> list[tuple[int, ...]]:
    """Every set of jobs of one family that fits, as positions."""
    jobs, capacity = instance.jobs, instance.capacity
    found: list[tuple[tuple[int, ...], int]] = [((), 0)]
    for index, job in enumerate(jobs):
        grown = [
            ((*batch, index), size + job.size)
            for batch, size in found
            if (capacity is None or size + job.size <= capacity)
            and (not batch or jobs[batch[0]].family == job.family)
        ]
        budget.spend(2 * len(found) + 1000 * len(grown), 2000 * len(grown))
        found += grown
    return [batch for batch, _ in found[1:]]


def parallel_setup(instance: ParallelSetup, budget: Budget) -> ProblemStatement:
    """A move is a setup and a run of its family's next jobs, which are alike and so are taken in order."""
    lengths = (
        [family.setup_time + family.processing_time, family.processing_time][: family.job_count]
        for family in instance.families
        for _ in range(family.job_count)
    )
    times = time_array(instance, sums([0], lengths, budget))

    def moves() -> Iterator[Move]:
        first = 0
        for family in instance.families:
            total, start, time = family.job_count, times + family.setup_time, family.processing_time
            for count in range(1, total + 1) if instance.allow_splitting else [total]:
                end, cost = start + count * time, count * start + count * (count + 1) // 2 * time
                for done in range(first, first + total - count + 1):
                    run, earlier = range(done, done + count), range(first, done)
                    yield Move(_bits(run), times, end, cost, needs=_bits(earlier))
            first += total

    machines = min(instance.machines, instance.job_count)
    return ProblemStatement(times, moves(), machines=machines, sooner_is_better=True)
