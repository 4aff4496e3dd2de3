"""Short views of long tables, for a notebook or a prompt."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from html import escape
from itertools import islice
from typing import Any

from crosscheck.formats.escaping import printable

MOST_ROWS = 20


def html_card(headline: str, *parts: str) -> str:
    """A headline, which is text, above parts that are HTML already."""
    return f"<div><p><b>{escape(printable(headline))}</b></p>{''.join(parts)}</div>"


def html_table(header: Sequence[str], rows: Iterable[Iterable[Any]], most: int | None = None) -> str:
    """With `most`, an ellipsis stands for the rows after that many."""
    lines = [
        "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row)
        for index, row in enumerate(_cells(header, rows, most))
        for tag in ["td" if index else "th"]
    ]
    return f"<table><tr>{'</tr><tr>'.join(lines)}</tr></table>"


def text_table(header: Sequence[str], rows: Iterable[Iterable[Any]], most: int | None = None) -> str:
    """The same, lined up with spaces."""
    cells = _cells(header, rows, most)
    widths = [max(map(len, column)) for column in zip(*cells)]
    return "\n".join("  ".join(map(str.rjust, row, widths)) for row in cells)


def _cells(header: Sequence[str], rows: Iterable[Iterable[Any]], most: int | None) -> list[list[str]]:
    rest = iter(rows)
    cells = [list(map(cell_text, row)) for row in (header, *islice(rest, most))]
    return cells if next(rest, None) is None else [*cells, ["..."] * len(header)]


def cell_text(value: Any) -> str:
    return "" if value is None else printable(f"{value:f}" if isinstance(value, Decimal) else str(value))
