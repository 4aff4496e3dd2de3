"""The default ranges of the `release-et` sweeps. Each gives 500 to 3,000 instances."""

from crosscheck.problems.profile import DefaultSweep

_WEIGHTS = "earliness_weight", "tardiness_weight"

SWEEPS = {
    "release-et": DefaultSweep("jobs=1..2 d=0..3 p=1..2 r=0..2 alpha=1..2 beta=1..2"),
    "release-et/unit": DefaultSweep("jobs=1..4 d=0..4 p=1 r=0..2 alpha=1..2 beta=1..2", _WEIGHTS),
    "release-et/non-restrictive": DefaultSweep(
        "jobs=1..3 d=3..5 p=1..2 r=0..2 alpha=1..2 beta=1..2", _WEIGHTS
    ),
    "release-et/lagrangian": DefaultSweep("jobs=1..3 d=0..4 p=1..2 alpha=1..2 beta=1..2"),
    "release-et/matching": DefaultSweep("jobs=1..3 d=1..3 p=1 r=0..1 alpha=1..2 beta=1..2"),
}
