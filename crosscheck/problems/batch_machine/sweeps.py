"""The default ranges of the `batch-machine` sweeps. Each gives 500 to 3,000 instances."""

from sched_problems.batch_machine import BatchMachine

SWEEPS = {
    "batch-machine": "jobs=1..2 capacity=1..2 machines=1..2 p=1..2 d=1..3 w=1..2 r=0..1 "
    "steps=1 step_time=1..3 cost=1..2",
}


def unused_fields(instance: BatchMachine) -> list[str]:
    used = {
        "due_date": instance.uses_due_dates,
        "weight": instance.uses_weights,
        "cost": instance.uses_step_costs,
    }
    return [field for field in used if not used[field]]
