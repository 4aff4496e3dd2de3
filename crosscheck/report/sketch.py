"""A saved instance as text, and a saved schedule drawn as SVG or in characters."""

from typing import Any

from crosscheck.findings.outcome import Record, Witness
from crosscheck.findings.report import Case
from crosscheck.formats.escaping import printable
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.json_text import dumps
from crosscheck.formats.previews import text_table
from crosscheck.formats.schedules import parse_schedule
from crosscheck.problems.charts import chart_of
from sched_problems import IntegerInstance, Schedule

WIDTH = 48
MOST_BARS = 24
MOST_ROWS = 40
LONGEST_LINE = 2000


def instance_text(case: Case, one_line: bool = False) -> str:
    """The table of the class's fields if there is one, and otherwise the instance's JSON."""
    if (table := case.table) is None:
        text = dumps(case.instance, indent=not one_line).strip()
        return printable(text[:LONGEST_LINE]) + " ..." * (len(text) > LONGEST_LINE) if one_line else text
    top = ", ".join(f"{name} = {value}" for name, value in table.top.items())
    return "\n".join([*([printable(top)] if top else []), text_table(table.header, table.rows, MOST_ROWS)])


def _parsed(record: Record, answer: Witness) -> tuple[IntegerInstance, Schedule[Any]]:
    result = {"schedule": answer.schedule, "due_date": answer.due_date}
    return parse_schedule(parse_instance(record), result, answer.method)


def as_svg(record: Record, answer: Witness) -> str:
    """Empty if the schedule is too far gone to draw, as a faulty algorithm's may be."""
    from crosscheck.drawing.gantt import svg

    try:
        return svg(chart_of(*_parsed(record, answer))) if answer.schedule else ""
    except (ValueError, LookupError, OverflowError):
        return ""


def as_text(record: Record, answer: Witness) -> str:
    """A line for each job or setup, then one for each kind of mark. A bare solution stays as it is."""
    if answer.schedule is None:
        return printable(str(answer.solution))
    try:
        instance, schedule = _parsed(record, answer)
        chart = chart_of(instance, schedule)
    except (ValueError, LookupError):
        return "\n".join(printable(str(row)) for row in (answer.schedule or [])[:MOST_BARS])
    times = [
        0,
        *(time for bar in chart.bars for time in (bar.start, bar.end)),
        *(m.time for m in chart.marks),
    ]
    first, span = min(times), max(1, max(times) - min(times))
    width = span * min(4, WIDTH // span) or WIDTH

    def column(time: int) -> int:
        return (time - first) * width // span

    lines = []
    for bar in chart.bars[:MOST_BARS]:
        name = f"setup {bar.series}" if bar.kind == "setup" else bar.label
        name = f"{chart.lanes[bar.lane]}: {name}" if len(chart.lanes) > 1 else name
        box = ("." if bar.kind == "setup" else "#") * (column(bar.end) - column(bar.start)) or "|"
        lines.append((printable(name).strip(), " " * column(bar.start) + box, f"{bar.start} to {bar.end}"))
    if len(chart.bars) > MOST_BARS:
        lines.append((f"{len(chart.bars) - MOST_BARS} more", "", ""))
    for kind in dict.fromkeys(mark.kind for mark in chart.marks):
        moments = sorted({mark.time for mark in chart.marks if mark.kind == kind})
        columns = {column(time) for time in moments}
        carets = "".join("^" if place in columns else " " for place in range(width + 1))
        lines.append((kind, carets, ", ".join(map(str, moments[:8])) + (" ..." if moments[8:] else "")))
    margin = max((len(name) for name, _, _ in lines), default=0)
    return "\n".join(
        f"{name:<{margin}}  {drawn:<{width + 1}} {words}".rstrip() for name, drawn, words in lines
    )
