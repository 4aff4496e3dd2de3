"""The Gantt chart of a `group-et` schedule."""

from crosscheck.drawing.chart import Bar, Chart, Mark
from sched_problems import Schedule
from sched_problems.group_et import GroupET, Row


def setup_bars(instance: GroupET, schedule: Schedule[Row]) -> list[Bar]:
    """Each setup, just before its group's first job. The schedule may be infeasible."""
    waiting = {group.id: group.setup_time for group in instance.groups}
    return [
        Bar(0, row.start - time, row.start, "setup", row.group, "setup")
        for row in schedule.rows
        if (time := waiting.pop(row.group, 0))
    ]


def chart(instance: GroupET, schedule: Schedule[Row]) -> Chart:
    jobs = [Bar(0, row.start, row.end, row.job, row.group) for row in schedule.rows]
    return Chart(["machine"], setup_bars(instance, schedule) + jobs, [Mark(instance.due_date, "due date")])
