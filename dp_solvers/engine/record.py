"""The record of the engine, for any problem."""

from collections.abc import Callable
from typing import Any

from sched_problems import Estimate, Method
from sched_problems.method import Rule


def engine_method(
    problem: str,
    estimate: Callable[[Any], Estimate],
    *,
    entry: str,
    name: str = "engine",
    domain: str = "any instance",
    rules: tuple[Rule, ...] = (),
) -> Method:
    """`entry` is the problem's `module:function`. Another `name` is that of a search the engine replaced."""
    return Method(
        name=f"{problem}/{name}",
        kind="exact",
        entry=entry,
        source="After Tanaka and Fujikuma (2012): a Lagrangian path, then dynamic programming over sets",
        complexity="pseudo-polynomial per bound; exponential at worst",
        domain=domain,
        rules=rules,
        estimate=estimate,
        anytime=True,
    )
