"""A share of all the instances of one size. The orders of the same jobs go to a reference once."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from msgspec import Struct, structs

from crosscheck.checking.arena import Arena, Panel
from crosscheck.checking.arenas import arena_of
from crosscheck.checking.batch import Batch, telling_mistakes
from crosscheck.checking.check import Check
from crosscheck.checking.examine import Examination, confirmed, examination_of, outcome_of
from crosscheck.findings.outcome import Outcome
from crosscheck.outside.asking import lines_reached

LISTS_AT_ONCE = 100


class SweepPlan(Struct, frozen=True):
    ranges: dict[str, Any]
    sizes: dict[int, int]
    """How many instances there are, for each number of jobs."""


def sweep_plan(check: Check) -> SweepPlan:
    arena = arena_of(check)
    ranges = arena.sweep_ranges()
    least, most = ranges["jobs"]
    return SweepPlan(ranges, {jobs: arena.sweep_size(jobs) for jobs in range(least, most + 1)})


@telling_mistakes
def sweep(check: Check, jobs: int, part: int, parts: int) -> Batch:
    """Alike outcomes are counted together. It ends at the first that is neither agreed nor skipped."""
    arena = arena_of(check)
    alike: dict[tuple[Any, ...], list[Any]] = {}
    last: list[Outcome] = []
    for examined in _examinations(arena, arena.swept(jobs, part, parts)):
        if examined.judgement.verdict != "agreed" and examined.set_aside != "skipped":
            if examined.set_aside == "too large":
                arena.require_reach()
            last.append(structs.replace(outcome_of(arena, examined, keep=True), set_aside=None))
            break
        response = examined.response
        key = (
            *(examined.set_aside, examined.objective, examined.optimum, *examined.judgement.standings),
            *examined.opinions.features.values(),
            response and (response.attempt.cost is None, response.warnings),
        )
        alike.setdefault(key, [examined, 0])[1] += 1
    outcomes = [
        structs.replace(
            outcome_of(arena, examined, keep=examined.objective != examined.optimum and not check.is_exact),
            features=examined.opinions.features,
            times=times,
        )
        for examined, times in alike.values()
    ]
    return Batch(outcomes=outcomes + last, reached=lines_reached(check.program) if check.program else {})


def _examinations(arena: Arena[Any], lists: Iterator[list[Any]]) -> Iterator[Examination]:
    panel = Panel("one" if arena.check.has_subject else "quick", patient=True)
    while some := list(islice(lists, LISTS_AT_ONCE)):
        shared = arena.opinions([orders[0] for orders in some], panel)
        pairs = [(instance, opinions) for orders, opinions in zip(some, shared) for instance in orders]
        for (instance, opinions), response in zip(
            pairs, arena.responses([instance for instance, _ in pairs])
        ):
            examined = examination_of(arena, instance, response, opinions)
            if examined.judgement.verdict not in ("agreed", "inconclusive") and not examined.timed_out:
                # The shared schedule is that of another order, so a finding gets its own.
                (own,) = arena.opinions([instance], panel)
                examined = confirmed(arena, examination_of(arena, instance, response, own), panel)
            yield examined
