"""The time limit of one solve, on the wall clock."""

import math
import time

from crosscheck.running.attempt import Attempt

MOST_OVERHEAD = 0.2
"""The share of the limit that starting processes, loading code and checking answers may take from the
methods. More than that is not charged, or a limit of a second would be spent before any of them began."""


class WallClock:
    """Compiling a kernel, which happens once for an installation, is never charged."""

    def __init__(self, limit: float | None) -> None:
        self.limit = math.inf if limit is None else limit
        self._began, self._in_methods = time.monotonic(), 0.0

    def charge(self, made: Attempt, wall_seconds: float) -> None:
        self._in_methods += made.seconds
        if made.compiled:
            self._began += wall_seconds - made.seconds

    def left(self) -> float:
        overhead = time.monotonic() - self._began - self._in_methods
        return max(0.0, self.limit - self._in_methods - min(overhead, MOST_OVERHEAD * self.limit))
