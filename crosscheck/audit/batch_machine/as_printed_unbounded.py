"""The recursions of Section 3 as the paper gives them. Jobs are numbered from 1, shortest first."""

from functools import cache
from math import inf

from msgspec import structs

from sched_problems.batch_machine import BatchMachine, Job


def shortest_first(instance: BatchMachine) -> list[Job]:
    return sorted(instance.jobs, key=lambda job: job.processing_time)


def numbered(instance: BatchMachine) -> tuple[dict[int, Job], dict[int, int], int]:
    """The jobs, their processing times, and n."""
    jobs = dict(enumerate(shortest_first(instance), 1))
    return jobs, {j: job.processing_time for j, job in jobs.items()}, len(jobs)


def regular_sum(instance: BatchMachine) -> float:
    jobs, p, n = numbered(instance)

    @cache
    def least(j: int, t: int) -> float:
        if j == 0:
            return 0 if t == 0 else inf
        if not p[j] <= t <= sum(p[k] for k in range(1, j + 1)):
            return inf
        return min(
            least(i, t - p[j]) + sum(instance.job_cost(jobs[k], t) for k in range(i + 1, j + 1))
            for i in range(j)
        )

    return min(least(n, t) for t in range(p[n], sum(p.values()) + 1))


def tardy_jobs(instance: BatchMachine) -> float:
    """Section 3.3, with u counting weight where Section 3.6 asks for that."""
    jobs, p, n = numbered(instance)
    w = {j: job.weight if instance.uses_weights else 1 for j, job in jobs.items()}

    @cache
    def makespan(j: int, u: int, k: int) -> float:
        if j == 0 or u < 0:
            return 0 if u == 0 and k == 0 else inf
        d = jobs[j].due_date or 0
        on_time = makespan(j - 1, u, k), makespan(j - 1, u, j - 1) + p[k]
        tardy = makespan(j - 1, u - w[j], k), makespan(j - 1, u - w[j], j - 1) + p[k]
        return min([inf, *(end for end in on_time if end <= d), *(end for end in tardy if end > d)])

    return next((u for u in range(sum(w.values()) + 1) if makespan(n, u, n) < inf), inf)


def weighted_completion(instance: BatchMachine) -> float:
    jobs, p, n = numbered(instance)
    least = {n + 1: 0}
    for j in range(n, 0, -1):
        weight = sum(jobs[i].weight for i in range(j, n + 1))
        least[j] = min(least[k] + p[k - 1] * weight for k in range(j + 1, n + 2))
    return least[1]


def max_lateness(instance: BatchMachine) -> float:
    jobs, p, n = numbered(instance)
    least = {n + 1: -inf}
    for j in range(n, 0, -1):
        least[j] = min(
            max(least[k] + p[k - 1], *(p[k - 1] - (jobs[i].due_date or 0) for i in range(j, k)))
            for k in range(j + 1, n + 2)
        )
    return least[1]


def max_cost(instance: BatchMachine) -> float:
    """The least k for which the paper's test answers that the maximum cost can be at most k."""
    ends = range(instance.horizon + 1)

    def can_meet(k: int) -> bool:
        jobs = tuple(
            structs.replace(
                job, due_date=max((t for t in ends if instance.job_cost(job, t) <= k), default=-1)
            )
            for job in instance.jobs
        )
        return max_lateness(structs.replace(instance, jobs=jobs)) <= 0

    candidates = sorted({instance.job_cost(job, t) for job in instance.jobs for t in ends})
    return next(filter(can_meet, candidates), inf)
