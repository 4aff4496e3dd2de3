"""Rerunning saved counterexamples, or any instance."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from msgspec import structs

from crosscheck.campaign.settings import Settings
from crosscheck.checking.arena import Arena, Panel
from crosscheck.checking.arenas import arena_of
from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine, outcome_of
from crosscheck.checking.panels import is_within_search
from crosscheck.checking.relations import OVERLAPS, examine_large
from crosscheck.errors import InputError
from crosscheck.findings.outcome import Outcome
from crosscheck.findings.verdicts import is_discrepancy
from crosscheck.formats.options import ReadOptions
from crosscheck.formats.reading import read_instances
from crosscheck.report.writing import COUNTEREXAMPLES, NAME_PREFIX
from sched_problems import IntegerInstance, Units

RIVAL_SECONDS = 5.0
MOST_JOBS_FOR_SOLVERS = 60


def files_in(path: Path) -> list[Path]:
    """A file, or the counterexamples of a report's folder."""
    if not path.is_dir():
        return [path]
    folder = path / COUNTEREXAMPLES if (path / COUNTEREXAMPLES).is_dir() else path
    files = sorted(folder.glob("*.json"))
    if not files:
        raise InputError(f"{folder}: there are no counterexamples here")
    return files


def replay(file: Path, settings: Settings, note: Callable[[str], None]) -> Iterator[tuple[Check, Outcome]]:
    """Each instance's outcome. It is `agreed` only if an independent exact method has judged it."""
    if settings.own:
        (check,) = settings.checks()
        yield check, _replayed_own(arena_of(check), file)
        return
    is_table = file.suffix.lower() not in (".json", ".jsonl") and len(settings.problems) == 1
    options = ReadOptions(fields={"problem": settings.problems[0]} if is_table else {})
    for instance in read_instances(file, options, note):
        for arena in _arenas(instance, settings, str(file)):
            integers = structs.replace(instance, units=Units())  # algorithms and verdicts see integers
            yield arena.check, _replayed(arena, integers, bool(settings.large))


def _arenas(instance: IntegerInstance, settings: Settings, where: str) -> Iterator[BuiltInArena]:
    """With no subject named, it is the one in the instance's name, or else every algorithm that applies."""
    if settings.problems and instance.problem not in settings.chosen_problems():
        raise InputError(f"{where}: the problem is {instance.problem}, not {settings.problems[0]}")
    settings = structs.replace(settings, problems=tuple(settings.classes()) or (instance.problem,))
    named = bool(settings.algorithms or settings.program)
    if not named and instance.name and instance.name.startswith(NAME_PREFIX):
        subject = instance.name.removeprefix(NAME_PREFIX)
        if subject not in [check.name for check in Settings(problems=(instance.problem,)).checks()]:
            raise InputError(f"{where}: it was saved for {subject!r}; give that with --command or --function")
        settings, named = structs.replace(settings, algorithms=(subject,)), True
    for arena in map(BuiltInArena, settings.checks()):
        refusal = arena.why_foreign(instance)
        # A saved counterexample is known to be in the domain, and a refusal may be the very fault.
        if refusal is None or (arena.method and instance.name == NAME_PREFIX + arena.check.name):
            if (
                named
                or is_within_search(instance)
                or (arena.check.has_subject and arena.affords(instance, RIVAL_SECONDS))
            ):
                yield arena
        elif named or (arena.scope.problem_class and arena.scope.problem_class.why_outside(instance)):
            raise InputError(f"{where}: {refusal}")


def _replayed(arena: BuiltInArena, instance: IntegerInstance, large: bool) -> Outcome:
    """By the searches if they reach it; else by other exact algorithms, and failing those by the solvers."""

    def by_references() -> Outcome:
        return outcome_of(arena, examine(arena, instance, Panel("quick", patient=True)), keep=True)

    if is_within_search(instance) or not arena.check.has_subject:
        outcome = by_references()
        if not large or not arena.check.has_subject or is_discrepancy(outcome.verdict):
            return outcome
        by_relations = examine_large(arena, instance)
        return outcome if by_relations.verdict == "agreed" else by_relations
    outcome = examine_large(arena, instance, RIVAL_SECONDS)
    if outcome.verdict != "agreed" or outcome.relations.get(OVERLAPS):
        return outcome
    if instance.job_count <= MOST_JOBS_FOR_SOLVERS:
        return by_references()
    detail = "it is consistent with itself, but no exact method could judge so large an instance"
    return structs.replace(outcome, verdict="inconclusive", detail=detail, instance=arena.record(instance))


def _replayed_own(arena: Arena[Any], file: Path) -> Outcome:
    try:
        record = json.loads(file.read_text(encoding="utf-8-sig"))
        instance = arena.instance_of(record if isinstance(record, dict) else {})
    except (ValueError, RecursionError) as error:
        raise InputError(f"{file}: {error}") from None
    assert arena.check.own
    references = arena.check.own.ask("outline").references
    return outcome_of(
        arena, examine(arena, instance, Panel("quick", trusted=references, patient=True)), keep=True
    )
