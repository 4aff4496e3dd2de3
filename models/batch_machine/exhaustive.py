"""Every sequence of batches on one machine, then every way to share the jobs among the machines.

Costs never fall with time, so each batch starts as soon as it can. A sequence is abandoned only when another
of the same jobs ends no later, costs no more and, where batches are limited, has no more of them: whatever
follows the first can follow the second. Sets of jobs are bit masks.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from sched_problems import Answer
from sched_problems.batch_machine import BatchMachine, Job, earliest

Batches = tuple[int, ...]
Partial = tuple[int, int, Batches]
"""The end, the cost and the batches of one machine's sequence."""
Plan = tuple[int, tuple[Batches, ...]]
"""The cost, and the batches of each machine."""


class Batch(NamedTuple):
    mask: int
    members: list[int]
    release_date: int
    length: int
    deadline: int | None


def solve(instance: BatchMachine) -> Answer:
    alone, visited = _on_one_machine(instance)

    @cache
    def shared(jobs: int, machines: int) -> Plan | None:
        """The machines are alike, so the first one takes the first job."""
        plans = [alone[jobs]] if jobs in alone else []
        first = jobs & -jobs
        others = jobs ^ first if machines > 1 else 0
        left = others
        while left:
            if (own := alone.get(jobs ^ left)) and (rest := shared(left, machines - 1)):
                plans.append((instance.combine((own[0], rest[0])), own[1] + rest[1]))
            left = (left - 1) & others
        return min(plans, default=None)

    best = shared(2**instance.job_count - 1, instance.machines)
    if best is None:
        return Answer.infeasible()
    cost, machines = best
    schedule = earliest([_jobs_in(instance, mask) for mask in batches] for batches in machines)
    return Answer.optimal(schedule, cost, visited)


def _on_one_machine(instance: BatchMachine) -> tuple[dict[int, Plan], int]:
    """The best plan for every set of jobs that has one, and the number of sequences extended."""
    batches = list(_possible_batches(instance))
    costs_at = cache(lambda end: [instance.job_cost(job, end) for job in instance.jobs])
    combine = max if instance.is_maximum else sum
    reached: list[list[Partial]] = [[] for _ in range(2**instance.job_count)]
    reached[0].append((0, 0, ()))
    best: dict[int, Plan] = {}
    visited = 0
    for done, found in enumerate(reached):
        partials = _undominated(found, count_batches=instance.max_batches is not None)
        found.clear()
        if done and partials:
            best[done] = min((cost, (sequence,)) for _, cost, sequence in partials)
        following = [batch for batch in batches if not batch.mask & done]
        for free, cost, sequence in partials:
            visited += 1
            if len(sequence) == instance.max_batches:
                continue
            for mask, members, release_date, length, deadline in following:
                end = max(free, release_date) + length
                if deadline is None or end <= deadline:
                    added = combine(map(costs_at(end).__getitem__, members))
                    total = combine((cost, added)) if done else added
                    reached[done | mask].append((end, total, (*sequence, mask)))
    return best, visited


def _undominated(partials: list[Partial], count_batches: bool) -> list[Partial]:
    kept: list[Partial] = []
    for partial in sorted(partials):
        for _, cost, sequence in kept:
            if cost <= partial[1] and (not count_batches or len(sequence) <= len(partial[2])):
                break
        else:
            kept.append(partial)
    return kept


def _possible_batches(instance: BatchMachine) -> Iterator[Batch]:
    for mask in range(1, 2**instance.job_count):
        jobs = _jobs_in(instance, mask)
        if len({job.family for job in jobs}) > 1:
            continue
        if instance.capacity is None or sum(job.size for job in jobs) <= instance.capacity:
            yield Batch(
                mask,
                [index for index in range(instance.job_count) if mask >> index & 1],
                max(job.release_date for job in jobs),
                max(job.processing_time for job in jobs),
                min((job.deadline for job in jobs if job.deadline is not None), default=None),
            )


def _jobs_in(instance: BatchMachine, mask: int) -> list[Job]:
    return [job for index, job in enumerate(instance.jobs) if mask >> index & 1]
