"""The default ranges of the `batch-delivery` sweeps. Each gives 500 to 3,000 instances."""

from crosscheck.problems.profile import DefaultSweep

_WEIGHTS = "earliness_weight", "tardiness_weight"

SWEEPS = {
    "batch-delivery": DefaultSweep("jobs=1..2 d=0..4 delivery_cost=0..2 p=1..3 alpha=1..2 beta=1..2"),
    "batch-delivery/a1": DefaultSweep(
        "jobs=1..3 d=0..4 delivery_cost=0..3 p=1..3 alpha=1..2 beta=1..2", _WEIGHTS
    ),
    "batch-delivery/sized-batches": DefaultSweep(
        "jobs=1..3 d=0..4 delivery_cost=0..3 p=1..3 alpha=1..2 beta=1..2", _WEIGHTS
    ),
    "batch-delivery/positional": DefaultSweep(
        "jobs=1..4 delivery_cost=0..5 p=1..3 alpha=1..2 beta=1..2", _WEIGHTS
    ),
    "batch-delivery/equal-times": DefaultSweep(
        "jobs=1..4 d=0..7 delivery_cost=0..5 p=1..2 alpha=1..2 beta=1..2", ("processing_time", *_WEIGHTS)
    ),
    "batch-delivery/no-earliness": DefaultSweep(
        "jobs=1..3 d=0..5 delivery_cost=0..3 p=1..3 alpha=0 beta=1..2", _WEIGHTS
    ),
    "batch-delivery/fixed-sequence": DefaultSweep(
        "jobs=1..3 d=1..2 delivery_cost=1..2 p=1..2 alpha=1..2 beta=1..2"
    ),
    "batch-delivery/lagrangian": DefaultSweep("jobs=1..3 d=0..4 delivery_cost=0 p=1..2 alpha=1..2 beta=1..2"),
    "batch-delivery/engine": DefaultSweep("jobs=1..2 d=1..3 delivery_cost=0..2 p=1..3 alpha=1..2 beta=1..2"),
}
