"""Why an instance lies outside an algorithm's domain."""

from sched_problems.release_et import ReleaseET
from sched_problems.weights import common_weights


def why_not_common_due_date(instance: ReleaseET) -> str | None:
    return None if instance.has_common_due_date else "some jobs have due dates of their own"


def why_not_released_at_zero(instance: ReleaseET) -> str | None:
    return "it has release dates" if any(job.release_date for job in instance.jobs) else None


def why_not_common_weights(instance: ReleaseET) -> str | None:
    return None if common_weights(instance.jobs) else "the jobs have different weights"


def why_not_unit_times(instance: ReleaseET) -> str | None:
    unit = all(job.processing_time == 1 for job in instance.jobs)
    return None if unit else "the processing times are not all 1"


def why_not_non_restrictive(instance: ReleaseET) -> str | None:
    """The smallest non-restrictive due date lies within the total length of the last release date."""
    jobs, due_date, length = instance.jobs, instance.due_date, instance.length
    last_release = max(job.release_date for job in jobs)
    if due_date >= last_release + length or jobs[0].tardiness_weight == 0:
        return None
    if due_date < last_release - length:
        return "the due date is restrictive"
    from dp_solvers.release_et.earliest_plan import plan_for  # loads numba

    _, (smallest, *_) = plan_for(jobs)
    if due_date < smallest:
        return f"the due date is restrictive: it is before {instance.show_time(smallest)}"
    return None
