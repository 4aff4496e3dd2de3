"""Drawing the largest instance that the subject solves in a moment, for the checks that need no reference."""

from collections.abc import Iterator

from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.check import Check
from crosscheck.checking.relations import AFFORDABLE_SECONDS, ONE_RUN_SECONDS, examine_large
from crosscheck.findings.outcome import Outcome
from crosscheck.generation.draw import Scale, SeededDraw
from sched_problems import IntegerInstance

TIMES_AND_WEIGHTS = ((10**6, 10**4), (20, 10**6), (20, 12), (5, 5))


def large(check: Check, seed: int, number: int) -> Outcome:
    arena = BuiltInArena(check)
    for instance in _descending(arena, f"{seed}/{number}", number):
        if arena.affords(instance, AFFORDABLE_SECONDS if check.is_exact else ONE_RUN_SECONDS):
            break
    return examine_large(arena, instance)


def _descending(arena: BuiltInArena, seed: str, number: int) -> Iterator[IntegerInstance]:
    """From many jobs and large values to few and small. A user's algorithm may be pseudo-polynomial."""
    check = arena.check
    least, most = arena.scope.job_range(1, check.large_jobs or check.max_jobs)
    ladder = [pair for pair in TIMES_AND_WEIGHTS[number % 3 :] if pair[0] < 100 or not check.program]
    jobs = most
    while True:
        for time, weight in ladder:
            scale = Scale(
                min_jobs=max(least, (3 * jobs + 3) // 4), max_jobs=jobs, max_time=time, max_weight=weight
            )
            if check.notation or check.ranges:
                yield arena.scope.draw(seed, scale.min_jobs, jobs, time)
            else:
                yield arena.domain(SeededDraw(scale, seed))
        if jobs <= max(least, 3):
            return
        jobs = max(least, jobs // 2 if jobs > 24 else jobs * 3 // 4)
