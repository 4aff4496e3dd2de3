"""The records of the searches. Their times are rough fits to measurements."""

from dp_solvers.batch_machine.search.effort import (
    MAX_LAYER,
    MAX_REMEMBERED,
    PRICE_UNIT,
    rule_count,
    work_budget,
)
from sched_problems import Estimate, Method
from sched_problems.batch_machine import BatchMachine


def _plain_machine(instance: BatchMachine) -> str | None:
    if instance.machines > 1:
        return "it has more than one machine"
    if instance.max_batches is not None:
        return "it limits the number of batches"
    if any(job.release_date or job.deadline is not None for job in instance.jobs):
        return "it has release dates or deadlines"
    return None


def _local_search_estimate(instance: BatchMachine) -> Estimate:
    count, budget = instance.job_count, work_budget(instance)
    steps = sum(len(job.cost or ()) for job in instance.jobs)
    timings = 16 * count * min(instance.machines, count) if budget else 0
    seconds = 1e-5 * count * min(10, rule_count(instance)) + 2e-8 * budget + 1e-6 * steps
    return Estimate(seconds, 1500 * count + 200 * steps + timings)


def _sum_at_capacity_one(instance: BatchMachine) -> str | None:
    if instance.is_maximum:
        return "the objective is not a sum"
    sizes = [job.size for job in instance.jobs]
    if instance.capacity is None or 2 * min(sizes) <= instance.capacity:
        return "a batch can hold two jobs of the smallest size"
    return "a job is larger than the capacity" if max(sizes) > instance.capacity else None


def _cells(instance: BatchMachine) -> int:
    return instance.job_count * (instance.horizon + 1)


def _relaxation_fits(instance: BatchMachine) -> str | None:
    """A walk has at most one run per unit of time, whose cost and price are both within the magnitude."""
    if _cells(instance) > 5_000_000 or instance.job_count * _cells(instance) > 500_000_000:
        return "its table of jobs and times would be too large"
    if 2 * PRICE_UNIT * instance.magnitude() * (instance.horizon + 1) >= 2**60:
        return "its costs could overflow 64-bit integers"
    return None


def _lagrangian_estimate(instance: BatchMachine) -> Estimate:
    count, cells = instance.job_count, _cells(instance)
    layers = min(40 * MAX_LAYER, 500 * 2 ** min(count, 30) + 1e5 * count)
    return Estimate(0.005 + 1e-6 * cells + 3e-7 * count * cells, (count + 50) * cells + layers)


def _few_jobs_for_lateness(instance: BatchMachine) -> str | None:
    if instance.has_families:
        return "there are families that cannot share a batch"
    if instance.objective not in ("makespan", "max-lateness"):
        return "the objective is not makespan or max-lateness"
    if instance.job_count > 62:
        return "it has more than 62 jobs"
    if instance.job_count * instance.magnitude() >= 2**58:
        return "its loads could overflow 64-bit integers"
    return None


def _branch_and_bound_estimate(instance: BatchMachine) -> Estimate:
    count = instance.job_count
    return Estimate(0.002 + 1e-5 * 1.45**count, 5e7 + 150 * min(MAX_REMEMBERED, 2**count))


METHODS = (
    Method(
        name="batch-machine/local-search",
        kind="heuristic",
        entry="dp_solvers.batch_machine.search.local_search:solve",
        source="Dispatching rules, then threshold accepting",
        complexity="O(n log n) and a bounded number of moves",
        domain="any instance",
        estimate=_local_search_estimate,
    ),
    Method(
        name="batch-machine/lagrangian",
        kind="exact",
        entry="dp_solvers.batch_machine.search.lagrangian:solve",
        source="A recursion over sets of jobs, with a Lagrangian bound",
        complexity="O(n^2 P) a round, then exponential",
        domain="any sum at capacity 1 on one machine; no release dates, deadlines or max_batches",
        rules=(_sum_at_capacity_one, _plain_machine, _relaxation_fits),
        estimate=_lagrangian_estimate,
        anytime=True,
    ),
    Method(
        name="batch-machine/branch-and-bound",
        kind="exact",
        entry="dp_solvers.batch_machine.search.branch_and_bound:solve",
        source="Batches in due-date order, with a bin-packing bound",
        complexity="exponential",
        domain="makespan or max-lateness of up to 62 jobs of any sizes on one machine; "
        "no release dates, deadlines or max_batches",
        rules=(_few_jobs_for_lateness, _plain_machine),
        estimate=_branch_and_bound_estimate,
        anytime=True,
    ),
)
