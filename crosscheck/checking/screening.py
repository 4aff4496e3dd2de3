"""Many cheap instances against the quickest reference alone, for rare cases, more jobs and huge values."""

from collections.abc import Iterator
from itertools import islice

from crosscheck.checking.arena import Panel
from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.check import Check
from crosscheck.checking.examine import confirmed, examine_each, outcome_of
from crosscheck.checking.probes import Screened
from crosscheck.checking.relations import AFFORDABLE_SECONDS
from crosscheck.generation.draw import Scale, SeededDraw
from sched_problems import IntegerInstance

BATCH = 50
MORE_JOBS = 4


def screen(check: Check, seed: int, count: int) -> Screened:
    """It stops at the first doubt, which then goes to more references."""
    arena = BuiltInArena(check)
    instances, agreed, seconds = _instances(arena, seed, count), 0, 0.0
    while batch := list(islice(instances, BATCH)):
        for examined in examine_each(arena, batch, [Panel(patient=True)] * len(batch)):
            seconds += sum(made.seconds for made in examined.opinions.attempts)
            seconds += examined.response.attempt.seconds if examined.response else 0.0
            if examined.judgement.verdict != "agreed":
                return Screened(
                    agreed, outcome_of(arena, confirmed(arena, examined, Panel()), keep=True), seconds
                )
            agreed += 1
    return Screened(agreed, None, seconds)


def _instances(arena: BuiltInArena, seed: int, count: int) -> Iterator[IntegerInstance]:
    """Distinct ones. Every method must take the ordinary scales, and may decline the larger."""
    most = arena.check.max_jobs
    ordinary = [
        Scale(max_jobs=min(most, 3), max_time=4, max_weight=4),
        Scale(max_jobs=min(most, 4)),
        Scale(max_jobs=most, max_time=4, max_weight=4),
        arena.check.scale,
        arena.check.scale,
    ]
    larger = [
        Scale(max_jobs=min(most, 3), max_time=10**10, max_weight=10**4),
        Scale(max_jobs=min(most, 3), max_weight=10**12),
        Scale(max_jobs=most, max_time=60, max_weight=40),
    ]
    larger += [Scale(min_jobs=most, max_jobs=most + MORE_JOBS)] if most >= Scale().max_jobs else []
    scales, domain, seen = ordinary + larger, arena.domain, set()
    draws = [SeededDraw(scale, f"{seed}/{number}") for number, scale in enumerate(scales)]
    for number in range(count):
        draw = draws[number % len(draws)]
        instance = domain(draw)
        if instance not in seen and (draw.scale in ordinary or arena.affords(instance, AFFORDABLE_SECONDS)):
            seen.add(instance)
            yield instance
