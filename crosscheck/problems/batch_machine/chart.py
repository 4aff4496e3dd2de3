"""The Gantt chart of a `batch-machine` schedule."""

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


def chart(instance: BatchMachine, schedule: Schedule[Row]) -> Chart:
    """Dates far beyond the schedule are left out, since they would squeeze it into a sliver."""
    lanes = {machine: lane for lane, machine in enumerate(sorted({row.machine for row in schedule.rows}))}
    bars = [
        Bar(lanes[row.machine], row.start, row.end, row.job, f"batch {row.batch}") for row in schedule.rows
    ]
    marks = {Mark(job.release_date, "release") for job in instance.jobs if job.release_date}
    marks |= {Mark(job.deadline, "deadline") for job in instance.jobs if job.deadline is not None}
    if instance.uses_due_dates:
        marks |= {Mark(job.due_date or 0, "due date") for job in instance.jobs}
    reach = 2 * max(row.end for row in schedule.rows) + 1
    shown = sorted((mark for mark in marks if mark.time <= reach), key=lambda mark: (mark.time, mark.kind))
    return Chart([f"machine {machine}" for machine in lanes], bars, shown)
