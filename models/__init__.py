"""The reference answers: a folder per problem with its CP-SAT, MIP, exhaustive and over-sets models.

Each folder lists its records in `methods.py`, with their `rules.py` and `estimates.py`.
"""

from models.batch_delivery.methods import METHODS as BATCH_DELIVERY
from models.batch_machine.methods import METHODS as BATCH_MACHINE
from models.group_et.methods import METHODS as GROUP_ET
from models.parallel_setup.methods import METHODS as PARALLEL_SETUP
from models.release_et.methods import METHODS as RELEASE_ET
from sched_problems import Method

__all__ = ["methods_for"]

_METHODS = (*GROUP_ET, *RELEASE_ET, *BATCH_DELIVERY, *PARALLEL_SETUP, *BATCH_MACHINE)


def methods_for(problem: str) -> tuple[Method, ...]:
    return tuple(method for method in _METHODS if method.problem == problem)
