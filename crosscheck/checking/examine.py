"""Giving instances to the subject and to the references, and recording what came of it."""

import re
from collections.abc import Sequence
from typing import Any

from msgspec import Struct, structs

from crosscheck.checking.arena import Arena, Opinions, Panel, Response
from crosscheck.checking.judge import Judgement
from crosscheck.findings.outcome import Outcome
from crosscheck.findings.verdicts import SetAside, is_discrepancy

TINY_JOBS, TINY_VALUE = 6, 400
"""Up to these, even brute force and tables over time are quick, so a time-out is a hang."""


class Examination(Struct, frozen=True):
    """One instance, every answer to it, and the judgement."""

    instance: Any
    response: Response | None
    opinions: Opinions
    judgement: Judgement
    set_aside: SetAside | None = None

    @property
    def timed_out(self) -> bool:
        return bool(self.response and self.response.attempt.timed_out)

    @property
    def optimum(self) -> int | float | None:
        """None if it is unproved, or there is no schedule."""
        is_proved = not {"agreed", "disagreed"}.isdisjoint(self.judgement.standings.values())
        return _reported(self.judgement.best.value) if self.judgement.best and is_proved else None

    @property
    def objective(self) -> int | float | None:
        return _reported(self.response.attempt.value) if self.response else None


def examine(arena: Arena[Any], instance: Any, panel: Panel, careful: bool = True) -> Examination:
    return examine_each(arena, [instance], [panel], careful)[0]


def examine_each(
    arena: Arena[Any], instances: Sequence[Any], panels: Sequence[Panel], careful: bool = False
) -> list[Examination]:
    """In order, up to the subject's first time-out. What the subject skips goes to no reference."""
    responses = arena.responses(instances, careful)
    opinions: dict[int, Opinions] = {}
    for panel in dict.fromkeys(panels):
        wanted = [
            index
            for index, response in enumerate(responses)
            if panels[index] == panel and not (response and response.is_skipped)
        ]
        opinions.update(zip(wanted, arena.opinions([instances[index] for index in wanted], panel)))
    return [
        examination_of(
            arena, instance, response, opinions.get(index, Opinions([])), panels[index].breadth == "all"
        )
        for index, (instance, response) in enumerate(zip(instances, responses))
    ]


def examination_of(
    arena: Arena[Any], instance: Any, response: Response | None, opinions: Opinions, needs_all: bool = False
) -> Examination:
    """Unless it `needs_all`, one reference that settles the instance is enough, and the silent are noted."""
    subject = response.attempt if response else None
    if response and subject and response.is_skipped:
        return Examination(
            instance, response, opinions, Judgement("inconclusive", subject.detail, {}, None), "skipped"
        )
    is_hang = response and subject and subject.timed_out and arena.check.program and not response.from_model
    if is_hang and subject and _is_tiny(arena, instance):
        subject = structs.replace(subject, fault="crash")
    judgement = arena.judged(instance, subject, opinions.attempts)
    if judgement.verdict != "inconclusive":
        return Examination(instance, response, opinions, judgement)
    settled = [made for made in opinions.attempts if made.settles]
    if len(settled) < (1 if subject else 2):
        if subject is None and settled and len(settled) == len(opinions.attempts) and opinions.features:
            return Examination(instance, response, opinions, judgement, "skipped")  # by the user's references
        has_died = any(made.fault for made in opinions.attempts)
        return Examination(
            instance, response, opinions, judgement, None if has_died or needs_all else "too large"
        )
    if not needs_all:
        without_silent = arena.judged(instance, subject, settled)
        judgement = structs.replace(without_silent, standings=judgement.standings | without_silent.standings)
    return Examination(instance, response, opinions, judgement)


def confirmed(arena: Arena[Any], first: Examination, panel: Panel) -> Examination:
    """A discrepancy as it stands after more references have been heard, and a model solved with care.

    It is withdrawn only if our solver, and not the user's model, may have been at fault.
    """
    if not is_discrepancy(first.judgement.verdict) or first.timed_out:
        return first
    second = examine(arena, first.instance, structs.replace(panel, breadth="quick"))
    if first.response and not first.response.from_model and first.objective != second.objective:
        is_solvers_fault = False
    else:
        is_solvers_fault = bool(first.response and first.response.from_model) or first.opinions.from_model
    if is_discrepancy(second.judgement.verdict) or is_solvers_fault:
        return second
    detail = f"{first.judgement.detail}; asked again, it answered otherwise"
    return structs.replace(first, judgement=structs.replace(first.judgement, detail=detail))


def outcome_of(arena: Arena[Any], examined: Examination, keep: bool = False) -> Outcome:
    """With `keep`, the instance and the schedules are recorded even if all agree."""
    instance, response, judgement = examined.instance, examined.response, examined.judgement
    attempts = [*([response.attempt] if response else []), *examined.opinions.attempts]
    outcome = Outcome(
        verdict=judgement.verdict,
        jobs=arena.job_count(instance),
        standings=judgement.standings,
        objective=examined.objective,
        optimum=examined.optimum,
        has_schedule=bool(response and response.attempt.cost is not None),
        warnings=response.warnings if response else (),
        timed_out=examined.timed_out,
        set_aside=examined.set_aside,
        solver_seconds=round(sum(made.seconds for made in attempts), 5),
    )
    if not keep and (judgement.verdict == "agreed" or examined.set_aside):
        return outcome
    return structs.replace(
        outcome,
        detail=judgement.detail,
        trace=(response.trace if response else "") or examined.opinions.trace,
        instance=arena.record(instance),
        table=arena.table(instance),
        witnesses=tuple(arena.witness(instance, made) for made in attempts),
    )


def features_of(arena: Arena[Any], examined: Examination) -> dict[str, bool]:
    """Among several optima, the subject's own shows which of its cases were exercised."""
    if examined.set_aside or examined.judgement.verdict == "inconclusive":
        return {}
    best, subject = examined.judgement.best, examined.response and examined.response.attempt
    shown = subject if subject and best and subject.cost == best.cost else best
    return examined.opinions.features | arena.features(examined.instance, shown)


def _reported(value: Any) -> int | float | None:
    return value if isinstance(value, int | None) else float(value)


def _is_tiny(arena: Arena[Any], instance: Any) -> bool:
    numbers = map(int, re.findall(r"\d+", repr(instance)))
    return arena.job_count(instance) <= TINY_JOBS and max(numbers, default=0) <= TINY_VALUE
