"""Many cheap instances against the quickest reference alone, for rare cases, more jobs and huge values."""

from collections.abc import Iterator
from itertools import chain, islice

from crosscheck.checking.arena import Panel
from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.check import Check
from crosscheck.checking.examine import confirmed, examine_each, outcome_of
from crosscheck.checking.probes import Screened
from crosscheck.checking.relations import AFFORDABLE_SECONDS
from crosscheck.generation.draw import Scale, SeededDraw
from crosscheck.problems.scope import scope_of
from sched_problems import IntegerInstance

BATCH = 50
MORE_JOBS = 4
INSTANCES_PER_HARD_ONE = 8


def screen(check: Check, seed: int, count: int) -> Screened:
    """It stops at the first doubt, which then goes to more references."""
    arena = BuiltInArena(check)
    instances, agreed, seconds = chain(_instances(arena, seed, count), _hard_ones(arena, seed, count)), 0, 0.0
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


def _hard_ones(arena: BuiltInArena, seed: int, count: int) -> Iterator[IntegerInstance]:
    """For a dedicated search, which settles most small instances by its first bound."""
    method, most = arena.method, 2 * arena.check.max_jobs
    is_search = method and method.kind == "exact" and method.anytime
    for scope in map(scope_of, arena.profile.hard_classes if is_search else ()):
        for number in range(count // INSTANCES_PER_HARD_ONE):
            instance = scope.draw(
                f"{seed}/{number}", 2 * most // 3, min(most, 12), (4, 10**6, 10)[number % 3]
            )
            if arena.affords(instance, AFFORDABLE_SECONDS):
                yield instance
