"""Rerunning saved counterexamples."""

from collections.abc import Iterator
from pathlib import Path

from msgspec import structs

from crosscheck.campaign.settings import MOST_JOBS, Settings
from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine_fully
from crosscheck.checking.relations import examine_large
from crosscheck.errors import InputError
from crosscheck.findings.outcome import Outcome
from crosscheck.findings.verdicts import is_discrepancy
from crosscheck.report.writing import COUNTEREXAMPLES, NAME_PREFIX
from sched_problems import IntegerInstance, Units


def files_in(path: Path) -> list[Path]:
    """A file, or the counterexamples of a report's folder."""
    if not path.is_dir():
        return [path]
    folder = path / COUNTEREXAMPLES if (path / COUNTEREXAMPLES).is_dir() else path
    files = sorted(folder.glob("*.json"))
    if not files:
        raise InputError(f"{folder}: there are no counterexamples here")
    return files


def replay(instance: IntegerInstance, settings: Settings, where: str) -> Iterator[tuple[Check, Outcome]]:
    """With no subject named, it is the one in the instance's name, or else every algorithm that applies."""
    if settings.problems and instance.problem not in settings.problems:
        raise InputError(f"{where}: the problem is {instance.problem}, which --problem leaves out")
    settings = structs.replace(settings, problems=(instance.problem,))
    named = bool(settings.algorithms or settings.program)
    if not named and instance.name and instance.name.startswith(NAME_PREFIX):
        subject = instance.name.removeprefix(NAME_PREFIX)
        if subject not in [check.name for check in settings.checks()]:
            raise InputError(f"{where}: it was saved for {subject!r}; give that with --command or --function")
        settings, named = structs.replace(settings, algorithms=(subject,)), True
    instance = structs.replace(instance, units=Units())  # algorithms and verdicts see integers
    for check in settings.checks():
        # A saved counterexample is known to be in the domain, and a refusal may be the very fault.
        if check.affords(instance) or instance.name == NAME_PREFIX + check.name:
            outcome = _replayed(check, instance, bool(settings.large))
            if outcome:
                yield check, outcome
        elif named:
            raise InputError(f"{where}: the instance is outside the domain of {check.method or check.name}")


def _replayed(check: Check, instance: IntegerInstance, large: bool) -> Outcome | None:
    small = instance.job_count <= MOST_JOBS
    if check.method is None and check.program is None:
        return examine_fully(check, instance) if small else None
    outcome = examine_fully(check, instance) if small else None
    if outcome is None or (large and not is_discrepancy(outcome.verdict)):
        by_relations = examine_large(check, instance)
        return outcome if outcome and by_relations.verdict == "agreed" else by_relations
    return outcome
