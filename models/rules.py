"""Rules that keep a model from being built where it could not be held or trusted."""

from collections.abc import Callable
from typing import Any

from sched_problems.method import Rule

MAX_MODEL_TERMS = 20_000_000
"""The most variables and non-zero coefficients, together, that a model may have."""

MOST_ORDERED_JOBS = 25
"""Up to here CP-SAT gets a Boolean for each two jobs. Beyond it they cost more than they save."""

MOST_JOBS_IN_SETS = 20
"""The limit of the `subsets` references, whose tables have a row for every set of jobs."""


def limit_on_terms(terms: Callable[[Any], float]) -> Rule:
    """The rule that `terms(instance)`, an estimate of the model's size, is within the limit."""

    def why_not_small(instance: Any) -> str | None:
        size = terms(instance)
        if size > MAX_MODEL_TERMS:
            return f"the model would have about {size:.1e} terms, over the limit of {MAX_MODEL_TERMS:.0e}"
        return None

    return why_not_small


def limit_on_jobs(limit: int) -> Rule:
    def why_not_few_jobs(instance: Any) -> str | None:
        return f"it has more than {limit} jobs" if instance.job_count > limit else None

    return why_not_few_jobs


def why_not_exact_in_floats(instance: Any) -> str | None:
    if instance.magnitude() >= 2**50:
        return "its numbers are too large for a floating-point solver"
    return None
