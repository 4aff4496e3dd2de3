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
from crosscheck.generation.draw import Scale, SeededDraw
from crosscheck.generation.search import StopSearch, search
from sched_problems import IntegerInstance

TINY = Scale(max_jobs=3, max_time=6, max_weight=6)
TINY_PER_INSTANCE = 3


class Screened(Struct, frozen=True):
    """Many instances against the quickest reference alone, and the one that deserves them all."""

    agreed: int
    notable: Outcome | None
    solver_seconds: float


def draw(check: Check, seed: int, examples: int) -> list[Record]:
    """The references have no screening, so each of Hypothesis's instances brings them some tiny ones."""
    domain, drawn = BuiltInArena(check).domain, list[IntegerInstance]()
    tiny = SeededDraw(structs.replace(TINY, max_jobs=min(TINY.max_jobs, check.max_jobs)), seed)
    extras = 0 if check.has_subject else TINY_PER_INSTANCE

    def collect(instance: IntegerInstance) -> bool:
        drawn.extend([instance, *(domain(tiny) for _ in range(extras))])
        return False

    search(domain, check.scale, seed, -(examples // -(1 + extras)), collect)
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
