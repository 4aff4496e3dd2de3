"""PyJobShop, with its default solver, CP-SAT, which brings its own bounds.

It has no batches, blocks or deliveries, and one weight for each job.
"""

import time
from typing import Any

from sched_problems import IntegerInstance
from sched_problems.batch_machine import BatchMachine
from sched_problems.parallel_setup import ParallelSetup

OBJECTIVES = {
    "makespan": "weight_makespan",
    "max-lateness": "weight_max_tardiness",
    "weighted-completion": "weight_total_tardiness",
    "weighted-tardy-jobs": "weight_tardy_jobs",
    "weighted-tardiness": "weight_total_tardiness",
}


def states(instance: IntegerInstance) -> bool:
    if isinstance(instance, BatchMachine):
        return instance.capacity == 1 and instance.objective in OBJECTIVES
    return isinstance(instance, ParallelSetup) and instance.allow_splitting


def solve(instance: Any, time_limit: float) -> tuple[int | None, float]:
    from pyjobshop import Model, SolveStatus

    began, model, shift = time.perf_counter(), Model(), 0
    machines = [model.add_machine() for _ in range(instance.machines)]

    def add(length: int, earliest_start: int, **job: Any) -> Any:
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
    else:
        # Lateness is tardiness when every due date is so much earlier that some job must be tardy.
        shift = min(0, instance.unhindered_cost()) if instance.objective == "max-lateness" else 0
        for job in instance.jobs:
            due_date = job.due_date + shift if instance.uses_due_dates else 0
            weight = job.weight if instance.uses_weights else 1
            add(job.processing_time, job.release_date, weight=weight, due_date=due_date)
        model.set_objective(**{OBJECTIVES[instance.objective]: 1})
    result = model.solve(time_limit=time_limit, display=False, num_workers=1)
    proved = result.status == SolveStatus.OPTIMAL
    return round(result.objective) + shift if proved else None, time.perf_counter() - began
