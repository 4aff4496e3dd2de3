"""The dispatching rules of `batch-machine`."""

from collections.abc import Callable
from math import inf

from crosscheck.problems.dispatching import batches_by_list
from sched_problems.batch_machine import BatchMachine, Job


def rule_costs(instance: BatchMachine) -> list[int]:
    """SPT, LPT, WSPT, EDD and earliest deadline, each by first fit, and each with and without waiting."""
    jobs = instance.jobs
    keys: list[Callable[[Job], float]] = [lambda job: job.processing_time, lambda job: -job.processing_time]
    if instance.uses_weights:
        keys.append(lambda job: job.processing_time / job.weight if job.weight else inf)
    if instance.uses_due_dates:
        keys.append(lambda job: job.due_date or 0)
    if instance.uses_step_costs:
        keys.append(lambda job: job.cost[0][0] if job.cost else inf)
    if any(job.deadline is not None for job in jobs):
        keys.append(lambda job: inf if job.deadline is None else job.deadline)
    waiting = (False, True) if any(job.release_date for job in jobs) else (False,)
    orders = [sorted(jobs, key=key) for key in keys]
    costs = (_cost(instance, order, waits) for order in orders for waits in waiting)
    return [cost for cost in costs if cost is not None]


def _cost(instance: BatchMachine, order: list[Job], waits: bool) -> int | None:
    batches = batches_by_list(order, instance.capacity, instance.machines, waits)
    ends = [(job, end) for end, batch in batches for job in batch]
    if len(batches) > (instance.max_batches or inf) or any(
        job.size > (instance.capacity or inf) or (job.deadline is not None and end > job.deadline)
        for job, end in ends
    ):
        return None
    return instance.combine(instance.job_cost(job, end) for job, end in ends)
