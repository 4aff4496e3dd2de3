"""Schedules of `batch-delivery` and their evaluator."""

from collections.abc import Iterable, Sequence

from msgspec import Struct

from sched_problems.batch_delivery.instance import BatchDelivery, Job
from sched_problems.quantities import Time
from sched_problems.schedule import InfeasibleSchedule, Schedule, jobs_of_rows, require_one_at_a_time


class Row(Struct, frozen=True, gc=False):
    job: str
    start: Time
    end: Time
    delivery: Time


def back_to_back(
    instance: BatchDelivery, batches: Iterable[Sequence[Job]], start: int, due_date: int
) -> Schedule[Row]:
    """Run the batches with no idle time from `start`. A late job ships when its batch ends."""
    rows, time, due_date = [], int(start), int(due_date)
    for batch in batches:
        shipped = time + sum(job.processing_time for job in batch)
        for job in batch:
            end = time + job.processing_time
            rows.append(Row(job.id, time, end, due_date if end <= due_date else shipped))
            time = end
    return Schedule(tuple(rows), due_date if instance.due_date is None else None)


def sorted_rows(instance: BatchDelivery, rows: Iterable[Row]) -> list[Row]:
    """Jobs of no length at one instant go as the instance lists them, which a fixed sequence needs."""
    position = {job.id: index for index, job in enumerate(instance.jobs)}
    return sorted(rows, key=lambda row: (row.start, row.end, position.get(row.job, -1)))


def cost_in_order(instance: BatchDelivery, schedule: Schedule[Row]) -> int:
    rows, show = schedule.rows, instance.show_time
    due_date = _due_date(instance, schedule)
    jobs = jobs_of_rows(instance.jobs, rows)
    require_one_at_a_time(instance, jobs, rows)
    if instance.fixed_sequence:
        _require_fixed_sequence(instance, rows)
    cost = 0
    for job, row in zip(jobs, rows):
        if row.end <= due_date and row.delivery != due_date:
            raise InfeasibleSchedule(
                f"job {job.id!r} is done by the due date, so it is delivered at {show(due_date)}, "
                f"not {show(row.delivery)}"
            )
        if row.delivery < row.end:
            raise InfeasibleSchedule(
                f"job {job.id!r} is delivered at {show(row.delivery)}, before it ends at {show(row.end)}"
            )
        cost += job.earliness_weight * (row.delivery - row.end)
        cost += job.tardiness_weight * (row.delivery - due_date)
    return cost + instance.delivery_cost * len({row.delivery for row in rows if row.delivery > due_date})


def _due_date(instance: BatchDelivery, schedule: Schedule[Row]) -> int:
    if instance.due_date is not None:
        if schedule.due_date not in (None, instance.due_date):
            raise InfeasibleSchedule("the schedule moves a due date that the instance fixes")
        return instance.due_date
    if schedule.due_date is None or schedule.due_date < 0:
        raise InfeasibleSchedule(
            "the instance leaves the due date open, so the schedule needs a due_date >= 0"
        )
    return schedule.due_date


def _require_fixed_sequence(instance: BatchDelivery, rows: Sequence[Row]) -> None:
    time = 0
    for job, row in zip(instance.jobs, rows):
        if (row.job, row.start) != (job.id, time):
            raise InfeasibleSchedule(
                f"the fixed sequence runs job {job.id!r} next, at {instance.show_time(time)}"
            )
        time = row.end
