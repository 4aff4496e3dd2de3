"""An oven that runs jobs together."""

from sched_problems.batch_machine.instance import OBJECTIVES, BatchMachine, Job, Objective
from sched_problems.batch_machine.schedule import Row, earliest, evaluate
from sched_problems.definition import Definition

PROBLEM = Definition("An oven that runs jobs together", BatchMachine, Row, evaluate)

__all__ = ["OBJECTIVES", "PROBLEM", "BatchMachine", "Job", "Objective", "Row", "earliest", "evaluate"]
