"""Passing on what a solver has found while it runs, so that it outlives a solver that overstays."""

import math
import time
from collections.abc import Callable
from typing import Any

from sched_problems import Options, Schedule

PAUSE = 0.1
"""The least seconds between two reports of a kind."""


class Progress:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.bound: int | None = None
        """The best that the solver has announced."""
        self._told: int | None = None
        self._bound_at = self._schedule_at = -math.inf

    def proved(self, bound: int | None) -> None:
        if bound is not None and (self.bound is None or bound > self.bound):
            self.bound = bound
        if self.bound != self._told and time.monotonic() > self._bound_at + PAUSE:
            self._told, self._bound_at = self.bound, time.monotonic()
            self.options.report(self.bound)

    def found(self, read: Callable[[], Schedule[Any]]) -> None:
        if self.options.progress and time.monotonic() > self._schedule_at + PAUSE:
            self.options.report(self.bound, read())
            self._schedule_at = time.monotonic()
