"""The algorithms of Section 4 as the paper gives them. Jobs are numbered from 1, shortest first."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import combinations, permutations, product
from math import inf

from crosscheck.audit.batch_machine.as_printed_unbounded import numbered
from sched_problems import InfeasibleSchedule, Schedule
from sched_problems.batch_machine import BatchMachine, Row, earliest, evaluate


def makespan(instance: BatchMachine) -> float:
    _, p, n = numbered(instance)
    b = instance.capacity or n
    padded = [0] * (-n % b) + list(p.values())
    return sum(max(padded[first : first + b]) for first in range(0, len(padded), b))


def deferred_batches(instance: BatchMachine) -> float:
    _, p, n = numbered(instance)
    b = instance.capacity or n

    def splits(j: int, k: int, most: int) -> Iterator[tuple[int, ...]]:
        """H_k: the first jobs of up to `most` non-full batches that together hold jobs j to k - 1."""
        if j == k:
            yield ()
        elif most > 0:
            for stop in range(j + 1, min(j + b - 1, k) + 1):
                yield from ((j, *rest) for rest in splits(stop, k, most - 1))

    @cache
    def least(j: int, firsts: tuple[int, ...]) -> float:
        sizes = [(following - first) % b for first, following in zip(firsts, (*firsts[1:], j))]
        scheduled = n - j + 1 + sum(sizes)
        if not scheduled:
            return 0
        if firsts:
            options = [least(j, firsts[1:]) + scheduled * p[firsts[0] - 1 + sizes[0]]]
            if j + b <= n + 1:
                options.append(least(j + b, firsts) + scheduled * p[j + b - 1])
        else:
            options = [least(k, ()) + scheduled * p[k - 1] for k in range(j + 1, min(j + b, n + 1) + 1)]
        for k in range(j + 1, n - b + 2):
            for more in splits(j, k, b * b - b - 1 - len(firsts)):
                options.append(least(k + b, firsts + more) + scheduled * p[k + b - 1])
        return min(options)

    return least(1, ())


def distinct_times(instance: BatchMachine) -> float:
    b = instance.capacity or instance.job_count
    types = sorted(Counter(job.processing_time for job in instance.jobs).items())
    values = []
    for chosen in product((0, 1), repeat=len(types)):
        left = _batch_filling([count % b - a for (_, count), a in zip(types, chosen)], chosen, b)
        if left is not None:
            full = [(time, count // b + a) for (time, count), a in zip(types, chosen)]
            values.append(
                _interleaving(full, [time for (time, _), k in zip(types, left) for _ in range(k)], b)
            )
    return min(values)


def _batch_filling(left: list[int], chosen: tuple[int, ...], b: int) -> list[int] | None:
    for j in (j for j, a in enumerate(chosen) if a):
        if sum(left[: j + 1]) < b - 1:
            return None
        i = max(i for i in range(j + 1) if sum(left[i : j + 1]) >= b - 1)
        left[i : j + 1] = [left[i] - (b - 1 - sum(left[i + 1 : j + 1]))] + [0] * (j - i)
    return left


def _interleaving(full: list[tuple[int, int]], rest: list[int], b: int) -> float:
    @cache
    def least(i: int, j: int) -> float:
        if i == len(full) and j == len(rest):
            return 0
        scheduled = len(rest) - j + b * sum(count for _, count in full[i:])
        stops = range(j + 1, min(len(rest), j + b - 1) + 1)
        options = [least(i, k) + scheduled * rest[k - 1] for k in stops]
        if i < len(full):
            time, count = full[i]
            delayed = scheduled - b * count
            options.append(least(i + 1, j) + count * (count + 1) * b * time // 2 + delayed * count * time)
        return min(options, default=inf)

    return least(0, 0)


def designated_jobs(instance: BatchMachine, r: int) -> Iterator[tuple[int, Schedule[Row]]]:
    """Section 4.3: the feasible schedules for each choice and order of r longest jobs, with their costs.

    Every assignment of the other jobs is tried, in place of a matching algorithm.
    """
    for longest in combinations(instance.jobs, r):
        others = [job for job in instance.jobs if job not in longest]
        for order in permutations(longest):
            allowed = [
                [head for head in order if head.processing_time >= job.processing_time] for job in others
            ]
            for heads in product(*allowed):
                batches = [[head, *(job for job, own in zip(others, heads) if own is head)] for head in order]
                schedule = earliest([batches])
                try:
                    yield evaluate(instance, schedule), schedule
                except InfeasibleSchedule:
                    continue
