"""Late jobs shipped in batches."""

from sched_problems.batch_delivery.instance import BatchDelivery, Job
from sched_problems.batch_delivery.schedule import Row, back_to_back, evaluate
from sched_problems.definition import Definition

PROBLEM = Definition("Late jobs shipped in batches", BatchDelivery, Row, evaluate)

__all__ = ["PROBLEM", "BatchDelivery", "Job", "Row", "back_to_back", "evaluate"]
