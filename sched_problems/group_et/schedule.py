"""Schedules of `group-et` and their evaluator."""

from collections.abc import Iterable, Sequence

from msgspec import Struct

from sched_problems.group_et.instance import Group, GroupET, Job
from sched_problems.quantities import Time
from sched_problems.schedule import InfeasibleSchedule, Schedule, jobs_of_rows, require_one_at_a_time, spans
from sched_problems.weights import deviation_cost


class Row(Struct, frozen=True, gc=False):
    job: str
    group: str
    start: Time
    end: Time


def back_to_back(sequence: Iterable[tuple[Group, Iterable[Job]]], start: int) -> Schedule[Row]:
    """Run each group's setup and then its jobs, with no idle time, from `start`."""
    rows, time = [], int(start)
    for group, jobs in sequence:
        time += group.setup_time
        for job in jobs:
            rows.append(Row(job.id, group.id, time, time + job.processing_time))
            time += job.processing_time
    return Schedule(tuple(rows))


def sorted_rows(instance: GroupET, rows: Sequence[Row]) -> list[Row]:
    """Jobs of no length at one instant go as their groups do, each from its setup to its last end."""
    setup = {group.id: group.setup_time for group in instance.groups}
    span = spans((row.group, row.start - setup.get(row.group, 0), row.end) for row in rows)
    return sorted(rows, key=lambda row: (row.start, row.end, span[row.group], row.group))


def cost_in_order(instance: GroupET, schedule: Schedule[Row]) -> int:
    rows = schedule.rows
    jobs = jobs_of_rows(instance.jobs, rows)
    require_one_at_a_time(instance, jobs, rows)
    group_of = {job.id: group for group in instance.groups for job in group.jobs}
    begun: set[str] = set()
    current, free = None, 0
    for row in rows:
        group = group_of[row.job]
        if row.group != group.id:
            raise InfeasibleSchedule(f"job {row.job!r} belongs to group {group.id!r}, not {row.group!r}")
        if group is not current:
            if group.id in begun:
                raise InfeasibleSchedule(f"job {row.job!r} is parted from the rest of group {group.id!r}")
            if row.start < free + group.setup_time:
                raise InfeasibleSchedule(
                    f"job {row.job!r} starts at {instance.show_time(row.start)}, but the setup of group "
                    f"{group.id!r} cannot end before {instance.show_time(free + group.setup_time)}"
                )
            begun.add(group.id)
        current, free = group, row.end
    return sum(deviation_cost(job, row.end, instance.due_date) for job, row in zip(jobs, rows))
