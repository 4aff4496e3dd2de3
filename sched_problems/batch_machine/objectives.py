"""The objectives of a batching machine, and what a job costs under each if it ends at a given time."""

from bisect import bisect_right
from collections.abc import Callable
from typing import Literal, get_args

from sched_problems.batch_machine.job import Job

Objective = Literal[
    "makespan",
    "max-lateness",
    "total-completion",
    "weighted-completion",
    "tardy-jobs",
    "weighted-tardy-jobs",
    "total-tardiness",
    "weighted-tardiness",
    "total-cost",
    "max-cost",
    "max-tardiness",
]
OBJECTIVES: tuple[Objective, ...] = get_args(Objective)


def _tardiness(job: Job, end: int) -> int:
    return max(0, end - (job.due_date or 0))


def _step_cost(job: Job, end: int) -> int:
    steps = job.cost or ()
    reached = bisect_right(steps, end, key=lambda step: step[0])
    return steps[reached - 1][1] if reached else 0


JOB_COSTS: dict[Objective, Callable[[Job, int], int]] = {
    "makespan": lambda job, end: end,
    "max-lateness": lambda job, end: end - (job.due_date or 0),
    "total-completion": lambda job, end: end,
    "weighted-completion": lambda job, end: job.weight * end,
    "tardy-jobs": lambda job, end: int(end > (job.due_date or 0)),
    "weighted-tardy-jobs": lambda job, end: job.weight if end > (job.due_date or 0) else 0,
    "total-tardiness": _tardiness,
    "weighted-tardiness": lambda job, end: job.weight * _tardiness(job, end),
    "total-cost": _step_cost,
    "max-cost": _step_cost,
    "max-tardiness": _tardiness,
}
