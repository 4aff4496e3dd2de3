"""The audit as plain text, for the terminal."""

from collections.abc import Iterator
from textwrap import indent

from crosscheck.findings.claims import ClaimReport
from crosscheck.report import audit_wording
from crosscheck.report.sketch import as_text


def claim_lines(claim: ClaimReport, in_full: bool = True) -> Iterator[str]:
    """A line with the verdict and then, `in_full`, the statement and any counterexample and repair."""
    yield f"{claim.name} ({claim.source}): {audit_wording.verdict_words(claim)}"
    if not in_full:
        return
    yield f"  {claim.statement}"
    if found := claim.counterexample:
        yield f"  {found.printed_label}: {found.printed}. True: {found.true}. {found.note}".rstrip()
        yield indent("\n".join(audit_wording.instance_lines(found.instance)), "  ")
        for answer in found.answers:
            yield f"  {audit_wording.caption(answer)}"
            yield indent(as_text(audit_wording.drawn_on(found.instance, answer), answer), "    ")
    remarks = {
        "Reading": claim.reading,
        "Amends": claim.amends,
        "Wrong version, as a control": audit_wording.control_words(claim),
        "Cause": claim.cause,
        "Repair": claim.repair,
        "Main results": claim.consequence,
    }
    yield from (f"  {label}: {text}" for label, text in remarks.items() if text)
