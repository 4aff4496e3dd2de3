"""A header and the columns below it, whichever kind of file they came from."""

import re
from array import array
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cache
from itertools import chain, islice, repeat, zip_longest
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.columns import simplified, spellings
from crosscheck.formats.fields import fields_of, layers_of
from crosscheck.formats.limits import MAX_ROWS, MAX_VALUES
from crosscheck.formats.messages import listed, shown
from crosscheck.formats.options import Note
from sched_problems import PROBLEMS

Cell = str | Decimal
"""Text, or a workbook's number that is not whole and so must not pass for text with a decimal mark."""

SEARCHED_ROWS = 50
"""How far down the header may be."""


class Table(Struct):
    where: str
    header: list[str]
    columns: list[list[Cell]]
    rows: Sequence[int]
    """The row numbers as a spreadsheet shows them. Empty rows are left out."""
    separator: str | None = None

    def place(self, index: int, column: int | None = None) -> str:
        row = f"{self.where}, row {self.rows[index]}"
        if column is None:
            return row
        return f"{row}, cell {letters(column)}{self.rows[index]} ({shown(self.header[column])[1:-1]})"

    def keep(self, indices: Sequence[int]) -> None:
        self.columns = [[column[index] for index in indices] for column in self.columns]
        self.rows = [self.rows[index] for index in indices]


def letters(column: int) -> str:
    """A, B, ... Z, AA, ..., for a column counted from 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@cache
def _vocabulary() -> dict[str, int]:
    """Every spelling of every field. Numbers count double: a title is likelier to say `Job` than `p`."""
    fields = [
        field
        for problem in PROBLEMS.values()
        for field in (
            *layers_of(problem.instance_type)[0].accepted.values(),
            *fields_of(problem.row_type).values(),
        )
    ]
    fields.sort(key=lambda field: field.kind == "number")
    return {word: 1 + (field.kind == "number") for field in fields for word in spellings(field.name)}


def find_header(rows: Sequence[Sequence[Cell]]) -> tuple[int, int]:
    """The score and the index of the row that names the most fields. A score of 0 means that none does."""
    scores = [0]
    for row in rows:
        cells = [str(cell).strip() for cell in row[:1000]]
        named = [_vocabulary()[word] for word in set(map(simplified, cells)) & _vocabulary().keys()]
        numbers = sum(bool(re.fullmatch(r"[-+]?[\d.,]+", cell)) for cell in cells)
        scores.append(sum(named) if len(named) > numbers else 0)
    return max(scores), scores.index(max(scores)) - 1


def table_of(rows: Iterable[Sequence[Cell]], where: str, separator: str | None, note: Note) -> Table:
    rest = iter(rows)
    top = list(islice(rest, SEARCHED_ROWS))
    score, position = find_header(top)
    if not score:
        raise InputError(
            f"{where}: neither JSON nor a table with a header; name the columns (id, processing_time, ...), "
            "or pass --format for a benchmark file"
        )
    above = (" ".join(map(str, row)).strip() for row in top[:position])
    if skipped := [text for text in above if text and not text.lower().startswith("sep=")]:
        note(f"{where}: ignored what is above the header in row {position + 1}: {listed(skipped)}")
    header = [str(cell).strip() for cell in top[position]]
    numbers = array("I")
    table = Table(where, header, [[] for _ in header], numbers, separator)
    numbered = enumerate(chain(top[position + 1 :], rest), position + 2)
    while chunk := list(islice(numbered, 500)):
        if chunk[-1][0] > MAX_ROWS or chunk[-1][0] * len(header) > MAX_VALUES:
            raise InputError(
                f"{where}: more than the limit of {MAX_ROWS:,} rows or {MAX_VALUES:,} cells; split it"
            )
        filled = [(number, row) for number, row in chunk if any(row)]
        numbers.extend(number for number, _ in filled)
        _append(table, filled)
    _drop_blank_rows(table)
    return table


def _append(table: Table, numbered: list[tuple[int, Sequence[Any]]]) -> None:
    width, rows = len(table.header), [row for _, row in numbered]
    for number, row in numbered if max(map(len, rows), default=0) > width else ():
        if any(str(cell).strip() for cell in row[width:]):
            raise InputError(
                f"{table.where}, row {number}: {len(row)} cells, but the header has {width}; "
                f"put quotes around any value that holds {shown(table.separator)}, such as a decimal comma"
            )
    cells = chain(zip_longest(*rows, fillvalue=""), repeat([""] * len(rows)))
    shared: dict[Cell, Cell] = {}  # equal cells become one object, which keeps a large table small
    for column, values in zip(table.columns, cells):
        trimmed: Sequence[Cell] = list(map(str.strip, values)) if table.separator else values
        column.extend(map(shared.setdefault, trimmed, trimmed))


def _drop_blank_rows(table: Table) -> None:
    if not all(map(any, zip(*table.columns))):
        table.keep([index for index, row in enumerate(zip(*table.columns)) if any(row)])
