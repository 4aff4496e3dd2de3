"""Findings as plain text, for the terminal and for an assertion's message."""

from collections.abc import Iterable, Iterator
from textwrap import indent

from crosscheck.findings.claims import ClaimReport
from crosscheck.findings.outcome import Record, Witness
from crosscheck.findings.report import Case, Report
from crosscheck.formats.escaping import printable
from crosscheck.formats.json_text import dumps
from crosscheck.report import wording
from crosscheck.report.sketch import as_text

LONGEST_INSTANCE = 2000


def case_lines(subject: str, case: Case) -> Iterator[str]:
    yield printable(f"{subject}: {case.verdict}" + (f": {case.detail}" if case.detail else ""))
    if case.verdict != "agreed":
        yield from _drawings(case.instance, wording.contrasted(case))


def finding_lines(report: Report) -> Iterator[str]:
    """Everything that keeps the verdict from being `agreed`."""
    for check in report.checks:
        for found in check.discrepancies:
            yield from case_lines(check.algorithm, found)
            if found.command:
                yield printable(f"  reproduce with: {found.command}")
        for case in check.unsettled[:1]:
            yield from case_lines(check.algorithm, case)
    for claim in report.claims:
        if not claim.as_recorded and claim.verdict != "inconclusive":
            yield from claim_lines(claim)


def claim_lines(claim: ClaimReport) -> Iterator[str]:
    yield f"{claim.name} ({claim.source}): {wording.claim_verdict(claim)}"
    if found := claim.counterexample:
        yield f"  {claim.statement}"
        yield f"  As printed: {found.printed}. True: {found.true}. {found.note}".rstrip()
        yield from _drawings(found.instance, found.answers)
        yield f"  Repair: {claim.repair}"


def _drawings(instance: Record, answers: Iterable[Witness]) -> Iterator[str]:
    text = printable(dumps(instance))
    yield f"  {text[:LONGEST_INSTANCE]}{' ...' if text[LONGEST_INSTANCE:] else ''}"
    for answer in answers:
        yield f"  {printable(wording.caption(answer))}"
        yield indent(as_text(instance, answer), "    ")
