"""Groups around a common due date."""

from sched_problems.definition import Definition
from sched_problems.group_et.instance import Group, GroupET, Job
from sched_problems.group_et.schedule import Row, back_to_back, cost_in_order, sorted_rows

PROBLEM = Definition("Groups around a common due date", GroupET, Row, cost_in_order, sorted_rows)
evaluate = PROBLEM.evaluate

__all__ = ["PROBLEM", "Group", "GroupET", "Job", "Row", "back_to_back", "evaluate"]
