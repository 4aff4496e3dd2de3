"""The records of the `release-et` algorithms."""

from sched_problems import Estimate, Method
from sched_problems.method import why_not_64_bit
from sched_problems.release_et import ReleaseET
from sched_problems.weights import common_weights

PAPER = "Valente and Alves (2003)"


def has_common_weights(instance: ReleaseET) -> str | None:
    return None if common_weights(instance.jobs) else "the jobs have different weights"


def _has_unit_times(instance: ReleaseET) -> str | None:
    unit = all(job.processing_time == 1 for job in instance.jobs)
    return None if unit else "the processing times are not all 1"


def _is_non_restrictive(instance: ReleaseET) -> str | None:
    """The smallest non-restrictive due date lies within the total length of the last release date."""
    jobs, due_date, length = instance.jobs, instance.due_date, instance.length
    last_release = max(job.release_date for job in jobs)
    if due_date >= last_release + length or jobs[0].tardiness_weight == 0:
        return None
    if due_date < last_release - length:
        return "the due date is restrictive"
    from dp_solvers.release_et.min_due_date import plan_for  # loads numba

    _, (smallest, *_) = plan_for(jobs)
    if due_date < smallest:
        return f"the due date is restrictive: it is before {instance.show_time(smallest)}"
    return None


METHODS = (
    Method(
        name="release-et/unit",
        kind="exact",
        entry="dp_solvers.release_et.unit:solve",
        source=f"{PAPER}, Algorithm 1",
        complexity="O(n log n)",
        domain="unit processing times, common weights",
        rules=(_has_unit_times, has_common_weights, why_not_64_bit),
        estimate=lambda instance: Estimate(2e-5 + 6e-7 * instance.job_count, 300 * instance.job_count),
    ),
    Method(
        name="release-et/non-restrictive",
        kind="exact",
        entry="dp_solvers.release_et.non_restrictive:solve",
        source=f"{PAPER}, Section 3, repaired",
        complexity="O(n log n)",
        domain="common weights, a non-restrictive due date",
        rules=(has_common_weights, why_not_64_bit, _is_non_restrictive),
        estimate=lambda instance: Estimate(3e-5 + 8e-7 * instance.job_count, 350 * instance.job_count),
    ),
    Method(
        name="release-et/heuristic",
        kind="heuristic",
        entry="dp_solvers.release_et.heuristic:solve",
        source=f"After the conclusion of {PAPER}, with local search",
        complexity="O(n log n)",
        domain="any instance",
        estimate=lambda i: Estimate(min(0.2, 1e-5 * i.job_count**3) + 1e-5 * i.job_count, 700 * i.job_count),
    ),
)
