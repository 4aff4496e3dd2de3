"""Machines that run several jobs at once. A batch lasts as long as its longest job."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import Literal, get_args

from msgspec import Struct

from sched_problems.instance import IntegerInstance
from sched_problems.quantities import Cost, Count, Size, Time, Weight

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
]
OBJECTIVES: tuple[Objective, ...] = get_args(Objective)


class Job(Struct, frozen=True, gc=False):
    """`cost` is a step function: (time, cost) pairs in which neither part decreases."""

    id: str
    processing_time: Time
    due_date: Time | None = None
    weight: Weight = 1
    size: Size = 1
    release_date: Time = 0
    deadline: Time | None = None
    cost: tuple[tuple[Time, Cost], ...] | None = None


class BatchMachine(IntegerInstance, frozen=True, kw_only=True):
    problem = "batch-machine"

    objective: Objective
    capacity: Size | None = None
    machines: Count = 1
    max_batches: Count | None = None
    jobs: tuple[Job, ...]

    @property
    def job_count(self) -> int:
        return len(self.jobs)

    @property
    def is_maximum(self) -> bool:
        """Whether the objective is the largest of the jobs' costs rather than their sum."""
        return self.objective in ("makespan", "max-lateness", "max-cost")

    @property
    def uses_due_dates(self) -> bool:
        return self.objective == "max-lateness" or "tard" in self.objective

    @property
    def uses_weights(self) -> bool:
        return self.objective.startswith("weighted")

    @property
    def uses_step_costs(self) -> bool:
        return self.objective.endswith("cost")

    @property
    def horizon(self) -> int:
        """No batch ends later than this if each starts as soon as its machine and its jobs allow."""
        return max(job.release_date for job in self.jobs) + sum(job.processing_time for job in self.jobs)

    @property
    def objective_powers(self) -> tuple[int, int]:
        return int(not self.objective.endswith("jobs")), int(self.uses_weights or self.uses_step_costs)

    def job_cost(self, job: Job, end: int) -> int:
        """What the job contributes if it completes at `end`. It never decreases with `end`."""
        if self.uses_step_costs:
            steps = job.cost or ()
            reached = bisect_right(steps, end, key=lambda step: step[0])
            return steps[reached - 1][1] if reached else 0
        weight = job.weight if self.uses_weights else 1
        if not self.uses_due_dates:
            return weight * end
        lateness = end - (job.due_date or 0)
        if self.objective == "max-lateness":
            return lateness
        return weight * (int(lateness > 0) if self.objective.endswith("jobs") else max(0, lateness))

    def combine(self, costs: Iterable[int]) -> int:
        return max(costs) if self.is_maximum else sum(costs)

    def magnitude(self) -> int:
        horizon = self.horizon
        dates = max(max(job.due_date or 0, job.deadline or 0) for job in self.jobs)
        steps = sum(sum(job.cost[-1]) for job in self.jobs if job.cost)
        counts = (self.capacity or 0) + self.machines + (self.max_batches or 0)
        return dates + steps + counts + sum(job.size + (job.weight + 1) * (horizon + 1) for job in self.jobs)

    def simple_bound(self) -> int:
        return self.combine(self.job_cost(job, job.release_date + job.processing_time) for job in self.jobs)

    def fault(self) -> tuple[int | None, str] | None:
        if self.capacity == 0:
            return None, "capacity must be positive; leave it out for an unbounded machine"
        if self.max_batches is not None and self.machines > 1:
            return None, "max_batches is for one machine only; remove it or set machines to 1"
        needs_due_date, needs_cost = self.uses_due_dates, self.uses_step_costs
        for index, job in enumerate(self.jobs):
            if needs_due_date and job.due_date is None:
                return index, f"objective {self.objective} needs a due_date for every job"
            if needs_cost and job.cost is None:
                return index, f"objective {self.objective} needs a cost for every job"
            if job.cost and any(b[0] < a[0] or b[1] < a[1] for a, b in zip(job.cost, job.cost[1:])):
                return index, "cost must list [time, cost] pairs in which neither time nor cost decreases"
        return None
