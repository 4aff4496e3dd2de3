"""The Gantt chart of a `batch-machine` schedule."""

from collections.abc import Callable

from crosscheck.drawing.chart import Bar, Chart, Mark
from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Job, Row

Plan = list[list[list[Job]]]
"""The batches of each machine, in order."""


def plan_of(instance: BatchMachine, schedule: Schedule[Row]) -> Plan:
    jobs = {job.id: job for job in instance.jobs}
    machines: dict[int, dict[int, list[Job]]] = {}
    for row in schedule.rows:
        machines.setdefault(row.machine, {}).setdefault(row.batch, []).append(jobs[row.job])
    return [list(batches.values()) for batches in machines.values()]


def length_of(batch: list[Job]) -> int:
    return max(job.processing_time for job in batch)


def _series(instance: BatchMachine, schedule: Schedule[Row]) -> Callable[[Row], str]:
    """Colours tell families apart, or else batches. A plain machine has neither, and so no legend."""
    if instance.has_families:
        families = {job.id: job.family or "no family" for job in instance.jobs}
        return lambda row: families[row.job]
    if len({(row.machine, row.batch) for row in schedule.rows}) < len(schedule.rows):
        return lambda row: f"batch {row.batch}"
    return lambda row: row.job


def chart(instance: BatchMachine, schedule: Schedule[Row]) -> Chart:
    """Dates before 0 or far beyond the schedule are left out, since they would squeeze it into a sliver."""
    lanes = {machine: lane for lane, machine in enumerate(sorted({row.machine for row in schedule.rows}))}
    series = _series(instance, schedule)
    bars = [Bar(lanes[row.machine], row.start, row.end, row.job, series(row)) for row in schedule.rows]
    marks = {Mark(job.release_date, "release") for job in instance.jobs if job.release_date}
    marks |= {Mark(job.deadline, "deadline") for job in instance.jobs if job.deadline is not None}
    if instance.uses_due_dates:
        marks |= {Mark(job.due_date or 0, "due date") for job in instance.jobs}
    reach = 2 * max(row.end for row in schedule.rows) + 1
    shown = sorted(
        (mark for mark in marks if 0 <= mark.time <= reach), key=lambda mark: (mark.time, mark.kind)
    )
    return Chart([f"machine {machine}" for machine in lanes], bars, shown)
