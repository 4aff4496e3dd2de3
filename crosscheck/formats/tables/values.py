"""The values in a table's columns, under the table's one decimal mark."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.cells import cell_value, plain_decimals, readings, whole_numbers
from crosscheck.formats.columns import time_unit
from crosscheck.formats.entries import Entries, checked
from crosscheck.formats.exact import BadValue
from crosscheck.formats.fields import Field
from crosscheck.formats.messages import listed, shown
from crosscheck.formats.options import Note
from crosscheck.formats.tables.table import Cell, Table
from sched_problems.quantities import Quantity

_DOUBTFUL = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")


class TableValues:
    """The values of a table by field. Building one settles the decimal mark."""

    def __init__(
        self,
        table: Table,
        fields: Mapping[str, Field],
        positions: dict[str, int],
        mark: str | None,
        note: Note,
    ) -> None:
        self.table, self.fields, self.positions = table, fields, positions
        numeric = {name: table.columns[i] for name, i in positions.items() if fields[name].kind == "number"}
        self._whole = {name: found for name, cells in numeric.items() if (found := whole_numbers(cells))}
        others = {name: cells for name, cells in numeric.items() if name not in self._whole}
        self.mark = mark or self._decimal_mark(others, note)

    def place(self, index: int, name: str | None) -> str:
        return self.table.place(index, self.positions.get(name or ""))

    def column(self, name: str) -> list[Any]:
        cells, field = self.table.columns[self.positions[name]], self.fields[name]
        if field.kind == "text":
            return (
                list(cells) if self.table.separator and all(cells) else [str(cell) or None for cell in cells]
            )
        if name in self._whole:
            return self._whole[name]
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
        self, name: str, blocks: Sequence[Sequence[int]], holder: str, in_schedule: bool = False
    ) -> list[Any]:
        """The one value that each block of rows gives. It may be repeated, or given only once."""
        entries = Entries(len(self.table.rows), {name: self.column(name)}, self.place)
        column = checked(entries, self.fields[name], in_schedule)
        values = []
        for block in blocks:
            given = [index for index in block if column[index] is not None]
            other = next((index for index in given if column[index] != column[given[0]]), None)
            if other is not None:
                raise InputError(
                    f"{self.place(other, name)}: {shown(column[other])} differs from "
                    f"{shown(column[given[0]])} in {self.table.row_name(given[0])}; "
                    f"{holder} has one {name}, so make them equal, or ignore them with --column HEADER=_"
                )
            values.append(column[given[0]] if given else None)
        return values

    def require_one_time_unit(self, labels: Mapping[str, str] = {}) -> None:
        """`labels` has the words before the settings, by field."""
        headers = {**labels, **{name: self.table.header[index] for name, index in self.positions.items()}}
        timed = [header for name, header in headers.items() if Quantity.TIME in self.fields[name].quantities]
        units = {unit: header for header in timed if (unit := time_unit(header))}
        if len(units) > 1:
            raise InputError(
                f"{self.table.where}: {listed(units.values())} differ in unit; give all times in one"
            )

    def _decimal_mark(self, numeric: dict[str, list[Cell]], note: Note) -> str | None:
        """By the first cell that can be read only one way, like `2,5`; failing that, by the separator."""
        distinct = (cell for cells in numeric.values() for cell in dict.fromkeys(cells))
        marked = [cell for cell in distinct if isinstance(cell, str) and not cell.isdigit()]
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
