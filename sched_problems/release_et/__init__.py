"""Release dates and a common due date."""

from sched_problems.definition import Definition
from sched_problems.release_et.instance import Job, ReleaseET
from sched_problems.release_et.schedule import Row, cost_in_order, ending_at, sorted_rows

PROBLEM = Definition("Release dates and a common due date", ReleaseET, Row, cost_in_order, sorted_rows)
evaluate = PROBLEM.evaluate

__all__ = ["PROBLEM", "Job", "ReleaseET", "Row", "ending_at", "evaluate"]
