"""A header and the columns below it, whichever kind of file they came from, and the cells around them."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal

from msgspec import Struct

from crosscheck.formats.messages import shown

Cell = Any
"""Text, which is empty for no value. A number that is not whole stays a number if it came as one, from a
workbook or a data frame, so that it does not pass for text with a decimal mark."""


class Margin(Struct):
    """Cells that are no part of the table, but may say something about the instance."""

    where: str
    side: str
    """Such as `above the table`."""
    rows: list[list[Cell]]
    numbers: Sequence[int]
    is_sheet: bool = False


class Table(Struct):
    where: str
    header: list[str]
    columns: list[list[Cell]]
    rows: Sequence[int]
    """The row numbers as a spreadsheet shows them. Empty rows are left out."""
    separator: str | None = None
    margins: list[Margin] = []
    turned_from: Sequence[int] = ()
    """Where the file has jobs in columns: the file's row of each of our columns. `rows` then has columns."""
    origin: Literal["file", "frame", "layout"] = "file"

    def row_name(self, index: int) -> str:
        number = self.rows[index]
        if self.turned_from:
            return f"column {letters(number - 1)}"
        return f"{'job' if self.origin == 'layout' else 'row'} {number}"

    def column_name(self, column: int) -> str:
        return f"row {self.turned_from[column]}" if self.turned_from else f"column {letters(column)}"

    def place(self, index: int, column: int | None = None) -> str:
        row = f"{self.where}, {self.row_name(index)}"
        if column is None:
            return row
        header = shown(self.header[column])[1:-1]
        if self.origin != "file":
            return f"{row} ({header})"
        if self.turned_from:
            return f"{row}, cell {letters(self.rows[index] - 1)}{self.turned_from[column]} ({header})"
        return f"{row}, cell {letters(column)}{self.rows[index]} ({header})"

    def row(self, index: int) -> list[Cell]:
        return [column[index] for column in self.columns]

    def clear(self, column: int) -> None:
        """Leave the column out, without moving the others."""
        self.header[column], self.columns[column] = "", [""] * len(self.rows)

    def keep(self, indices: Sequence[int]) -> None:
        self.columns = [[column[index] for index in indices] for column in self.columns]
        self.rows = [self.rows[index] for index in indices]

    def drop(self, indices: Iterable[int]) -> None:
        if dropped := set(indices):
            self.keep([index for index in range(len(self.rows)) if index not in dropped])

    def drop_blank_rows(self) -> None:
        if not any(map(all, self.columns)):
            self.drop(index for index, row in enumerate(zip(*self.columns)) if not any(row))


def letters(column: int) -> str:
    """A, B, ... Z, AA, ..., for a column counted from 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
