"""The chart of any schedule, feasible or not. It loads no solver and no generator."""

from collections.abc import Callable
from typing import Any

from msgspec import structs

from crosscheck.drawing.chart import Bar, Chart
from crosscheck.formats.exact import scale_of
from crosscheck.problems.batch_delivery import chart as batch_delivery
from crosscheck.problems.batch_machine import chart as batch_machine
from crosscheck.problems.group_et import chart as group_et
from crosscheck.problems.parallel_setup import chart as parallel_setup
from crosscheck.problems.release_et import chart as release_et
from sched_problems import InfeasibleSchedule, IntegerInstance, Schedule, evaluate, in_processing_order
from sched_problems.quantities import Quantity

_CHARTS: dict[str, Callable[[Any, Schedule[Any]], Chart]] = {
    "batch-delivery": batch_delivery.chart,
    "batch-machine": batch_machine.chart,
    "group-et": group_et.chart,
    "parallel-setup": parallel_setup.chart,
    "release-et": release_et.chart,
}


def chart_of(instance: IntegerInstance, schedule: Schedule[Any]) -> Chart:
    """The rows may come in any order. Rows that make no sense, such as unknown jobs', are drawn bare."""
    try:
        chart = _CHARTS[instance.problem](instance, in_processing_order(instance, schedule))
    except (LookupError, ValueError):
        try:
            evaluate(instance, schedule)
        except InfeasibleSchedule:
            bars = [Bar(0, row.start, row.end, structs.astuple(row)[0]) for row in schedule.rows]
            chart = Chart(["rows"], bars, [])
        else:
            raise
    title = f"{instance.name} ({instance.problem})" if instance.name else instance.problem
    return structs.replace(chart, title=title, scale=scale_of(Quantity.TIME, instance.units))
