"""Ask exact methods until two independent ones have each settled the instance by themselves."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

from crosscheck.certificates.checker.evidence import fingerprint
from crosscheck.certificates.checker.witnesses import are_independent, engine_of
from crosscheck.certificates.clock import Clock
from crosscheck.registry import methods_for
from crosscheck.solving import solve
from crosscheck.versions import versions
from sched_problems import CheckedAnswer, IntegerInstance

MOST_SECONDS = 60.0
"""What one further method gets, if there is no time limit."""


def witnesses(results: list[CheckedAnswer]) -> list[str]:
    """The methods that proved their answers. One whose schedule only met another's bound is no witness."""
    return [
        result.proved_by for result in results if result.proved_by and result.lower_bound == result.objective
    ]


def independent_pair(results: list[CheckedAnswer]) -> tuple[str, str] | None:
    return next((pair for pair in combinations(witnesses(results), 2) if are_independent(*pair)), None)


def second_opinions(
    instance: IntegerInstance, results: list[CheckedAnswer], clock: Clock, most_seconds: float
) -> Iterator[CheckedAnswer]:
    """Results of other exact methods, the quickest first, until there is an independent pair."""
    results = list(results)
    asked = {result.method for result in results}
    usable = (m for m in methods_for(instance.problem) if engine_of(m.name) and m.name not in asked)
    waiting = sorted(
        (m for m in usable if not m.refusal(instance)), key=lambda m: m.estimate(instance).seconds
    )
    while waiting and not independent_pair(results) and not clock.is_late():
        method, known = waiting.pop(0), witnesses(results)
        if known and not any(are_independent(method.name, other) for other in known):
            continue
        limit = min(most_seconds, clock.left() / (2 if waiting else 1))
        if method.anytime or method.estimate(instance).seconds < 10 * limit:
            results.append(solve(instance, method.name, time_limit=limit))
            yield results[-1]


def agreement_of(names: tuple[str, str], claim: dict[str, Any]) -> dict[str, Any]:
    """The evidence that these methods reached the objective of a certificate."""
    return {
        "kind": "agreement",
        "methods": [{"name": name, "objective": claim["objective"]} for name in names],
        "versions": versions(),
        "instance_sha256": fingerprint(claim["instance"]),
    }
