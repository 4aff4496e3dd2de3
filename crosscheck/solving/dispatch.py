"""Running methods for one solve, here or in a process that can be ended, and charging them to its clock."""

import contextlib
import math
import time
from collections.abc import Callable
from typing import Any

from msgspec import structs

from crosscheck.errors import MethodFault
from crosscheck.running.attempt import Attempt, checked
from crosscheck.running.supervised import attempt, attempt_here, load
from crosscheck.solving.choice import Prospect
from crosscheck.solving.settings import SolveSettings
from crosscheck.solving.wall_clock import WallClock
from sched_problems import Answer, IntegerInstance, Options, Schedule

BRIEF_SECONDS = 0.5
"""A run expected to be shorter needs neither a starting schedule nor a process of its own."""
HUGE_JOB_COUNT = 100_000
"""Copying so many jobs to another process costs more than most of the runs that it would guard."""
EARLY_SHARE, MOST_EARLY_SECONDS = 0.04, 1.0
"""An anytime method is asked to stop this much early. It is ended once it is half as much over its turn."""


class Dispatcher:
    def __init__(self, settings: SolveSettings) -> None:
        self.settings, self.clock = settings, WallClock(settings.time_limit)
        self.has_child = False
        """Once the algorithms have a process, using it saves loading their compiler in this one too."""

    def prepare(self, candidate: Prospect, instance: IntegerInstance) -> None:
        """Load the candidate's code where it will run, so that the time left afterwards is all its own."""
        if self._runs_here(candidate, instance):
            with contextlib.suppress(Exception):  # it shows again in the attempt
                candidate.method.load()
        else:
            load(candidate.method)
            self.has_child |= candidate.method.engine == "native"

    def run(
        self,
        candidate: Prospect,
        instance: IntegerInstance,
        seconds: float,
        start: Schedule[Any] | None = None,
        heard: Callable[[Attempt], None] | None = None,
    ) -> Attempt:
        """One attempt, which keeps what the method reported if it is ended. `heard` is told of each report.

        Raises `MethodFault` if a schedule or a figure does not pass the evaluator.
        """
        method, settings, began = candidate.method, self.settings, time.monotonic()
        here = self._runs_here(candidate, instance)
        early = min(MOST_EARLY_SECONDS, EARLY_SHARE * seconds) if method.anytime else 0.0
        reports = _Reports(method.name, instance, heard)
        options = Options(
            time_limit=None if seconds == math.inf else seconds - early,
            threads=settings.threads,
            start=start if method.anytime else None,
            mip_solver=settings.mip_solver,
            progress=reports.add if method.anytime and (heard or (not here and seconds < math.inf)) else None,
        )
        if here:
            made = attempt_here(method, instance, options, settings.note)
        else:
            grace = 1.5 * early + 0.05 if method.is_exact else math.inf
            made = attempt(method, instance, options, settings.note, grace=grace)
        self.clock.charge(made, time.monotonic() - began)
        for claim in (made, reports.so_far):
            if claim.fault not in (None, "crash"):
                raise MethodFault(f"{method.name} is at fault ({claim.fault}): {claim.detail}")
        if made.timed_out and reports.so_far != Attempt(method=method.name):
            return structs.replace(reports.so_far, seconds=made.seconds, timed_out=True)
        return made

    def _runs_here(self, candidate: Prospect, instance: IntegerInstance) -> bool:
        if candidate.method.engine != "native":
            return False
        if instance.job_count >= HUGE_JOB_COUNT:
            return candidate.seconds <= min(20 * BRIEF_SECONDS, self.clock.limit / 50)
        return not self.has_child and candidate.seconds <= min(BRIEF_SECONDS, self.clock.limit / 50)


class _Reports:
    """The best schedule and bound that a running method has passed on, or its first fault."""

    def __init__(self, name: str, instance: IntegerInstance, heard: Callable[[Attempt], None] | None) -> None:
        self.instance, self.heard, self.so_far = instance, heard, Attempt(method=name)

    def add(self, answer: Answer) -> None:
        old = self.so_far
        if old.fault:
            return
        new = checked(old.method, self.instance, answer, 0.0)
        cheaper = new.cost is not None and (old.cost is None or new.cost < old.cost)
        bounds = [bound for bound in (old.lower_bound, new.lower_bound) if bound is not None]
        kept = new if cheaper or new.fault else old
        self.so_far = structs.replace(kept, lower_bound=max(bounds, default=None))
        if self.heard:
            self.heard(self.so_far)
