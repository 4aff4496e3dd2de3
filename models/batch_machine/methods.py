"""The records of the `batch-machine` models. Their times are rough fits to measurements."""

from models.batch_machine.horizon import most_moments
from models.limits import at_most_jobs, fits_floats, model_fits
from sched_problems import Estimate, Method
from sched_problems.batch_machine import BatchMachine
from sched_problems.method import why_not_64_bit


def _pairs(instance: BatchMachine) -> int:
    """At least the number of ways to choose a job and its leader."""
    count = instance.job_count
    alone = instance.capacity is not None and 2 * min(job.size for job in instance.jobs) > instance.capacity
    return count if alone else count * (count + 1) // 2


def _cpsat_terms(instance: BatchMachine) -> float:
    steps = sum(len(job.cost or ()) for job in instance.jobs)
    return instance.job_count**2 + 12 * _pairs(instance) + 6 * steps


def _costs_grow_steadily(instance: BatchMachine) -> bool:
    """On such sums the time-indexed MIP does better than CP-SAT, and on other objectives worse."""
    return not instance.is_maximum and not instance.objective.endswith("jobs")


def _cpsat_estimate(instance: BatchMachine) -> Estimate:
    growth = 4.0 if _costs_grow_steadily(instance) else 2.5
    terms = _cpsat_terms(instance)
    return Estimate(
        0.003 + 1e-5 * terms + min(500.0, 3e-7 * growth ** min(instance.job_count, 30)), 500 * terms
    )


def _mip_terms(instance: BatchMachine) -> float:
    return most_moments(instance) * (8 * _pairs(instance) + 8 * instance.job_count * instance.is_maximum)


def _mip_estimate(instance: BatchMachine) -> Estimate:
    terms = _mip_terms(instance)
    return Estimate(0.005 + (1e-7 if _costs_grow_steadily(instance) else 3e-6) * terms**1.5, 400 * terms)


def _small_capacity(instance: BatchMachine) -> str | None:
    """Past a million, one unit of size is within the solvers' tolerance."""
    capacity = instance.capacity or 0
    binding = 10**5 < capacity < sum(job.size for job in instance.jobs)
    return "its sizes are too large for a floating-point solver" if binding else None


def _jacksons_rule_holds(instance: BatchMachine) -> str | None:
    if instance.objective not in ("makespan", "max-lateness"):
        return "the objective is not makespan or max-lateness"
    if instance.machines > 1 or any(job.release_date or job.deadline is not None for job in instance.jobs):
        return "it has several machines, release dates or deadlines"
    return None


def _edd_terms(instance: BatchMachine) -> float:
    levels = len({job.processing_time for job in instance.jobs})
    return instance.job_count**2 + (12 + levels // 2) * _pairs(instance)


def _edd_estimate(instance: BatchMachine) -> Estimate:
    terms = _edd_terms(instance)
    return Estimate(0.005 + 2e-5 * terms + min(30.0, 1e-4 * 1.5 ** min(instance.job_count, 40)), 500 * terms)


METHODS = (
    Method(
        name="batch-machine/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.batch_machine.cpsat:solve",
        source="The definition, with an optional interval for each batch",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, model_fits(_cpsat_terms)),
        estimate=_cpsat_estimate,
        anytime=True,
    ),
    Method(
        name="batch-machine/mip",
        kind="reference",
        engine="mip",
        entry="models.batch_machine.mip:solve",
        source="The definition, time-indexed",
        complexity="exponential",
        domain="any instance",
        rules=(fits_floats, _small_capacity, model_fits(_mip_terms)),
        estimate=_mip_estimate,
        anytime=True,
    ),
    Method(
        name="batch-machine/exhaustive",
        kind="reference",
        engine="exhaustive",
        entry="models.batch_machine.exhaustive:solve",
        source="Every sequence of batches on every machine",
        complexity="exponential",
        domain="up to 12 jobs",
        rules=(at_most_jobs(12),),
        estimate=lambda i: Estimate(1e-4 + 3e-6 * 3.0**i.job_count, 3e3 * 3.0**i.job_count),
    ),
    Method(
        name="batch-machine/edd-leaders",
        kind="model",
        engine="cpsat",
        entry="models.batch_machine.edd_leaders:solve",
        source="Each batch is led by its first job due",
        complexity="exponential",
        domain="makespan or max-lateness with any sizes on one machine; no release dates or deadlines",
        rules=(_jacksons_rule_holds, why_not_64_bit, model_fits(_edd_terms)),
        estimate=_edd_estimate,
        anytime=True,
        assumes="batches run in order of their earliest due dates (Jackson's rule)",
    ),
)
