"""The record of the pattern model."""

from models.rules import limit_on_terms, why_not_exact_in_floats
from sched_problems import Estimate, Method
from sched_problems.batch_machine import BatchMachine

MOST_CAPACITY = 10_000


def why_not_packing_alone(instance: BatchMachine) -> str | None:
    if instance.objective != "makespan":
        return "the objective is not makespan"
    if instance.machines > 1:
        return "there is more than one machine"
    if len({job.release_date for job in instance.jobs}) > 1:
        return "the release dates differ"
    return "there are deadlines" if any(job.deadline is not None for job in instance.jobs) else None


def why_not_small_capacity(instance: BatchMachine) -> str | None:
    if instance.capacity is None or instance.capacity > MOST_CAPACITY:
        return f"the capacity is unbounded or over {MOST_CAPACITY:,}"
    return None


def _terms(instance: BatchMachine) -> float:
    """A few for each cut, of which each width has one for each size, at each time of each family."""
    sizes, levels = (
        {job.size for job in instance.jobs},
        {(j.family, j.processing_time) for j in instance.jobs},
    )
    return 3.0 * (instance.capacity or 0) * len(sizes) * len(levels)


def _estimate(instance: BatchMachine) -> Estimate:
    terms = _terms(instance)
    return Estimate(0.01 + 1e-5 * instance.job_count + 2e-6 * terms**1.5, 1000 * (terms + instance.job_count))


PATTERNS = Method(
    name="batch-machine/patterns",
    kind="model",
    engine="mip",
    entry="models.batch_machine.patterns:solve",
    source="After Dyckhoff (1981): counts of batches and of cuts, for each length",
    complexity="exponential in the capacity and the number of distinct times",
    domain="makespan on one oven with a capacity of up to 10,000; jobs released together, and no deadlines",
    rules=(why_not_packing_alone, why_not_small_capacity, why_not_exact_in_floats, limit_on_terms(_terms)),
    estimate=_estimate,
    anytime=True,
    assumes="jobs of one size and family can swap batches if both are long enough",
)
