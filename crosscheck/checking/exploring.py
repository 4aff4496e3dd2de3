"""A batch of seeded instances of many sizes, steered towards those on which the simple rules fail."""

import hashlib
from random import Random
from typing import Any

from msgspec import Struct, structs

from crosscheck.checking.arena import Arena, Origin, Panel, Stage
from crosscheck.checking.arenas import arena_of
from crosscheck.checking.batch import Batch, Lead, telling_mistakes
from crosscheck.checking.check import Check
from crosscheck.checking.examine import Examination, confirmed, examine_each, features_of, outcome_of
from crosscheck.checking.pace import CLOSED, Observation, Pace
from crosscheck.checking.shrink import slows_down_towards
from crosscheck.findings.verdicts import is_discrepancy
from crosscheck.outside.asking import lines_reached

WAVE = 20
"""So many instances are put to the subject before their results steer the next."""
STEERED_SHARE = 0.4
LEADS = 6
MOST_EFFORT = 4.0
"""A batch ends early after so many seconds' work, so that a run can keep its budget."""


class Errand(Struct, frozen=True):
    seed: int
    count: int
    pace: Pace
    is_first: bool = False
    lead: Lead | None = None


class _Candidate(Struct, frozen=True):
    instance: Any
    stage: Stage
    origin: Origin | None = None
    """None for one that was nudged."""
    score: float = 0.0


@telling_mistakes
def explore(check: Check, errand: Errand) -> Batch:
    explorer = _Explorer(arena_of(check), errand)
    while explorer.goes_on() and (wave := explorer.next_wave()):
        explorer.examine(wave)
    batch = explorer.batch
    too_large = sum(outcome.set_aside == "too large" for outcome in batch.outcomes)
    if errand.is_first and too_large > 0.9 * len(batch.outcomes):
        explorer.arena.require_reach()
    if explorer.leads and not check.is_exact:
        batch.lead = Lead(explorer.arena.record(explorer.leads[0].instance), explorer.leads[0].stage)
    batch.reached = lines_reached(check.program) if check.program else {}
    return batch


