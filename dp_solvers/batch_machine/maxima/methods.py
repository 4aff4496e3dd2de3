"""The records of the searches for a maximum objective. Their times are rough fits to measurements."""

from dp_solvers.batch_machine.rules import (
    why_not_deadline_free,
    why_not_free_batch_count,
    why_not_maximum,
    why_not_objective,
    why_not_one_job_at_a_time,
    why_not_one_machine,
    why_not_released_together,
)
from sched_problems import Estimate, Method
from sched_problems.batch_machine import BatchMachine
from sched_problems.method import Rule

MOST_JOBS = 2000
"""Beyond this a search in compiled code does not reach the end of even one schedule soon."""
MOST_COVERED_JOBS = 20


def why_not_at_most(count: int) -> Rule:
    return lambda instance: f"it has more than {count:,} jobs" if instance.job_count > count else None


def why_not_64_bit_totals(instance: BatchMachine) -> str | None:
    """The bounds add up the time of all the machines, and the sizes in up to eight parts of a batch."""
    room = (instance.capacity or 0) + sum(job.size for job in instance.jobs)
    if max(8 * room, instance.horizon * min(instance.machines, instance.job_count)) >= 2**58:
        return "its loads could overflow 64-bit integers"
    return None


def why_not_packing(instance: BatchMachine) -> str | None:
    if instance.machines > 1 and why_not_one_job_at_a_time(instance):
        return "there are several machines, and a batch can hold several jobs"
    return None


def _carlier_estimate(instance: BatchMachine) -> Estimate:
    count = instance.job_count
    return Estimate(2e-4 + 1e-4 * count, 1e6 + 2e4 * count)


def _packing_estimate(instance: BatchMachine) -> Estimate:
    count = instance.job_count
    growth = 1.035 if instance.machines == 1 else 1.001
    return Estimate(
        5e-4 + 1e-4 * count + min(100.0, 1e-4 * growth**count), 1e6 + min(3e8, 64 * 2.0 ** (count // 2))
    )


def _covering_estimate(instance: BatchMachine) -> Estimate:
    """Above that of the branch and bound, which calls on it when it pays."""
    count, usual = instance.job_count, _branch_and_bound_estimate(instance)
    return Estimate(usual.seconds + 1e-6 * 2**count, 1e6 + 1000 * 2**count)


def _branch_and_bound_estimate(instance: BatchMachine) -> Estimate:
    count = instance.job_count
    return Estimate(2e-3 + 5e-4 * count + min(200.0, 1e-3 * 1.1**count), min(1e9, 1e6 * count**2))


CARLIER = Method(
    name="batch-machine/carlier",
    kind="exact",
    entry="dp_solvers.batch_machine.maxima.carlier:solve",
    source="After Carlier (1982): branching on a critical job, within a bisection",
    complexity="O(n log n) a node; exponential at worst",
    domain="any maximum at capacity 1 on one machine, with release dates and deadlines; no max_batches",
    rules=(why_not_maximum, why_not_one_machine, why_not_one_job_at_a_time, why_not_free_batch_count),
    estimate=_carlier_estimate,
    anytime=True,
)
PACKING = Method(
    name="batch-machine/packing",
    kind="exact",
    entry="dp_solvers.batch_machine.maxima.packing:solve",
    source="Bin completion with dual feasible functions, within a bisection",
    complexity="exponential",
    domain=f"makespan of up to {MOST_JOBS:,} jobs released together, on one oven or at capacity 1 on any "
    "machines; no deadlines or max_batches",
    rules=(
        why_not_objective("makespan"),
        why_not_at_most(MOST_JOBS),
        why_not_packing,
        why_not_released_together,
        why_not_deadline_free,
        why_not_free_batch_count,
        why_not_64_bit_totals,
    ),
    estimate=_packing_estimate,
    anytime=True,
)
BRANCH_AND_BOUND = Method(
    name="batch-machine/branch-and-bound",
    kind="exact",
    entry="dp_solvers.batch_machine.maxima.branch_and_bound:solve",
    source="Batches in order from either end, bounded by bin completion, within a bisection",
    complexity="exponential",
    domain=f"any maximum, with up to {MOST_JOBS:,} jobs",
    rules=(why_not_maximum, why_not_at_most(MOST_JOBS), why_not_64_bit_totals),
    estimate=_branch_and_bound_estimate,
    anytime=True,
)
COVERING = Method(
    name="batch-machine/covering",
    kind="exact",
    entry="dp_solvers.batch_machine.maxima.covering:solve",
    source="A recursion over sets for one machine, then cover products, within a bisection",
    complexity="O(m n 2^n) a value at capacity 1, and O(3^n) at worst",
    domain=f"any maximum, with up to {MOST_COVERED_JOBS} jobs; no max_batches",
    rules=(
        why_not_maximum,
        why_not_at_most(MOST_COVERED_JOBS),
        why_not_free_batch_count,
        why_not_64_bit_totals,
    ),
    estimate=_covering_estimate,
    anytime=True,
)
METHODS = (CARLIER, PACKING, BRANCH_AND_BOUND, COVERING)


def best_for(instance: BatchMachine) -> Method | None:
    """The quickest of these searches that covers the instance, if any does."""
    covering = [method for method in METHODS if not method.refusal(instance)]
    return min(covering, key=lambda method: method.estimate(instance).seconds, default=None)
