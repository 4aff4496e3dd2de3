"""The default ranges of the `batch-delivery` sweeps. Each gives 500 to 3,000 instances."""

SWEEPS = {
    "batch-delivery": "jobs=1..2 d=0..4 delivery_cost=0..2 p=1..3 alpha=1..2 beta=1..2",
}
