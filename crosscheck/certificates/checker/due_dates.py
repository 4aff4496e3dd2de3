"""The three problems that charge for earliness, in which a machine may gain by waiting."""

from collections.abc import Iterator
from itertools import accumulate

import numpy as np

from crosscheck.certificates.checker.budget import Budget
from crosscheck.certificates.checker.moves import Integers, Move, ProblemStatement, sums, time_array
from sched_problems.batch_delivery import BatchDelivery
from sched_problems.group_et import GroupET
from sched_problems.release_et import ReleaseET
from sched_problems.weights import Weighted


def release_et(instance: ReleaseET, budget: Budget) -> ProblemStatement:
    """A move is a job, or a wait."""
    jobs = instance.jobs
    dates = [date for job in jobs for date in (job.release_date, instance.due_date_of(job))]
    times = time_array(instance, _around(dates, [[job.processing_time] for job in jobs], budget))

    def moves() -> Iterator[Move]:
        yield _wait(times, max(dates))
        for index, job in enumerate(jobs):
            end = times + job.processing_time
            cost = _deviation(job, end, instance.due_date_of(job))
            yield Move(1 << index, times, end, cost, times >= job.release_date)

    return ProblemStatement(times, moves())


def group_et(instance: GroupET, budget: Budget) -> ProblemStatement:
    """A move is a job, with the setup if it opens its group, or a wait.

    The context is 0 between groups. Inside one, it is the position of its first job plus the jobs done in it.
    """
    lengths = [
        [group.setup_time + job.processing_time, job.processing_time][: len(group.jobs)]
        for group in instance.groups
        for job in group.jobs
    ]
    times = time_array(instance, _around([instance.due_date], lengths, budget))

    def moves() -> Iterator[Move]:
        contexts = np.arange(instance.job_count)[:, None]
        yield _wait(times, instance.due_date)._replace(before=contexts, after=contexts)
        first = 0
        for group in instance.groups:
            inside = range(first + 1, first + len(group.jobs))
            before, after = np.array([0, *inside])[:, None], np.array([*inside, 0])[:, None]
            setup = np.array([group.setup_time, *(0 for _ in inside)], times.dtype)[:, None]
            for index, job in enumerate(group.jobs, first):
                end = times + setup + job.processing_time
                yield Move(
                    1 << index, times, end, _deviation(job, end, instance.due_date), True, before, after
                )
            first += len(group.jobs)

    return ProblemStatement(times, moves(), instance.job_count)


def batch_delivery(instance: BatchDelivery, budget: Budget) -> ProblemStatement:
    """A move is a job, or a wait. Context k says that a delivery is open, for the k-th time after d."""
    jobs, is_fixed, is_free = instance.jobs, instance.fixed_sequence, instance.due_date is None
    due_date = instance.length if instance.due_date is None else instance.due_date
    if is_fixed:  # choosing the due date is the same as moving the whole sequence against a fixed one
        ends = [0, *accumulate(job.processing_time for job in jobs)]
        starts = [due_date - end for end in ends] if is_free else [0]
        times = time_array(instance, sums(starts, [ends], budget))
    else:
        times = time_array(instance, _around([due_date], [[job.processing_time] for job in jobs], budget))
    delivery = times[times > due_date]
    context = np.arange(len(delivery)) + 1

    def moves() -> Iterator[Move]:
        if is_free or not is_fixed:
            yield _wait(times, due_date)._replace(excludes=(1 << len(jobs)) - 1 if is_fixed else 0)
        for index, job in enumerate(jobs):
            own, earlier = 1 << index, (1 << index) - 1 if is_fixed else 0
            end = times + job.processing_time
            yield Move(
                own, times, end, job.earliness_weight * (due_date - end), end <= due_date, needs=earlier
            )
            start = times[end > due_date][:, None]
            end = start + job.processing_time
            cost = job.earliness_weight * (delivery - end) + job.tardiness_weight * (delivery - due_date)
            for fits, after in (end <= delivery, context), (end == delivery, 0):
                yield Move(own, start, end, cost + instance.delivery_cost, fits, 0, after, earlier)
                yield Move(own, start, end, cost, fits & (start > due_date), context, after, earlier)

    return ProblemStatement(times, moves(), len(delivery) + 1)


def _around(dates: list[int], lengths: list[list[int]], budget: Budget) -> set[int]:
    """The times that a block of jobs without idle time has, if it starts at 0 or one of them meets a date."""
    backwards = ([-length for length in choice] for choice in lengths)
    return sums([0, *dates], lengths, budget) | sums(dates, backwards, budget)


def _wait(times: Integers, last_date: int) -> Move:
    """Stand idle until the next time. After the last date that never helps."""
    return Move(0, times[:-1], times[1:], 0, times[1:] <= last_date)


def _deviation(job: Weighted, end: Integers, due_date: int) -> Integers:
    early, tardy = job.earliness_weight * (due_date - end), job.tardiness_weight * (end - due_date)
    cost: Integers = np.where(end <= due_date, early, tardy)
    return cost
