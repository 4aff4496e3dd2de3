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


def is_discrepancy(verdict: Verdict) -> bool:
    return verdict not in ("agreed", "inconclusive")
