"""Matching a table's columns to fields, and reading their values."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.cells import cell_value, only_digits, plain_decimals, readings
from crosscheck.formats.columns import SYMBOLS, field_misspelt, simplified, spellings, time_unit
from crosscheck.formats.entries import Entries, checked
from crosscheck.formats.exact import BadValue
from crosscheck.formats.fields import Field
from crosscheck.formats.messages import listed, shown
from crosscheck.formats.options import Note
from crosscheck.formats.tables.table import Cell, Table, letters
from sched_problems.quantities import Quantity

_DOUBTFUL = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_TIME_UNITS = {"s": "sec second", "min": "minute", "h": "hr hour", "d": "day", "wk": "week", "ms": ""}
_TIME_UNIT = {
    word + s: unit
    for unit, words in _TIME_UNITS.items()
    for word in (unit, *words.split())
    for s in ("", "s")
}


def match_columns(table: Table, fields: Collection[str], entry: str = "job") -> dict[str, int]:
    """The column of each field that has one. Its own name wins; `id` may be named after the `entry`."""
    words = list(map(simplified, table.header))
    matched: dict[str, int] = {}
    for name in fields:
        for word in spellings(name) + ([*spellings(entry), "name"] if name == "id" else []):
            found = [i for i, other in enumerate(words) if other == word and i not in matched.values()]
            if len(found) > 1:
                first, second = map(letters, found[:2])
                raise InputError(f"{table.where}: columns {first} and {second} both give {name}; remove one")
            if found:
                matched[name] = found[0]
                break
    return matched


class Reader:
    """The values of a table by field. Building one settles the columns and the decimal mark."""

    def __init__(
        self, table: Table, fields: Mapping[str, Field], mark: str | None, note: Note, entry: str = "job"
    ) -> None:
        self.table, self.fields = table, fields
        self.positions = match_columns(table, fields, entry)
        self._report_unused(note)
        self._report_synonyms(note)
        self._require_one_time_unit()
        numeric = {
            name: table.columns[i] for name, i in self.positions.items() if fields[name].kind == "number"
        }
        self._whole = {name for name, cells in numeric.items() if only_digits(cells)}
        others = {name: cells for name, cells in numeric.items() if name not in self._whole}
        self.mark = mark or self._decimal_mark(others, note)

    def place(self, index: int, name: str | None) -> str:
        return self.table.place(index, self.positions.get(name or ""))

    def column(self, name: str) -> list[Any]:
        cells, field = self.table.columns[self.positions[name]], self.fields[name]
        if field.kind == "text":
            return [str(cell) or None for cell in cells]
        if name in self._whole:
            return list(map(int, cells))
        values: dict[Cell, Any] = dict.fromkeys(filter(None, cells))
        if field.kind == "number" and (numbers := plain_decimals(values, self.mark)):
            values.update(zip(list(values), numbers))
        else:
            for cell in values:
                try:
                    values[cell] = cell_value(cell, field, self.mark)
                except BadValue as error:
                    raise InputError(f"{self.place(cells.index(cell), name)}: {error}") from None
        return list(map(values.get, cells))

    def shared(
        self, name: str, blocks: Sequence[Sequence[int]], holder: str, signed: bool = False
    ) -> list[Any]:
        """The one value that each block of rows gives. It may be repeated, or given only once."""
        column = checked(
            Entries(len(self.table.rows), {name: self.column(name)}, self.place), self.fields[name], signed
        )
        values = []
        for block in blocks:
            given = [index for index in block if column[index] is not None]
            other = next((index for index in given if column[index] != column[given[0]]), None)
            if other is not None:
                raise InputError(
                    f"{self.place(other, name)}: {shown(column[other])} differs from "
                    f"{shown(column[given[0]])} in row {self.table.rows[given[0]]}; "
                    f"{holder} has one {name}, so make them equal"
                )
            values.append(column[given[0]] if given else None)
        return values

    def _report_unused(self, note: Note) -> None:
        unused = []
        for index, (header, cells) in enumerate(zip(self.table.header, self.table.columns)):
            if index in self.positions.values() or not (header or any(cells)):
                continue
            meant = field_misspelt(header, [name for name in self.fields if name not in self.positions])
            if meant and self.fields[meant].kind != "text":
                raise InputError(
                    f"{self.table.where}, column {letters(index)}: unknown field {shown(header)}; "
                    f"did you mean '{meant}'? Rename or remove the column"
                )
            unused.append(header or f"column {letters(index)}")
        if unused:
            note(f"{self.table.where}: ignored unused columns: {listed(unused)}")

    def _report_synonyms(self, note: Note) -> None:
        for name, index in self.positions.items():
            header = self.table.header[index]
            if self.fields[name].kind == "number" and simplified(header) not in (simplified(name), *SYMBOLS):
                note(f"{self.table.where}: read column {shown(header)} as {name}")

    def _require_one_time_unit(self) -> None:
        headers = [
            self.table.header[i]
            for name, i in self.positions.items()
            if Quantity.TIME in self.fields[name].quantities
        ]
        units = {time_unit(header): header for header in headers if time_unit(header)}
        if len(units) > 1:
            raise InputError(
                f"{self.table.where}: {listed(units.values())} differ in unit; give all times in one"
            )

    def _decimal_mark(self, numeric: dict[str, list[Cell]], note: Note) -> str | None:
        """By the first cell that can be read only one way, like `2,5`; failing that, by the separator."""
        marked = [
            cell
            for cells in numeric.values()
            for cell in cells
            if isinstance(cell, str) and not cell.isdigit()
        ]
        proven = next(
            (next(iter(found)) for found in map(readings, filter(None, marked)) if len(found) == 1), None
        )
        doubtful = [cell for cell in marked if _DOUBTFUL.fullmatch(cell)]
        if not doubtful:
            return proven
        if proven is None and (self.table.separator == ";" or "," in "".join(doubtful)):
            return None
        mark = proven or "."
        cell = next((cell for cell in doubtful if mark not in cell), doubtful[0])
        if mark not in cell or (proven is None and self.table.separator != ","):
            place = next(
                self.place(cells.index(cell), name) for name, cells in numeric.items() if cell in cells
            )
            note(f"{place}: read {shown(cell)} as {readings(cell)[mark]:f}; if that is wrong, pass --decimal")
        return mark
