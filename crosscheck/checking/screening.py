"""Many cheap instances against exhaustive search alone, for rare cases and huge values."""

from collections.abc import Iterator
from itertools import islice

from crosscheck.checking.check import PATIENCE, Check
from crosscheck.checking.examine import examine_fully, recorded
from crosscheck.checking.judge import judge
from crosscheck.checking.probes import Sweep
from crosscheck.checking.relations import AFFORDABLE_SECONDS
from crosscheck.generation.draw import Scale, SeededDraw
from crosscheck.registry import method_named
from crosscheck.running.supervised import attempt_each
from sched_problems import IntegerInstance, Options

BATCH = 50


def screen(check: Check, seed: int, count: int) -> Sweep:
    """It stops at the first doubt, which then goes to every reference that can take it."""
    method, (exhaustive,) = method_named(check.name), check.references(("exhaustive",))
    instances, exact = _instances(check, seed, count), check.is_exact
    agreed, seconds = 0, 0.0
    while batch := list(islice(instances, BATCH)):
        if refused := next(filter(method.refusal, batch), None):
            return Sweep(agreed, examine_fully(check, refused), seconds)
        ours = attempt_each(method, batch, Options(time_limit=check.time_limit))
        truths = attempt_each(exhaustive, batch, Options(time_limit=PATIENCE))
        for instance, subject, truth in zip(batch, ours, truths):
            seconds += subject.seconds + truth.seconds
            judged = judge(subject, [truth], exact, check.ratio(instance))
            if judged.verdict != "agreed":
                first_look = recorded(instance, subject, [truth], judged, keep=True)
                second_look = first_look if subject.timed_out else examine_fully(check, instance)
                return Sweep(agreed, first_look if second_look.verdict == "agreed" else second_look, seconds)
            agreed += 1
    return Sweep(agreed, None, seconds)


def _instances(check: Check, seed: int, count: int) -> Iterator[IntegerInstance]:
    """Distinct ones. Every method must take the ordinary scales, and may decline the larger values."""
    most = check.max_jobs
    ordinary = [
        Scale(max_jobs=min(most, 3), max_time=4, max_weight=4),
        Scale(max_jobs=min(most, 4)),
        Scale(max_jobs=most, max_time=4, max_weight=4),
        check.scale,
        check.scale,
    ]
    larger = [
        Scale(max_jobs=min(most, 3), max_time=10**10, max_weight=10**4),
        Scale(max_jobs=min(most, 3), max_weight=10**12),
        Scale(max_jobs=most, max_time=60, max_weight=40),
    ]
    scales, domain, seen = ordinary + larger, check.domain, set()
    draws = [SeededDraw(scale, f"{seed}/{number}") for number, scale in enumerate(scales)]
    for number in range(count):
        draw = draws[number % len(draws)]
        instance = domain(draw)
        if instance not in seen and (draw.scale in ordinary or check.affords(instance, AFFORDABLE_SECONDS)):
            seen.add(instance)
            yield instance
