"""The smallest non-restrictive due date of a `release-et` instance."""

import time

from msgspec import structs

from crosscheck.errors import InputError, MethodFault
from crosscheck.running.attempt import checked
from sched_problems import Answer, CheckedAnswer, IntegerInstance, Schedule, Unsupported
from sched_problems.release_et import ReleaseET

METHOD = "release-et/min-due-date"


def smallest_due_date(instance: IntegerInstance) -> CheckedAnswer:
    """The instance's own due date is ignored. The schedule carries the one found, and is checked at it."""
    from dp_solvers.release_et.min_due_date import min_due_date

    if not isinstance(instance, ReleaseET):
        raise InputError(f"min-due-date takes a release-et instance, not {instance.problem}")
    began = time.perf_counter()
    try:
        due_date, schedule, cost = min_due_date(instance)
    except Unsupported as refusal:
        return CheckedAnswer(status="unsupported", method=METHOD, reason=str(refusal))
    jobs = tuple(
        job if job.due_date is None else structs.replace(job, due_date=None) for job in instance.jobs
    )
    moved = structs.replace(instance, due_date=due_date, jobs=jobs)
    made = checked(METHOD, moved, Answer.optimal(schedule, cost), 0.0)
    if made.fault:
        raise MethodFault(f"{METHOD} is at fault ({made.fault}): {made.detail}")
    return CheckedAnswer(
        status="optimal",
        method=METHOD,
        seconds=time.perf_counter() - began,
        schedule=Schedule(schedule.rows, due_date),
        objective=cost,
        lower_bound=cost,
        proved_by=METHOD,
    )