class _Explorer:
    def __init__(self, arena: Arena[Any], errand: Errand) -> None:
        self.arena, self.errand, self.pace = arena, errand, errand.pace
        if arena.has_stages:
            self.pace.least = Stage(arena.least_jobs, 0)
            self.pace.greatest = Stage(arena.most_jobs, len(arena.magnitudes) - 1)
        self.random, self.batch = Random(errand.seed), Batch()
        self.leads = (
            [_Candidate(arena.instance_of(errand.lead.instance), errand.lead.stage)] if errand.lead else []
        )
        self._seen: set[str] = set()
        self._drawn = 0
        self._effort = self._worst_gap = 0.0
        self._has_ended = False

    def goes_on(self) -> bool:
        return not self._has_ended and self._effort < MOST_EFFORT

    def next_wave(self) -> list[_Candidate]:
        """It ends with a stage that has not been tried, whose effort must be known before the next."""
        wave: list[_Candidate] = []
        wanted = min(1 if self.pace.subject_is_slow else WAVE, self.errand.count - len(self.batch.outcomes))
        while len(wave) < wanted and self.batch.draws < 3 * self.errand.count + 20:
            self.batch.draws += 1
            candidate = self._steered() or self._fresh()
            if candidate is None:
                break
            if (key := repr(candidate.instance)) not in self._seen:
                self._seen.add(key)
                wave.append(candidate)
                if not self.pace.is_tried(candidate.stage):
                    break
        return wave

    def examine(self, wave: list[_Candidate]) -> None:
        panels = [
            self._panel(candidate, len(self.batch.outcomes) + index) for index, candidate in enumerate(wave)
        ]
        examinations = examine_each(self.arena, [candidate.instance for candidate in wave], panels)
        for candidate, panel, first_look in zip(wave, panels, examinations):
            self._record(candidate, self._excused(confirmed(self.arena, first_look, panel)))
            if self._has_ended:
                self.batch.origin = candidate.origin
                return

    def _fresh(self) -> _Candidate | None:
        if (stage := self.pace.next_stage(self.random)) is None:
            return None
        origin, self._drawn = Origin(self.errand.seed, self._drawn), self._drawn + 1
        instance = self.arena.drawn(origin, stage)
        return None if instance is None else _Candidate(instance, stage, origin)

    def _steered(self) -> _Candidate | None:
        if not self.leads or self.random.random() > STEERED_SHARE:
            return None
        lead = self.random.choice(self.leads)
        nudged = self.arena.nudged(lead.instance, self.random)
        if nudged is None or not self.arena.least_jobs <= self.arena.job_count(nudged) <= lead.stage.jobs:
            return None
        return _Candidate(nudged, lead.stage) if self.pace.admits(lead.stage, self.random) else None

    def _panel(self, candidate: _Candidate, number: int) -> Panel:
        """The first instances of a run, and then a share, go to more references than the quickest."""
        odds = self.arena.second_opinion_odds
        is_early = self.errand.is_first and number % (1 + odds // 20) == 0
        is_second = is_early or not self.arena.check.has_subject or number % odds == odds // 2
        is_small = candidate.stage.jobs <= 6 and candidate.stage.level <= 1 and self.arena.check.own is None
        return Panel(
            "one" if not is_second else "quick" if is_small else "two",
            trusted=self.pace.trusted,
            patient=self.arena.has_stages and candidate.stage.jobs == self.pace.least.jobs,
        )

    def _excused(self, examined: Examination) -> Examination:
        """A time-out is no finding if the subject slows down with size: it has reached its size."""
        if not (examined.response and examined.timed_out and examined.judgement.verdict == "inconclusive"):
            return examined
        check = self.arena.check
        is_slow = (
            examined.response.from_model
            or self.pace.subject_is_slowing
            or (check.program is not None and slows_down_towards(check, examined.instance, self.pace))
        )
        return structs.replace(examined, set_aside="too slow") if is_slow else examined

    def _record(self, candidate: _Candidate, examined: Examination) -> None:
        arena, response = self.arena, examined.response
        outcome = outcome_of(arena, examined)
        if outcome.verdict == "agreed" and (outcome.gap or 0) > self._worst_gap:
            outcome, self._worst_gap = outcome_of(arena, examined, keep=True), outcome.gap or 0
        self.batch.outcomes.append(
            structs.replace(
                outcome,
                features=features_of(arena, examined),
                fingerprint=hashlib.blake2b(repr(candidate.instance).encode(), digest_size=8).hexdigest(),
                is_steered=candidate.origin is None,
            )
        )
        subject_effort = response.effort if response else 0.0
        effort = subject_effort + examined.opinions.effort
        self._effort += examined.opinions.effort + max(
            subject_effort, response.attempt.seconds if response and arena.check.program else 0.0
        )
        is_closed = examined.set_aside in ("too slow", "too large") and arena.has_stages
        agreed = tuple(name for name, standing in list(outcome.standings.items())[1:] if standing == "agreed")
        seen = Observation(candidate.stage, CLOSED if is_closed else round(effort, 4), subject_effort, agreed)
        self.batch.observations.append(seen)
        self.pace.learn([seen])
        self._has_ended = is_discrepancy(outcome.verdict) or (outcome.timed_out and not outcome.set_aside)
        if not examined.set_aside:
            self.batch.note_values(arena, candidate.instance)
        if outcome.verdict == "agreed" and outcome.optimum is not None:
            is_exact = arena.check.is_exact
            score = arena.difficulty(candidate.instance, outcome.optimum) if is_exact else outcome.gap or 0.0
            if score > 0:  # the newest first among equals, so that the climb keeps moving
                leads = [structs.replace(candidate, score=score), *self.leads]
                self.leads = sorted(leads, key=lambda lead: -lead.score)[:LEADS]
