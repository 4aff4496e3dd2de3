"""The words for what was found."""

from typing import Literal

Verdict = Literal[
    "agreed",
    "suboptimal",
    "infeasible schedule",
    "misreported value",
    "crash",
    "reference at fault",
    "inconclusive",
]
Standing = Literal["agreed", "disagreed", "at fault", "inconclusive"]
Summary = Literal["agreed", "discrepancy", "inconclusive"]
Source = Literal["references", "screening", "targeted search", "large", "sweep"]
SetAside = Literal["skipped", "too slow", "too large"]
"""Why an instance is not counted: the subject declined it or is too slow, or no reference can judge it."""


def is_discrepancy(verdict: Verdict) -> bool:
    return verdict not in ("agreed", "inconclusive")
