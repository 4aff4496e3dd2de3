"""The default ranges of the `release-et` sweeps. Each gives 500 to 3,000 instances."""

SWEEPS = {
    "release-et": "jobs=1..2 d=0..4 p=1..2 r=0..2 alpha=1..2 beta=1..2",
}
