"""The records of the `batch-machine` algorithms."""

from dp_solvers.batch_machine.bounded.methods import METHODS as BOUNDED
from dp_solvers.batch_machine.capacity_one.methods import METHODS as CAPACITY_ONE
from dp_solvers.batch_machine.search.methods import METHODS as SEARCHES
from dp_solvers.batch_machine.unbounded.methods import METHODS as UNBOUNDED
from sched_problems import Method

METHODS: tuple[Method, ...] = (*UNBOUNDED, *BOUNDED, *CAPACITY_ONE, *SEARCHES)
