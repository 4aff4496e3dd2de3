"""Ask independent methods until two have settled the instance.

Two methods count as independent if they run on different engines and one of them is a reference, which states
the problem's definition and shares no lemma with the other.
"""

import time
from collections.abc import Iterator

from crosscheck.registry import method_named, methods_for
from crosscheck.solving import solve
from sched_problems import CheckedAnswer, IntegerInstance, Method

FIRST_SECONDS, FURTHER_SECONDS = 600.0, 60.0
"""Without a time limit: what the search for the optimum gets, and what each method after it gets."""


class Clock:
    def __init__(self, time_limit: float | None) -> None:
        self.deadline = None if time_limit is None else time.monotonic() + time_limit

    def share(self, fraction: float, default: float) -> float:
        """That part of the time that is left, or `default` if there is no limit."""
        return default if self.deadline is None else fraction * max(0.0, self.deadline - time.monotonic())


def settles(result: CheckedAnswer) -> bool:
    return result.status in ("optimal", "infeasible")


def independent_pair(results: list[CheckedAnswer]) -> tuple[CheckedAnswer, CheckedAnswer] | None:
    settled = [(method_named(result.method), result) for result in results if settles(result)]
    for index, (method, result) in enumerate(settled):
        for other, other_result in settled[:index]:
            if _independent(method, other):
                return other_result, result
    return None


def second_opinions(instance: IntegerInstance, first: CheckedAnswer, clock: Clock) -> Iterator[CheckedAnswer]:
    """Results of other exact methods, the quickest first, until there is an independent pair."""
    usable = [m for m in methods_for(instance.problem) if m.is_exact and not m.refusal(instance)]
    waiting = sorted(
        (m for m in usable if m.name != first.method), key=lambda m: m.estimate(instance).seconds
    )
    results = [first]
    while waiting and not independent_pair(results) and clock.share(1, FURTHER_SECONDS):
        method = waiting.pop(0)
        settled = [method_named(result.method) for result in results if settles(result)]
        if any(other.is_exact for other in settled) and not any(
            _independent(method, other) for other in settled
        ):
            continue
        limit = clock.share(0.5 if waiting else 1, FURTHER_SECONDS)
        if method.anytime or method.estimate(instance).seconds < 10 * limit:
            results.append(solve(instance, method.name, time_limit=limit))
            yield results[-1]


def _independent(one: Method, other: Method) -> bool:
    are_exact = one.is_exact and other.is_exact
    return are_exact and one.engine != other.engine and "reference" in (one.kind, other.kind)
