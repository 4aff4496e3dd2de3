"""The smallest common due date at which the release dates cost nothing. `earliest_plan` finds it."""

from msgspec import structs

from dp_solvers.release_et.arrays import schedule_of
from dp_solvers.release_et.earliest_plan import plan_for
from dp_solvers.release_et.rules import why_not_common_due_date, why_not_common_weights
from sched_problems import Schedule, Unsupported
from sched_problems.method import why_not_64_bit
from sched_problems.release_et import ReleaseET, Row


def min_due_date(instance: ReleaseET) -> tuple[int, Schedule[Row], int]:
    """The due date, a schedule for it, and that schedule's cost. The instance's own due date is ignored."""
    released = structs.replace(instance, due_date=max(job.release_date for job in instance.jobs))
    if (
        reason := why_not_common_due_date(instance)
        or why_not_common_weights(instance)
        or why_not_64_bit(released)
    ):
        raise Unsupported(reason)
    lengths, (due_date, sequence, ends, cost) = plan_for(instance.jobs)
    return due_date, schedule_of(instance.jobs, sequence, ends - lengths[sequence], ends), cost
