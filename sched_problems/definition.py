"""The record of a problem."""

from collections.abc import Callable
from typing import Any

from msgspec import Struct

from sched_problems.instance import IntegerInstance
from sched_problems.schedule import InfeasibleSchedule, Schedule


class Definition(Struct, frozen=True):
    title: str
    instance_type: type[IntegerInstance]
    row_type: type[Struct]
    cost_in_order: Callable[[Any, Schedule[Any]], int]
    """The evaluator proper. It takes the rows of each machine to be in processing order."""
    sorted_rows: Callable[[Any, Any], list[Any]]
    """Any rows, in the order of their times. Ties fall in a feasible order if there is one."""

    @property
    def name(self) -> str:
        return self.instance_type.problem

    @property
    def folder(self) -> str:
        """The name of the problem's folder in each package."""
        return self.name.replace("-", "_")

    def in_processing_order(self, instance: Any, schedule: Schedule[Any]) -> Schedule[Any]:
        return Schedule(tuple(self.sorted_rows(instance, schedule.rows)), schedule.due_date)

    def evaluated(self, instance: Any, schedule: Schedule[Any]) -> tuple[int, Schedule[Any]]:
        """The cost, and the schedule in processing order. Rows that pass as they are need no sorting."""
        try:
            return self.cost_in_order(instance, schedule), schedule
        except InfeasibleSchedule:
            ordered = self.in_processing_order(instance, schedule)
        return self.cost_in_order(instance, ordered), ordered

    def evaluate(self, instance: Any, schedule: Schedule[Any]) -> int:
        return self.evaluated(instance, schedule)[0]
