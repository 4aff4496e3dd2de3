"""The default ranges of the `parallel-setup` sweeps. Each gives 500 to 3,000 instances."""

from crosscheck.problems.profile import DefaultSweep

SWEEPS = {
    "parallel-setup": DefaultSweep("jobs=1..4 machines=1..3 setup_time=0..1 p=1..2"),
    "parallel-setup/one-machine": DefaultSweep("jobs=1..4 machines=1 setup_time=0..2 p=1..2"),
    "parallel-setup/pgt": DefaultSweep("jobs=1..4 machines=1..3 setup_time=0..2 p=1..2"),
    "parallel-setup/alg": DefaultSweep("jobs=1..4 machines=1..3 setup_time=0..2 p=1..2"),
    "parallel-setup/branch-and-bound": DefaultSweep("jobs=1..4 machines=2..3 setup_time=0..2 p=1..2"),
    "parallel-setup/engine": DefaultSweep("jobs=1..4 machines=2..3 setup_time=0..1 p=1..2"),
}
