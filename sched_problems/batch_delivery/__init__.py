"""Late jobs shipped in batches."""

from sched_problems.batch_delivery.instance import BatchDelivery, Job
from sched_problems.batch_delivery.schedule import Row, back_to_back, cost_in_order, sorted_rows
from sched_problems.definition import Definition

PROBLEM = Definition("Late jobs shipped in batches", BatchDelivery, Row, cost_in_order, sorted_rows)
evaluate = PROBLEM.evaluate

__all__ = ["PROBLEM", "BatchDelivery", "Job", "Row", "back_to_back", "evaluate"]
