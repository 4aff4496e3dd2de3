"""What the parts of the performance benchmark have in common."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from sched_problems import IntegerInstance


@dataclass(frozen=True)
class Figure:
    """One row of the table: a measurement beside its target."""

    subject: str
    measured: str
    target: str
    met: bool


@dataclass(frozen=True)
class Family:
    """Instances of growing size in one method's domain, for its growth curve.

    `sizes` are four or so at which the method takes from about a
    millisecond to about a second. The stated complexity makes its time grow like size ** `exponent` here.
    """

    make: Callable[[Random, int], IntegerInstance]
    sizes: tuple[int, ...]
    exponent: float


def seconds(action: Callable[[], object], repeats: int = 3) -> float:
    """The least processor time of a few runs, which other load on the machine disturbs little."""
    times = []
    for _ in range(repeats):
        began = time.process_time()
        action()
        times.append(time.process_time() - began)
    return min(times)
