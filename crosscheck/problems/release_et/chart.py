"""The Gantt chart of a `release-et` schedule."""

from crosscheck.drawing.chart import Bar, Chart, Mark
from sched_problems import Schedule
from sched_problems.release_et import ReleaseET, Row


def chart(instance: ReleaseET, schedule: Schedule[Row]) -> Chart:
    bars = [Bar(0, row.start, row.end, row.job, row.job) for row in schedule.rows]
    releases = sorted({job.release_date for job in instance.jobs} - {0})
    due_dates = sorted({instance.due_date_of(job) for job in instance.jobs})
    marks = [Mark(time, "due date") for time in due_dates] + [Mark(time, "release") for time in releases]
    return Chart(["machine"], bars, marks)
