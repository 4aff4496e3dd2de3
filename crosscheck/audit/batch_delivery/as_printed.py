"""The algorithms of Herrmann and Lee as printed in our copy, faults included, in the paper's letters."""

from collections.abc import Iterable
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from crosscheck.audit.batch_delivery.enumeration import Jobs, times
from dp_solvers.batch_delivery.layout import rates, room, shortest_first
from sched_problems import Schedule
from sched_problems.batch_delivery import BatchDelivery, Row

State = tuple[int, int, int]
"""(j, s, t): the size and length of the open batch, and the length of the early jobs."""


class PartialPlan(NamedTuple):
    cost: int = 0
    early: Jobs = ()
    batches: tuple[Jobs, ...] = ()


def _least(options: Iterable[tuple[State, PartialPlan]]) -> dict[State, PartialPlan]:
    return dict(sorted(options, key=lambda option: -option[1].cost))


def _schedule(entry: PartialPlan, start: int, d: int) -> Schedule[Row]:
    """Each batch ships when it ends, even if that is before the due date."""
    rows = []
    for number, jobs in enumerate((entry.early, *entry.batches)):
        delivery = start + sum(times(jobs)) if number else d
        for job in jobs:
            rows.append(Row(job.id, start, start + job.processing_time, delivery))
            start += job.processing_time
    return Schedule(tuple(rows))


def algorithm_1a(instance: BatchDelivery) -> tuple[int, Schedule[Row]]:
    (alpha, beta, K), d = rates(instance), room(instance)
    c, P_i = {(0, 0, 0): PartialPlan()}, 0
    for job in shortest_first(instance.jobs):
        p, options = job.processing_time, []
        P_i += p
        for (j, s, t), (cost, early, batches) in c.items():
            if t + p <= d:
                options.append(((j, s, t + p), PartialPlan(cost + t * alpha, (job, *early), batches)))
            cost += (P_i - t) * beta
            options.append(((1, p, t), PartialPlan(cost + K, early, (*batches, (job,)))))
            if j:
                joined = (*batches[:-1], (job, *batches[-1]))
                options.append(
                    ((j + 1, s + p, t), PartialPlan(cost + j * p * beta + s * alpha, early, joined))
                )
        c = _least(options)
    best = min(c.values(), key=lambda entry: entry.cost)
    return best.cost, _schedule(best, d - sum(times(best.early)), d)


def algorithm_1b(instance: BatchDelivery, only_after_d: bool = False) -> tuple[int, Schedule[Row]]:
    """`only_after_d` is not in the paper. It forbids a tardy batch that ships at or before the due date."""
    (alpha, beta, K), d = rates(instance), room(instance)
    f, unplaced = {(0, 0, 0): PartialPlan()}, instance.length
    for job in reversed(shortest_first(instance.jobs)):
        p, options = job.processing_time, []
        unplaced -= p
        for (j, s, t), (cost, early, batches) in f.items():
            if t + p <= d:
                options.append(
                    ((j, s, t + p), PartialPlan(cost + (d - t - p) * alpha, (*early, job), batches))
                )
            tardiness = unplaced + t + p - d
            if tardiness > 0 or not only_after_d:
                options.append(
                    ((1, p, t), PartialPlan(cost + tardiness * beta + K, early, ((job,), *batches)))
                )
            if j:
                cost += (tardiness + s) * beta + j * p * alpha
                options.append(
                    ((j + 1, s + p, t), PartialPlan(cost, early, ((*batches[0], job), *batches[1:])))
                )
        f = _least(options)
    best = min(f.values(), key=lambda entry: entry.cost)
    return best.cost, _schedule(best, 0, d)


def algorithms_2a_and_2b(instance: BatchDelivery) -> int:
    (alpha, beta, K), d = rates(instance), room(instance)
    n, p = instance.job_count, instance.jobs[0].processing_time
    k, delta = divmod(d, p)

    def T(m: int) -> int:
        return m * (m + 1) // 2

    @cache
    def f(j: int) -> int:
        return min(
            (f(i) + (j - i) * j * p * beta + T(j - i - 1) * p * alpha + K for i in range(j)), default=0
        )

    def h(j: int) -> int:
        return f(j) if j >= n - 1 else f(j) + T(n - j - 1) * p * alpha

    h_2a = min(h(j) for j in range(n - k, n + 1))
    h_2b = h(n - k) - (n - k) * delta * beta + k * delta * alpha
    return min(h_2a, h_2b)


def algorithm_3(instance: BatchDelivery) -> int:
    (_, beta, K), d = rates(instance), room(instance)
    F = [end - d for end in accumulate(sorted(times(instance.jobs))) if end > d]
    f = [0]
    for j, lateness in enumerate(F, 1):
        f.append(min(f[k] + (j - k) * lateness * beta + K for k in range(j)))
    return f[-1]


def lot_size_model(instance: BatchDelivery) -> int:
    """Section 5: the last model there, solved over all production plans, plus the terms that it drops."""
    (alpha, beta, K), d = rates(instance), room(instance)
    ends = list(accumulate(times(instance.jobs)))
    c = [(beta + alpha) * (end - d) for end in reversed(ends) if end > d]

    @cache
    def least(j: int, made: int) -> int:
        if j == len(c):
            return 0
        amounts = range(max(0, j + 1 - made), len(c) - made + 1)
        return min(c[j] * x + K * (x > 0) + least(j + 1, made + x) for x in amounts)

    return least(0, 0) + sum(alpha * (d - end) for end in ends)
