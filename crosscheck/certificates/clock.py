"""Sharing out the time that `certify` has."""

import time

from crosscheck.certificates.checker.budget import Budget, OverBudget

DEFAULT_SECONDS = 300.0
"""For everything together, if there is no time limit."""


class Clock:
    def __init__(self, seconds: float) -> None:
        self.deadline = time.monotonic() + seconds

    def left(self) -> float:
        return max(0.0, self.deadline - time.monotonic())

    def is_late(self) -> bool:
        return not self.left()


class TimedBudget(Budget):
    """The checker's usual limits, and a deadline too."""

    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self.deadline = clock.deadline

    def spend(self, steps: int, memory: int = 0) -> None:
        super().spend(steps, memory)
        if time.monotonic() > self.deadline:
            raise OverBudget("the time ran out")
