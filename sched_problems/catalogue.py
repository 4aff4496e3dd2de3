"""The list of problems."""

from typing import Any

from sched_problems import batch_delivery, batch_machine, group_et, parallel_setup, release_et
from sched_problems.definition import Definition
from sched_problems.instance import IntegerInstance
from sched_problems.schedule import Schedule

PROBLEMS: dict[str, Definition] = {
    package.PROBLEM.name: package.PROBLEM
    for package in (group_et, release_et, batch_delivery, parallel_setup, batch_machine)
}


def problem_of(instance: IntegerInstance) -> Definition:
    return PROBLEMS[instance.problem]


def evaluate(instance: IntegerInstance, schedule: Schedule[Any]) -> int:
    """The exact cost of a schedule, whose rows may come in any order.

    Raises `InfeasibleSchedule` if it breaks a rule.
    """
    return problem_of(instance).evaluate(instance, schedule)


def in_processing_order(instance: IntegerInstance, schedule: Schedule[Any]) -> Schedule[Any]:
    """The same schedule, with its rows by machine and then by time. It need not be feasible."""
    return problem_of(instance).in_processing_order(instance, schedule)
