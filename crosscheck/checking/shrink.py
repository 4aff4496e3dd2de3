"""From a failing instance to a small one with the same verdict."""

import contextlib
import re
import time
from random import Random
from typing import Any

from msgspec import Struct, structs

from crosscheck.checking.arena import Arena, Origin, Panel, Stage
from crosscheck.checking.arenas import arena_of
from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine, outcome_of
from crosscheck.checking.pace import SLOW_ANSWERS, Pace
from crosscheck.checking.relations import examine_large
from crosscheck.errors import InputError
from crosscheck.findings.outcome import Outcome
from crosscheck.findings.verdicts import Source, is_discrepancy
from crosscheck.generation.search import StopSearch, search

SHRINK_SECONDS = 10.0
"""For each of the ways to shrink."""
REDRAWS = 400
REDRAW_SECONDS = 2.0


class Failure(Struct, frozen=True):
    outcome: Outcome
    source: Source
    origin: Origin | None = None
    """Where Hypothesis drew it, `number` is how many examples it was asked for."""


def shrink(check: Check, failure: Failure) -> Outcome:
    """The failure as it was, if no smaller instance shows it again to more references."""
    found = failure.outcome
    assert found.instance is not None
    arena = arena_of(check)
    shrinker = _Shrinker(_hurried_arena(check) if found.timed_out else arena, failure)
    with contextlib.suppress(StopSearch):
        if check.phases[0] == "domain" and failure.origin:
            shrinker.retrace(failure.origin)
    with contextlib.suppress(StopSearch):
        shrinker.edit()
        if check.phases[0] == "explore" and arena.has_stages and failure.source != "large":
            shrinker.redraw()
    last_look = shrinker.outcome(arena, shrinker.smallest, structs.replace(shrinker.panel, breadth="quick"))
    return last_look if shrinker.is_alike(last_look) else found


def slows_down_towards(check: Check, instance: Any, pace: Pace) -> bool:
    """Whether the subject is slow on parts of an instance that it timed out on, as a search would be.

    Code that hangs is either quick on a part, or hangs there too.
    """
    arena, deadline, slow_answers = _hurried_arena(check), time.monotonic() + SHRINK_SECONDS, 0
    jobs = arena.job_count(instance)

    def times_out(part: Any) -> bool:
        nonlocal jobs, slow_answers
        if arena.job_count(part) >= jobs or slow_answers >= SLOW_ANSWERS or time.monotonic() > deadline:
            raise StopSearch
        (response,) = arena.responses([part])
        assert response is not None
        if response.attempt.timed_out:
            jobs = arena.job_count(part)
        else:
            slow_answers += pace.has_grown(response.effort)
        return response.attempt.timed_out

    with contextlib.suppress(StopSearch):
        arena.offer_smaller(instance, None, times_out)
    return slow_answers >= SLOW_ANSWERS


def _hurried_arena(check: Check) -> Arena[Any]:
    return arena_of(structs.replace(check, time_limit=min(check.time_limit, 1.0)))


class _Shrinker:
    def __init__(self, arena: Arena[Any], failure: Failure) -> None:
        self.arena, self.failure = arena, failure
        self.smallest = self._original = arena.instance_of(failure.outcome.instance or {})
        standings = failure.outcome.standings
        blamed = tuple(name for name, standing in standings.items() if standing == "at fault")
        is_first_blamed = next(iter(standings), None) in blamed
        self.panel = Panel("quick" if is_first_blamed else "one", also=blamed, trusted=tuple(standings))
        self._known = {repr(self._original): True}
        self._deadline = 0.0

    def outcome(self, arena: Arena[Any], instance: Any, panel: Panel) -> Outcome:
        if self.failure.source == "large" and isinstance(arena, BuiltInArena):
            return examine_large(arena, instance)
        return outcome_of(arena, examine(arena, instance, panel))

    def is_alike(self, outcome: Outcome) -> bool:
        """Whether it is the same finding. What a user's model judged alone may prove its own fault."""
        found = self.failure.outcome
        if self.arena.check.own and outcome.verdict == "reference at fault" and is_discrepancy(found.verdict):
            return True
        return _kind(outcome) == _kind(found)

    def retrace(self, origin: Origin) -> None:
        """Hypothesis retraces its draws, at no cost, up to the failing one, and shrinks from there."""
        assert isinstance(self.arena, BuiltInArena)
        self._deadline, reached = time.monotonic() + SHRINK_SECONDS, False

        def fails_once_reached(instance: Any) -> bool:
            nonlocal reached
            reached = reached or instance == self._original
            return reached and self._fails(instance)

        search(self.arena.domain, self.arena.check.scale, origin.seed, origin.number, fails_once_reached)

    def edit(self) -> None:
        self._deadline = time.monotonic() + SHRINK_SECONDS
        self.arena.offer_smaller(self.smallest, self.failure.origin, self._fails)

    def redraw(self) -> None:
        """Edits stop where no one job can go, though other instances with fewer jobs may fail."""
        arena, random = self.arena, Random(0)
        self._deadline = min(self._deadline, time.monotonic() + REDRAW_SECONDS)
        for number in range(REDRAWS):
            most = arena.job_count(self.smallest) - 1
            if most < arena.least_jobs:
                return
            level = random.randrange(min(3, len(arena.magnitudes)))
            drawn = arena.drawn(
                Origin(0, number), Stage(random.randint(max(arena.least_jobs, most - 2), most), level)
            )
            if self._fails(drawn):
                self._deadline += REDRAW_SECONDS
                arena.offer_smaller(drawn, None, self._fails)

    def _fails(self, instance: Any) -> bool:
        if (key := repr(instance)) not in self._known:
            if time.monotonic() > self._deadline:
                raise StopSearch
            try:
                self._known[key] = self.is_alike(self.outcome(self.arena, instance, self.panel))
            except InputError:  # the user's cost fails on it, which is not the finding at hand
                self._known[key] = False
        if self._known[key] and self._size(instance) <= self._size(self.smallest):
            self.smallest = instance
        return self._known[key]

    def _size(self, instance: Any) -> tuple[int, int]:
        return self.arena.job_count(instance), sum(map(int, re.findall(r"\d+", repr(instance))))


def _kind(outcome: Outcome) -> tuple[str, bool, str]:
    """One exception must not shrink into another."""
    raised = re.match(r"it raised \w+", outcome.detail)
    return outcome.verdict, outcome.timed_out, raised[0] if raised else ""
