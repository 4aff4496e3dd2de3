"""From a function that builds a model to a method's entry point."""

import time
from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from msgspec import structs

from sched_problems import Answer, IntegerInstance, Options, Schedule

InstanceT = TypeVar("InstanceT", bound=IntegerInstance)


class Solvable(Protocol):
    def solve(self, options: Options) -> Answer: ...


def solver_for(
    formulate: Callable[[InstanceT, Schedule[Any] | None], Solvable],
) -> Callable[[InstanceT, Options], Answer]:
    """Building the model counts towards the time limit, and nothing is begun with no time left."""

    def solve(instance: InstanceT, options: Options) -> Answer:
        began, limit = time.monotonic(), options.time_limit
        if limit is not None and limit <= 0:
            return Answer("unknown", reason="no time was left to build the model")
        formulation = formulate(instance, options.start)
        left = None if limit is None else limit - (time.monotonic() - began)
        if left is not None and left <= 0:
            return Answer("unknown", reason="building the model took all the time")
        is_small = instance.magnitude() < 2**28
        return formulation.solve(structs.replace(options, time_limit=left, fits_32_bits=is_small))

    return solve
