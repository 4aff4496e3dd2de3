"""The methods' records as plain data."""

from typing import Any

from crosscheck.registry import all_methods, methods_for, require_problem
from crosscheck.solving.choice import prospects_of, ranked
from sched_problems import IntegerInstance, Method

FIELDS = ("name", "problem", "kind", "source", "complexity", "domain", "assumes")


def _record(method: Method) -> dict[str, Any]:
    return {name: getattr(method, name) for name in FIELDS}


def catalogue(problem: str | None = None) -> list[dict[str, Any]]:
    return [
        _record(method) for method in (methods_for(require_problem(problem)) if problem else all_methods())
    ]


def applicability(instance: IntegerInstance) -> list[dict[str, Any]]:
    prospects = prospects_of(methods_for(instance.problem), instance)
    chosen = ranked([candidate for candidate in prospects if candidate.method.is_exact], None)[:1]
    return [
        _record(candidate.method)
        | {
            "instance": instance.name,
            "applies": candidate.refusal is None,
            "reason": f"does not apply: {candidate.refusal}"
            if candidate.refusal
            else "applies, and is what auto picks"
            if candidate in chosen
            else "applies",
            "estimated_seconds": None if candidate.refusal else float(f"{min(candidate.seconds, 1e30):.2g}"),
        }
        for candidate in prospects
    ]
