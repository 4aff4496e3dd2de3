"""Easier instances, whose optima bound that of a hard one. Each problem has its own in `bounds.py`."""

from msgspec import Struct

from sched_problems import IntegerInstance


class Relaxation(Struct, frozen=True):
    """An easier instance, with optimum v. The original's is at least (v + `offset`) / `divisor`."""

    instance: IntegerInstance
    offset: int = 0
    divisor: int = 1

    def bound(self, relaxed_bound: int) -> int:
        return -((relaxed_bound + self.offset) // -self.divisor)
