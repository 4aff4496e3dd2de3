"""The record of the engine, for any problem."""

from collections.abc import Callable
from typing import Any

from sched_problems import Estimate, Method
from sched_problems.method import Rule


def engine_estimate(job_count: int, growth: float) -> Estimate:
    """Each job multiplies the time of a proof by `growth`. The engine holds its memory under 2 GB."""
    seconds = 2e-3 + 2e-5 * job_count**2 * growth ** min(job_count, 1000)
    return Estimate(min(1000.0, seconds), min(1.9e9, 2e7 + 1e6 * job_count**2))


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
