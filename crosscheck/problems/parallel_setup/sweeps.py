"""The default ranges of the `parallel-setup` sweeps. Each gives 500 to 3,000 instances."""

SWEEPS = {
    "parallel-setup": "jobs=1..4 machines=1..3 setup_time=0..1 p=1..2",
}
