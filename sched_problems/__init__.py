"""What the five problems are: instances, schedules, one exact evaluator each, and the records of methods.

Everything here is in integers. Files, decimals and defaults are dealt with in `crosscheck.formats`.
"""

from sched_problems.answer import Answer, CheckedAnswer, Status
from sched_problems.catalogue import PROBLEMS, evaluate, in_processing_order, problem_of
from sched_problems.definition import Definition
from sched_problems.instance import IntegerInstance, Units
from sched_problems.method import Estimate, Method, Options, Unsupported
from sched_problems.schedule import InfeasibleSchedule, Schedule

__all__ = [
    "PROBLEMS",
    "Answer",
    "CheckedAnswer",
    "Definition",
    "Estimate",
    "InfeasibleSchedule",
    "IntegerInstance",
    "Method",
    "Options",
    "Schedule",
    "Status",
    "Units",
    "Unsupported",
    "evaluate",
    "in_processing_order",
    "problem_of",
]
