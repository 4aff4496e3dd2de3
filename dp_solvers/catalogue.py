"""Each problem's methods and relaxations. Importing them loads no kernel."""

from collections.abc import Callable, Iterator
from typing import Any

from dp_solvers.batch_delivery import bounds as batch_delivery_bounds
from dp_solvers.batch_delivery import methods as batch_delivery
from dp_solvers.batch_machine import bounds as batch_machine_bounds
from dp_solvers.batch_machine import methods as batch_machine
from dp_solvers.common_due_date import methods as common_due_date
from dp_solvers.group_et import bounds as group_et_bounds
from dp_solvers.group_et import methods as group_et
from dp_solvers.parallel_setup import bounds as parallel_setup_bounds
from dp_solvers.parallel_setup import methods as parallel_setup
from dp_solvers.relaxation import Relaxation
from dp_solvers.release_et import bounds as release_et_bounds
from dp_solvers.release_et import methods as release_et
from sched_problems import IntegerInstance, Method

_RECORDS = (group_et, release_et, batch_delivery, parallel_setup, batch_machine, common_due_date)
_RELAXATIONS: dict[str, Callable[[Any], Iterator[Relaxation]]] = {
    "batch-delivery": batch_delivery_bounds.relaxations,
    "batch-machine": batch_machine_bounds.relaxations,
    "group-et": group_et_bounds.relaxations,
    "parallel-setup": parallel_setup_bounds.relaxations,
    "release-et": release_et_bounds.relaxations,
}


def methods_for(problem: str) -> tuple[Method, ...]:
    """The problem's algorithms, the exact ones first."""
    own = (method for module in _RECORDS for method in module.METHODS if method.problem == problem)
    return tuple(sorted(own, key=lambda method: not method.is_exact))


def relaxations_of(instance: IntegerInstance) -> Iterator[Relaxation]:
    """Easier instances, whose optima bound that of this one."""
    return _RELAXATIONS[instance.problem](instance)
