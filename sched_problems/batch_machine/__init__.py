"""An oven that runs jobs together."""

from sched_problems.batch_machine.instance import BatchMachine
from sched_problems.batch_machine.job import Job
from sched_problems.batch_machine.objectives import OBJECTIVES, Objective
from sched_problems.batch_machine.schedule import Row, cost_in_order, earliest, sorted_rows
from sched_problems.definition import Definition

PROBLEM = Definition("An oven that runs jobs together", BatchMachine, Row, cost_in_order, sorted_rows)
evaluate = PROBLEM.evaluate

__all__ = ["OBJECTIVES", "PROBLEM", "BatchMachine", "Job", "Objective", "Row", "earliest", "evaluate"]
