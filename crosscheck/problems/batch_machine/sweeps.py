"""The default ranges of the `batch-machine` sweeps. Each gives 500 to 3,000 instances."""

from crosscheck.problems.profile import DefaultSweep
from sched_problems.batch_machine import BatchMachine

_STEP = " steps=1 step_time=2..3 cost=1"
_STEPS = " steps=1 step_time=2..3 cost=1..2"

SWEEPS = {
    "batch-machine": DefaultSweep("jobs=1..2 capacity=1..2 p=1..2 d=1..2 w=1..2 r=0..1" + _STEP),
    "batch-machine/unbounded-makespan": DefaultSweep("jobs=1..4 machines=1..2 p=1..4"),
    "batch-machine/unbounded-sum": DefaultSweep("jobs=1..3 p=1..2 d=2..3 w=1..2" + _STEP),
    "batch-machine/unbounded-tardy-jobs": DefaultSweep("jobs=1..3 p=1..3 d=1..3"),
    "batch-machine/unbounded-weighted-tardy-jobs": DefaultSweep("jobs=1..3 p=1..2 d=1..3 w=1..2"),
    "batch-machine/unbounded-completion": DefaultSweep("jobs=1..3 p=1..4 w=1..3"),
    "batch-machine/unbounded-lateness": DefaultSweep("jobs=1..3 p=1..3 d=1..3"),
    "batch-machine/unbounded-max-cost": DefaultSweep("jobs=1..3 p=1..3 d=1..3" + _STEPS),
    "batch-machine/unbounded-mirror": DefaultSweep("jobs=1..3 p=1..3 r=0..3"),
    "batch-machine/unbounded-parallel": DefaultSweep("jobs=1..3 machines=2 p=1..2 d=2..3 w=1..2" + _STEP),
    "batch-machine/bounded-makespan": DefaultSweep("jobs=1..5 capacity=1..4 p=1..3"),
    "batch-machine/deferred-batches": DefaultSweep("jobs=1..4 capacity=2..3 p=2..5"),
    "batch-machine/distinct-times": DefaultSweep("jobs=1..4 capacity=2..3 p=2..5"),
    "batch-machine/few-batches-sum": DefaultSweep(
        "jobs=1..3 capacity=2 max_batches=2 p=1..2 d=2..3 w=1..2" + _STEP
    ),
    "batch-machine/few-batches-max": DefaultSweep(
        "jobs=1..3 capacity=2 max_batches=2 p=1..3 d=1..3" + _STEPS
    ),
    "batch-machine/spt": DefaultSweep("jobs=1..4 capacity=1 machines=1..3 p=1..4"),
    "batch-machine/wspt": DefaultSweep("jobs=1..3 capacity=1 p=1..4 w=1..3"),
    "batch-machine/edd": DefaultSweep("jobs=1..3 capacity=1 p=1..3 d=1..4"),
    "batch-machine/lawler-rule": DefaultSweep("jobs=1..3 capacity=1 p=1..2 d=1..3" + _STEPS),
    "batch-machine/moore-hodgson": DefaultSweep("jobs=1..3 capacity=1 p=1..3 d=1..3"),
    "batch-machine/lawler-moore": DefaultSweep("jobs=1..3 capacity=1 p=1..2 d=1..3 w=1..2"),
    "batch-machine/lawler-decomposition": DefaultSweep("jobs=1..3 capacity=1 p=1..3 d=1..3"),
    "batch-machine/lagrangian": DefaultSweep("jobs=1..3 capacity=1 p=1..2 d=2..3 w=1..2" + _STEP),
    "batch-machine/branch-and-bound": DefaultSweep("jobs=1..3 capacity=3 p=1..2 size=1..2 d=1..3"),
    "batch-machine/carlier": DefaultSweep("jobs=1..3 capacity=1 p=1..2 r=0..1 d=1..3" + _STEP),
    "batch-machine/covering": DefaultSweep("jobs=1..3 capacity=2 machines=2 p=1..2 size=1..2 d=2..3" + _STEP),
    "batch-machine/packing": DefaultSweep("jobs=1..3 capacity=3..4 p=1..3 size=1..3"),
    "batch-machine/patterns": DefaultSweep("jobs=1..3 capacity=3..4 p=1..3 size=1..3"),
    "batch-machine/edd-leaders": DefaultSweep("jobs=1..3 capacity=3 p=1..2 size=1..2 d=1..2"),
}


def unused_fields(instance: BatchMachine) -> list[str]:
    used = {
        "due_date": instance.uses_due_dates,
        "weight": instance.uses_weights,
        "cost": instance.uses_step_costs,
    }
    return [field for field in used if not used[field]]
