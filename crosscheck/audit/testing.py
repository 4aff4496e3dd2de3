"""Searching for a counterexample to a claim."""

from typing import Any, Literal

from msgspec import Struct

from crosscheck.audit.claim import Claim, Refutation, Vacuous
from crosscheck.generation.search import search


class Finding(Struct, frozen=True):
    """`inputs` counts the distinct inputs that met the claim's premise, up to the first counterexample."""

    claim: str
    verdict: Literal["holds", "refuted", "inconclusive"]
    inputs: int
    refutation: Refutation | None = None


def audit(claim: Claim, seed: int = 0) -> Finding:
    outcomes: dict[str, Refutation | None] = {}
    tested = 0
    refuted = False

    def fails(value: Any) -> bool:
        nonlocal tested, refuted
        key = repr(value)
        if key not in outcomes:
            try:
                outcomes[key] = claim.test(value)
                tested += not refuted
            except Vacuous:
                outcomes[key] = None
        refuted = refuted or outcomes[key] is not None
        return outcomes[key] is not None

    # A search ends at its first counterexample, so one that is expected to find it can afford patience.
    examples = claim.examples * (10 if claim.recorded == "refuted" else 1)
    smallest = search(claim.domain, claim.scale, seed, examples, fails)
    if refuted:
        return Finding(claim.name, "refuted", tested, outcomes[repr(smallest)])
    return Finding(claim.name, "holds" if tested else "inconclusive", tested)
