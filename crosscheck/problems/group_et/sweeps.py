"""The default ranges of the `group-et` sweeps. Each gives 500 to 3,000 instances."""

from crosscheck.problems.profile import DefaultSweep

_WEIGHTS = "earliness_weight", "tardiness_weight"

SWEEPS = {
    "group-et": DefaultSweep("jobs=1..2 d=0..5 setup_time=0..1 p=1..2 alpha=1..2 beta=1..2"),
    "group-et/identical": DefaultSweep(
        "jobs=1..4 d=0..9 setup_time=0..2 p=1..2 alpha=1..2 beta=1..2", ("processing_time", *_WEIGHTS)
    ),
    "group-et/single-group": DefaultSweep(
        "jobs=1..4 d=9..10 setup_time=0..1 p=1..3 alpha=1..2 beta=1..2", _WEIGHTS
    ),
    "group-et/common": DefaultSweep("jobs=1..3 d=12 setup_time=0..1 p=1..3 alpha=1..2 beta=1..2", _WEIGHTS),
    "group-et/common-restricted": DefaultSweep(
        "jobs=1..3 d=1..4 setup_time=0..1 p=1..2 alpha=1..2 beta=1..2", _WEIGHTS
    ),
    "group-et/a1": DefaultSweep("jobs=1..3 d=9 setup_time=0..1 p=1..2 alpha=1..2 beta=1..2"),
    "group-et/a2": DefaultSweep("jobs=1..3 d=9 setup_time=0..1 p=1..2 alpha=1..2 beta=1..2"),
    "group-et/a3": DefaultSweep("jobs=1..3 d=2..3 setup_time=0..1 p=1..2 alpha=1..2 beta=1..2"),
    "group-et/pruned": DefaultSweep("jobs=1..3 d=2..4 setup_time=1 p=1..2 alpha=1..2 beta=1..2"),
    "group-et/lagrangian": DefaultSweep("jobs=1..3 d=0..4 setup_time=1 p=1..2 alpha=1..2 beta=1..2"),
}
