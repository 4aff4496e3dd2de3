"""Searching a claim's domain for a counterexample, and deciding what the search shows."""

from random import Random
from typing import Any

from msgspec import Struct

from crosscheck.audit.choices import RecordedDraw, simplest
from crosscheck.audit.claim import Claim, Refutation, Trial, Vacuous
from crosscheck.audit.papers import PAPERS
from crosscheck.findings.claims import ClaimVerdict

DRAWS_PER_EXAMPLE = 20
"""A premise that is met less often than once in so many draws is seldom met."""
PATIENCE = 25
"""A search ends at its first counterexample, so one that expects it can afford so many times the inputs."""


class Finding(Struct, kw_only=True):
    """Of the distinct inputs `drawn` up to any counterexample, the premise `applied` to so many."""

    verdict: ClaimVerdict = "inconclusive"
    drawn: int = 0
    applied: int = 0
    refutation: Refutation | None = None
    control_refuted: bool = False
    doubt: str = ""


def audit(claim: Claim, seed: int = 0) -> Finding:
    """Test `claim` on inputs drawn from `seed`, and shrink the first counterexample.

    Without one, the claim holds only if its full number of inputs met the premise, and one of those refuted
    its control. Otherwise it is inconclusive.
    """
    finding, random, seen = Finding(), Random(f"{claim.name} {seed}"), set()
    wanted = claim.examples * (PATIENCE if claim.fault else 1)
    for _ in range(wanted * DRAWS_PER_EXAMPLE):
        draw = RecordedDraw(claim.scale, random.getrandbits(64))
        value = claim.domain(draw)
        if (key := repr(value)) in seen:
            continue
        seen.add(key)
        finding.drawn += 1
        try:
            refutation = _fair_test(claim, value)
        except Vacuous:
            continue
        finding.applied += 1
        if refutation:
            finding.verdict, finding.refutation = "refuted", _shrunk(claim, draw.choices)
            return finding
        if claim.control and not finding.control_refuted:
            finding.control_refuted = _refutes(claim.control.test, value)
        if finding.applied >= wanted and (finding.control_refuted or not claim.control):
            finding.verdict = "unreadable" if claim.unreadable else "holds"
            return finding
    finding.doubt = (
        f"only {finding.applied} of {finding.drawn} distinct inputs met the premise, and {wanted} must"
        if finding.applied < wanted
        else "the inputs do not refute a deliberately wrong version either"
    )
    return finding


def _fair_test(claim: Claim, value: Any) -> Refutation | None:
    """The claim's test, except that a wrong result must be shown inside the paper's own assumptions."""
    refutation = claim.test(value)
    is_grave = claim.fault and claim.fault.severity == "result"
    if refutation and is_grave and not PAPERS[claim.problem].admits(refutation.instance):
        raise Vacuous
    return refutation


def _refutes(test: Trial, value: Any) -> bool:
    try:
        return test(value) is not None
    except Vacuous:
        return False


def _shrunk(claim: Claim, choices: list[int]) -> Refutation | None:
    def fails(value: Any) -> bool:
        return _refutes(lambda drawn: _fair_test(claim, drawn), value)

    return claim.test(simplest(claim.domain, claim.scale, choices, fails))
