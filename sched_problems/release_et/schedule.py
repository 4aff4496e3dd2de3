"""Schedules of `release-et` and their evaluator."""

from collections.abc import Iterable

from msgspec import Struct

from sched_problems.quantities import Time
from sched_problems.release_et.instance import Job, ReleaseET
from sched_problems.schedule import InfeasibleSchedule, Schedule, jobs_of_rows, require_one_at_a_time
from sched_problems.weights import deviation_cost


class Row(Struct, frozen=True, gc=False):
    job: str
    start: Time
    end: Time


def ending_at(jobs: Iterable[Job], ends: Iterable[int]) -> Schedule[Row]:
    """The schedule in which each job completes at the given time. The jobs may come in any order."""
    rows = [Row(job.id, int(end) - job.processing_time, int(end)) for job, end in zip(jobs, ends)]
    return Schedule(tuple(sorted(rows, key=lambda row: row.start + row.end)))


def sorted_rows(instance: ReleaseET, rows: Iterable[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: (row.start, row.end))


def cost_in_order(instance: ReleaseET, schedule: Schedule[Row]) -> int:
    rows = schedule.rows
    jobs = jobs_of_rows(instance.jobs, rows)
    require_one_at_a_time(instance, jobs, rows)
    for job, row in zip(jobs, rows):
        if row.start < job.release_date:
            raise InfeasibleSchedule(
                f"job {job.id!r} starts at {instance.show_time(row.start)}, "
                f"before its release date {instance.show_time(job.release_date)}"
            )
    return sum(deviation_cost(job, row.end, instance.due_date_of(job)) for job, row in zip(jobs, rows))
