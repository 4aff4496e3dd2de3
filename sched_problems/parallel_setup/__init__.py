"""Families of identical jobs on parallel machines."""

from sched_problems.definition import Definition
from sched_problems.parallel_setup.instance import Family, ParallelSetup
from sched_problems.parallel_setup.schedule import Row, back_to_back, cost_in_order, sorted_rows

PROBLEM = Definition(
    "Families of identical jobs on parallel machines", ParallelSetup, Row, cost_in_order, sorted_rows
)
evaluate = PROBLEM.evaluate

__all__ = ["PROBLEM", "Family", "ParallelSetup", "Row", "back_to_back", "evaluate"]
