"""Tables in xlsx, xls and ods workbooks."""

import io
import os
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import timedelta
from decimal import Decimal
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from crosscheck.errors import InputError
from crosscheck.formats.exact import simple_fraction
from crosscheck.formats.messages import listed, shown
from crosscheck.formats.tables.grids import table_of
from crosscheck.formats.tables.header import SEARCHED_ROWS, Heading, find_header
from crosscheck.formats.tables.table import Cell, Margin, Table
from crosscheck.formats.tables.workbook_parts import Faults, faulty_cells

Grid = list[list[Cell]]


def workbook_table(data: bytes, where: str, sheet: str | None, named: Collection[str] = ()) -> Table:
    """The named sheet, or else the visible one that holds jobs. Sheets without jobs are its margins."""
    grids, asked = _grids(data, where, sheet)
    headings = {name: find_header(grid[:SEARCHED_ROWS], named) for name, grid in grids.items()}
    ranks = {name: (_holds_jobs(grids[name], heading), heading.score) for name, heading in headings.items()}
    chosen = asked or max(ranks, key=ranks.__getitem__)
    rivals = [name for name in grids if name != chosen and (ranks[name][0] or ranks[name] == ranks[chosen])]
    differing = [name for name in rivals if _filled(grids[name]) != _filled(grids[chosen])]
    if differing and not asked and headings[chosen].score:
        names = listed([name for name in grids if name in (chosen, *differing)])
        raise InputError(f"{where}: the sheets {names} each hold jobs, and differ; pick one with --sheet")
    table = table_of(grids[chosen], f"{where}, sheet {shown(chosen)}", None, named)
    table.margins += [
        Margin(f"{where}, sheet {shown(name)}", "", grid, range(1, len(grid) + 1), is_sheet=True)
        for name, grid in grids.items()
        if name not in (chosen, *rivals)
    ]
    return table


def workbook_text(data: bytes, where: str, sheet: str | None) -> str:
    """The named sheet, or the only one that is filled, as plain text for a layout."""
    grids, asked = _grids(data, where, sheet)
    filled = [asked] if asked else [name for name, grid in grids.items() if _filled(grid)]
    if len(filled) > 1:
        raise InputError(f"{where}: it has the sheets {listed(filled)}; pick one with --sheet")
    return "\n".join(" ".join(map(str, row)) for name in filled for row in grids[name])


def _holds_jobs(grid: Grid, heading: Heading) -> bool:
    """A list of settings may name a processing or setup time too, but has one value for each label."""
    rows = _filled(grid if heading.is_turned else grid[heading.index :])
    return heading.has_jobs and (max(map(len, rows)) > 2 if heading.is_turned else len(rows) > 1)


def _filled(grid: Grid) -> Grid:
    return [cells for row in grid if (cells := list(filter(None, row)))]


@contextmanager
def _without_standard_error() -> Iterator[None]:
    """The reader is in Rust, which prints a panic's backtrace there before Python hears of it."""
    with ExitStack() as restoring:
        with suppress(OSError):  # it may be closed
            restoring.callback(os.close, original := os.dup(2))
            restoring.callback(os.dup2, original, 2)
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), 2)
        yield


@_without_standard_error()
def _grids(data: bytes, where: str, sheet: str | None) -> tuple[dict[str, Grid], str | None]:
    """The visible sheets and the one that was asked for, with its name."""
    try:
        faults = faulty_cells(data, where)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [entry for entry in book.sheets_metadata if entry.typ == SheetTypeEnum.WorkSheet]
        asked = None if sheet is None else _named(sheet, [entry.name for entry in sheets], where)
        names = [
            entry.name for entry in sheets if entry.visible == SheetVisibleEnum.Visible or entry.name == asked
        ]
        grids = {name: _grid(book, name, faults(name)) for name in names}
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a damaged archive fails in many ways, and a panic in the reader is no Exception
        grids = {}
    if not grids:
        raise InputError(
            f"{where}: not a readable xlsx, xls or ods workbook; save it without a password, or as CSV"
        )
    return grids, asked


def _named(sheet: str, names: list[str], where: str) -> str:
    choices = {str(position): name for position, name in enumerate(names, 1)}
    choices |= {name.casefold(): name for name in names}
    if str(sheet).casefold() not in choices:
        raise InputError(f"{where}: no sheet {shown(sheet)}; pass --sheet with one of {listed(names)}")
    return choices[str(sheet).casefold()]


def _grid(book: CalamineWorkbook, name: str, faults: Faults) -> Grid:
    sheet = book.get_sheet_by_name(name)
    grid: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    for row in grid:
        row[:] = map(_cell, row)
    for (row_index, column), text in faults.items():
        if row_index < len(grid):
            grid[row_index] += [""] * (column + 1 - len(grid[row_index]))
            grid[row_index][column] = text
    for (first, left), (last, _) in sheet.merged_cell_ranges or ():
        merged = [row for row in grid[first : last + 1] if left < len(row) and any(row)]
        for row in merged[1:]:
            row[left] = merged[0][left]
    width = max(map(len, grid), default=0)
    return [row if len(row) == width else row + [""] * (width - len(row)) for row in grid]


def _cell(value: Any) -> Cell:
    """A number has the 15 digits that a spreadsheet shows, so =0.1+0.2 is 0.3. A fraction keeps all."""
    if isinstance(value, float):
        number = Decimal(int(value) if value.is_integer() and abs(value) <= 2**53 else f"{value:.15g}")
        if number == number.to_integral_value() or not number.is_finite():
            return f"{number:f}"
        whole = Decimal(f"{value:.16e}")
        return whole if 12 < len(number.as_tuple().digits) < 15 and simple_fraction(whole) else number
    if isinstance(value, timedelta):
        return f"{value // timedelta(hours=1)}:{value.seconds // 60 % 60:02}"
    return str(value).strip()
