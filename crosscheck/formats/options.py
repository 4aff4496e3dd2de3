"""What the user may say about a file besides its name."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.messages import shown

Note = Callable[[str], None]
"""Receives each assumption that a reader made and that the user should hear of."""


def ignore(_: str) -> None:
    """Drop the note."""


class ReadOptions(Struct, frozen=True):
    format: str | None = None
    """One of `reading.FORMATS`. By default the content decides between JSON, a text table and a workbook."""
    instance: int | None = None
    """Which instance of several, from 1."""
    due_date_factor: str | None = None
    job_count: int | None = None
    fields: Mapping[str, str] = {}
    """Top-level fields as typed after their flags. They override the file's. `problem` may be a class."""
    encoding: str | None = None
    decimal: str | None = None
    """The decimal mark of a table: a point or a comma."""
    sheet: str | None = None
    """A sheet's name, or its position from 1."""
    layout: str | None = None
    """Which numbers a plain text holds, as in `n / p w d`."""
    columns: Sequence[tuple[str, str]] = ()
    """Headers with the field that each holds, or `_` for none."""


DEFAULTS = ReadOptions()


def column_statements(texts: Iterable[str]) -> tuple[tuple[str, str], ...]:
    """From texts like `Dauer=p`. The header may hold an equals sign of its own."""
    statements = []
    for text in texts:
        header, _, field = map(str.strip, str(text).rpartition("="))
        if not header or not field:
            raise InputError(f"--column: expected HEADER=FIELD, such as Dauer=p, not {shown(text)}")
        statements.append((header, field))
    return tuple(statements)
