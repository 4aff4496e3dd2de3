"""The schedules in which no machine has two runs of a family, listed in full."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product

from crosscheck.audit.parallel_setup.as_printed import Machines, Run, by_setup_per_job, divisions, loads_of
from sched_problems.parallel_setup import ParallelSetup

Order = Callable[[Sequence[Run]], list[Run]]


def in_order(instance: ParallelSetup, order: Order = by_setup_per_job) -> Iterator[Machines]:
    """Every schedule whose runs are in `order`, by default relation (1), with the fuller machines first."""
    families, machines = instance.families, instance.machines
    for sizes in product(*(divisions(family, machines) for family in families)):
        shares = [[(f, size) for f, size in zip(families, share) if size] for share in zip(*sizes)]
        if loads_of(shares) == sorted(loads_of(shares), reverse=True):
            yield [order(share) for share in shares]
