"""The work on a built-in method's own domain. Each piece depends on its arguments alone."""

import hypothesis
from msgspec import Struct, structs

from crosscheck.checking.arena import Panel
from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine, features_of, outcome_of
from crosscheck.findings.outcome import Outcome, Record
from crosscheck.findings.verdicts import is_discrepancy
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.generation.search import StopSearch, search
from sched_problems import IntegerInstance


class Screened(Struct, frozen=True):
    """Many instances against the quickest reference alone, and the one that deserves them all."""

    agreed: int
    notable: Outcome | None
    solver_seconds: float


def draw(check: Check, seed: int, examples: int) -> list[Record]:
    drawn: list[IntegerInstance] = []

    def collect(instance: IntegerInstance) -> bool:
        drawn.append(instance)
        return False

    search(BuiltInArena(check).domain, check.scale, seed, examples, collect)
    return [instance_record(instance) for instance in dict.fromkeys(drawn)]


def examine_record(check: Check, record: Record) -> Outcome:
    arena = BuiltInArena(check)
    examined = examine(arena, parse_instance(record), Panel("all"))
    outcome = outcome_of(arena, examined, keep=check.has_subject and examined.objective != examined.optimum)
    return structs.replace(outcome, features=features_of(arena, examined))


def hunt(check: Check, seed: int, examples: int) -> Screened:
    """Let Hypothesis climb towards the instance on which a heuristic does worst."""
    arena = BuiltInArena(check)
    outcomes: dict[IntegerInstance, Outcome] = {}

    def climb(instance: IntegerInstance) -> bool:
        if instance not in outcomes:
            outcomes[instance] = outcome_of(arena, examine(arena, instance, Panel()))
        if is_discrepancy(outcomes[instance].verdict):
            raise StopSearch
        hypothesis.target(float(outcomes[instance].gap or 0))
        return False

    search(arena.domain, check.scale, seed, examples, climb, targeted=True)
    worst = max(
        outcomes, key=lambda i: (is_discrepancy(outcomes[i].verdict), outcomes[i].gap or 0, -i.job_count)
    )
    notable = outcome_of(arena, examine(arena, worst, Panel("all")), keep=True)
    agreed = sum(outcome.verdict == "agreed" for outcome in outcomes.values())
    return Screened(agreed, notable, sum(outcome.solver_seconds for outcome in outcomes.values()))
