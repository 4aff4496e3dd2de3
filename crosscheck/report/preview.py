"""A report as a notebook shows it."""

from html import escape

from crosscheck.findings.report import Discrepancy, RunReport
from crosscheck.formats.escaping import printable
from crosscheck.formats.previews import html_card, html_table
from crosscheck.report import remarks, sketch, wording


def report_html(report: RunReport) -> str:
    parts = [html_table(wording.VERDICT_HEADER, map(wording.verdict_row, report.checks))]
    for check in report.checks:
        parts += (part for found in check.discrepancies for part in _counterexample(found))
        said = [f"Inconclusive: {case.detail}." for case in check.unsettled[:1]]
        said += remarks.on_check(check) if len(report.checks) == 1 else check.notes
        parts += map(_paragraph, said)
    return html_card(wording.headline(report), *parts)


def _counterexample(found: Discrepancy) -> list[str]:
    parts = [_paragraph(f"{found.verdict.capitalize()}: {found.detail}")]
    parts += [f"<pre>{escape(text)}</pre>" for text in (found.traceback, sketch.instance_text(found)) if text]
    for answer in wording.contrasted(found):
        drawing = (
            sketch.as_svg(found.instance, answer)
            or f"<pre>{escape(sketch.as_text(found.instance, answer))}</pre>"
        )
        parts += [_paragraph(wording.caption(answer)), drawing]
    return parts


def _paragraph(text: str) -> str:
    return f"<p>{escape(printable(text))}</p>"
