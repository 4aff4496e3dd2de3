"""PyJobShop has tasks that run one at a time and one weight for each job, so no batches or group blocks."""

import time
from typing import Any

from sched_problems import IntegerInstance
from sched_problems.batch_machine import BatchMachine
from sched_problems.group_et import GroupET
from sched_problems.parallel_setup import ParallelSetup
from sched_problems.release_et import ReleaseET
from sched_problems.weights import common_weights

OBJECTIVES = {
    "completion": "weight_total_flow_time",
    "jobs": "weight_tardy_jobs",
    "tardiness": "weight_total_tardiness",
}


def states(instance: IntegerInstance) -> bool:
    if isinstance(instance, GroupET | ReleaseET):
        return len(getattr(instance, "groups", "1")) == 1 and common_weights(instance.jobs) is not None
    if isinstance(instance, BatchMachine):
        plain = all(job.size == 1 and not job.release_date and job.deadline is None for job in instance.jobs)
        one_at_a_time = instance.capacity == instance.machines == 1 and instance.max_batches is None
        return plain and one_at_a_time and instance.objective.rpartition("-")[2] in OBJECTIVES
    return isinstance(instance, ParallelSetup) and instance.allow_splitting


def solve(instance: Any, time_limit: float) -> tuple[int | None, float]:
    from pyjobshop import Model, SolveStatus

    began, model = time.perf_counter(), Model()
    machines = [model.add_machine() for _ in range(getattr(instance, "machines", 1))]

    def add(length: int, earliest_start: int = 0, **job: Any) -> Any:
        task = model.add_task(model.add_job(**job), earliest_start=earliest_start)
        for machine in machines:
            model.add_mode(task, machine, length)
        return task

    if isinstance(instance, ParallelSetup):
        tasks = [
            (f, add(f.processing_time, f.setup_time)) for f in instance.families for _ in range(f.job_count)
        ]
        for family, task in tasks:
            for machine, other in ((m, other) for m in machines for f, other in tasks if f is not family):
                model.add_setup_time(machine, other, task, family.setup_time)
        model.set_objective(weight_total_flow_time=1)
    elif isinstance(instance, BatchMachine):
        for job in instance.jobs:
            add(job.processing_time, weight=job.weight if instance.uses_weights else 1, due_date=job.due_date)
        model.set_objective(**{OBJECTIVES[instance.objective.rpartition("-")[2]]: 1})
    else:
        for job in instance.jobs:
            ready = job.release_date if isinstance(instance, ReleaseET) else instance.groups[0].setup_time
            add(job.processing_time, ready, due_date=instance.due_date)
        first = instance.jobs[0]
        model.set_objective(
            weight_total_earliness=first.earliness_weight, weight_total_tardiness=first.tardiness_weight
        )
    result = model.solve(time_limit=time_limit, display=False, num_workers=1)
    return round(
        result.objective
    ) if result.status == SolveStatus.OPTIMAL else None, time.perf_counter() - began
