"""Findings as plain text, for the terminal and for an assertion's message."""

from collections.abc import Iterator
from textwrap import indent

from crosscheck.findings.outcome import Outcome
from crosscheck.findings.report import Case, RunReport
from crosscheck.formats.escaping import printable
from crosscheck.report import audit_lines, remarks, sketch, wording


def summary_lines(report: RunReport) -> Iterator[str]:
    """What failed and how to rerun it, then what each check did and did not show, then the totals."""
    for check in report.checks:
        for found in check.discrepancies:
            yield from case_lines(check.algorithm, found)
            if found.command:
                yield printable(f"  reproduce with: {found.command}")
        for case in check.unsettled[:1]:
            yield from case_lines(check.algorithm, case)
    for claim in report.claims:
        if not claim.as_recorded:
            yield from audit_lines.claim_lines(claim, in_full=claim.verdict != "inconclusive")
    for check in report.checks:
        if len(report.checks) == 1:
            yield from map(printable, remarks.on_check(check))
        else:
            yield from (printable(f"{check.algorithm}: {note}") for note in check.notes)
    yield printable(" ".join([f"{wording.headline(report)}.", *wording.overview(report)]))


def case_lines(subject: str, case: Case) -> Iterator[str]:
    yield printable(f"{subject}: {case.verdict}" + (f": {case.detail}" if case.detail else ""))
    if case.verdict == "agreed" or not case.instance:
        return
    yield from (f"  {printable(line)}" for line in case.traceback.splitlines())
    yield indent(sketch.instance_text(case, one_line=True), "  ")
    for answer in wording.contrasted(case):
        yield f"  {printable(wording.caption(answer))}"
        yield indent(sketch.as_text(case.instance, answer), "    ")


def replay_lines(subject: str, outcome: Outcome) -> Iterator[str]:
    yield from case_lines(subject, Case.of(outcome))
    if outcome.verdict == "agreed" and outcome.standings:
        unchecked = (
            "; no schedule was checked" if outcome.objective is not None and not outcome.has_schedule else ""
        )
        judges = [name for name, standing in outcome.standings.items() if standing == "agreed"]
        yield printable(f"  judged by {wording.listed(judges)}{unchecked}")
