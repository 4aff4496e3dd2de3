"""Release dates and a common due date."""

from sched_problems.definition import Definition
from sched_problems.release_et.instance import Job, ReleaseET
from sched_problems.release_et.schedule import Row, ending_at, evaluate

PROBLEM = Definition("Release dates and a common due date", ReleaseET, Row, evaluate)

__all__ = ["PROBLEM", "Job", "ReleaseET", "Row", "ending_at", "evaluate"]
