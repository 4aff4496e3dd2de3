"""First schedules, by dispatching rules, in O(n log n) each.

Whenever a machine is free, the most urgent waiting job opens a batch and the next most urgent that fit join
it. A rule is an order of urgency, and a limit on how much longer than the first job the others may be.
"""

from collections.abc import Iterator
from heapq import heappop, heappush, heapreplace

from dp_solvers.ordering import by_ratio
from sched_problems.batch_machine import BatchMachine, Job

Batches = list[list[int]]
"""Indices of jobs. Each batch in turn goes to the machine that is free first."""

PATIENCE = 24
"""A batch is closed once it has turned this many jobs away."""


def candidates(instance: BatchMachine) -> Iterator[Batches]:
    """The most promising rules come first."""
    orders = _orders(instance)
    for stretch in (None,) if instance.capacity == 1 else (None, 1, 2):
        for order in orders:
            yield _dispatch(instance, order, stretch, wait=False)
    if any(job.release_date for job in instance.jobs):
        for order in orders:
            yield _dispatch(instance, order, None, wait=True)


def _orders(instance: BatchMachine) -> list[list[int]]:
    jobs, horizon = instance.jobs, instance.horizon
    times = [job.processing_time for job in jobs]
    keys = []
    if instance.uses_due_dates or instance.uses_step_costs:
        keys.append([_first_rise(instance, job, horizon) for job in jobs])
    if instance.is_maximum:
        keys.append([-time for time in times])
    if any(job.deadline is not None for job in jobs):
        keys.append([horizon if job.deadline is None else job.deadline for job in jobs])
    if instance.max_batches is not None:
        keys.append([-job.size for job in jobs])
    orders = [sorted(range(len(jobs)), key=key.__getitem__) for key in [*keys, times]]
    if instance.uses_weights:
        orders.insert(0, by_ratio(times, [job.weight for job in jobs]))
    elif instance.objective == "total-cost":
        orders.insert(0, by_ratio(times, [instance.job_cost(job, horizon) for job in jobs]))
    return orders


def _first_rise(instance: BatchMachine, job: Job, horizon: int) -> int:
    if instance.uses_due_dates:
        return job.due_date or 0
    least = instance.job_cost(job, job.release_date + job.processing_time)
    return next((time for time, cost in job.cost or () if cost > least), horizon)


def _dispatch(instance: BatchMachine, order: list[int], stretch: int | None, wait: bool) -> Batches:
    """With `wait`, jobs are taken in order of urgency whether or not they have been released."""
    jobs = [instance.jobs[index] for index in order]
    releases = [0 if wait else job.release_date for job in jobs]
    coming = sorted(range(len(jobs)), key=releases.__getitem__, reverse=True)
    waiting: list[int] = []
    free = [0] * min(instance.machines, len(jobs))
    batches, hopeless, now = [], [], 0
    may_give_up = instance.objective.endswith("jobs")
    while coming or waiting:
        now = max(now, free[0], 0 if waiting else releases[coming[-1]])
        while coming and releases[coming[-1]] <= now:
            heappush(waiting, coming.pop())
        first = jobs[waiting[0]]
        if may_give_up and first.deadline is None and now + first.processing_time > (first.due_date or 0):
            hopeless.append(order[heappop(waiting)])
            continue
        batch = _fill(instance, jobs, waiting, stretch)
        heapreplace(free, now + max(jobs[rank].processing_time for rank in batch))
        batches.append([order[rank] for rank in batch])
    late = [instance.jobs[index] for index in hopeless]
    waiting = list(range(len(late)))
    while waiting:
        batches.append([hopeless[rank] for rank in _fill(instance, late, waiting, None)])
    return batches


def _fill(instance: BatchMachine, jobs: list[Job], waiting: list[int], stretch: int | None) -> list[int]:
    """Take the next batch off the heap of waiting jobs."""
    batch = [heappop(waiting)]
    first, capacity = jobs[batch[0]], instance.capacity
    load, refused = first.size, list[int]()
    while waiting and len(refused) < (1 if load == capacity else PATIENCE):
        rank = heappop(waiting)
        job = jobs[rank]
        too_long = stretch is not None and job.processing_time > stretch * first.processing_time
        if too_long or job.family != first.family or (capacity is not None and load + job.size > capacity):
            refused.append(rank)
        else:
            batch.append(rank)
            load += job.size
    for rank in refused:
        heappush(waiting, rank)
    return batch
