"""The default ranges of the `group-et` sweeps. Each gives 500 to 3,000 instances."""

SWEEPS = {
    "group-et": "jobs=1..2 d=0..5 setup_time=0..1 p=1..2 alpha=1..2 beta=1..2",
}
