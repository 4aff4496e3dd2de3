"""The Gantt chart of a `batch-delivery` schedule."""

from crosscheck.drawing.chart import Bar, Chart, Mark
from sched_problems import Schedule
from sched_problems.batch_delivery import BatchDelivery, Row


def due_date_in(instance: BatchDelivery, schedule: Schedule[Row]) -> int:
    return (schedule.due_date or 0) if instance.due_date is None else instance.due_date


def chart(instance: BatchDelivery, schedule: Schedule[Row]) -> Chart:
    due_date = due_date_in(instance, schedule)
    deliveries = sorted({row.delivery for row in schedule.rows} - {due_date})
    series = {time: f"batch {number}" for number, time in enumerate(deliveries, 1)}
    bars = [Bar(0, row.start, row.end, row.job, series.get(row.delivery, "on time")) for row in schedule.rows]
    marks = [Mark(due_date, "due date"), *(Mark(time, "delivery") for time in deliveries)]
    return Chart(["machine"], bars, marks)
