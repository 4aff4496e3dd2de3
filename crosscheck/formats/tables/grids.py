"""From rows of cells to a table, whether the jobs are in rows or in columns."""

import re
from array import array
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain, compress, islice, repeat, zip_longest

from crosscheck.errors import InputError
from crosscheck.formats.cells import is_number
from crosscheck.formats.columns import SYMBOLS, is_unit, simplified
from crosscheck.formats.limits import MAX_ROWS, MAX_VALUES
from crosscheck.formats.messages import shown
from crosscheck.formats.tables.header import SEARCHED_ROWS, find_header
from crosscheck.formats.tables.layout_advice import layout_advice
from crosscheck.formats.tables.table import Cell, Margin, Table

Row = Sequence[Cell]


def table_of(rows: Iterable[Row], where: str, separator: str | None, named: Collection[str] = ()) -> Table:
    """`separator` is None for a workbook. `named` has the headers that the user has explained."""
    rest = iter(rows)
    top = list(islice(rest, SEARCHED_ROWS))
    heading = find_header(top, named)
    if not heading.score:
        raise InputError(f"{where}: neither JSON nor a table with a header; {layout_advice(top)}")
    table = Table(where, [], [], array("I"), separator)
    if heading.is_turned:
        _fill_turned(table, chain(top, rest), heading.index)
    else:
        table.header = _trimmed(top[heading.index], str)
        table.columns = [[] for _ in table.header]
        above = list(map(_trimmed, top[: heading.index]))
        if above and "".join(map(str, above[0])).lower().startswith("sep="):
            above[0] = []
        table.margins.append(Margin(where, "above the header", above, range(1, len(above) + 1)))
        _fill(table, chain(top[heading.index + 1 :], rest), heading.index + 2)
    table.drop_blank_rows()
    _join_units(table)
    return table


def require_within_limits(rows: int, cells: int, where: str) -> None:
    if rows > MAX_ROWS or cells > MAX_VALUES:
        raise InputError(
            f"{where}: more than the limit of {MAX_ROWS:,} rows or {MAX_VALUES:,} cells; split it"
        )


def _trimmed(row: Row, kind: type | None = None) -> list[Cell]:
    return [cell.strip() if isinstance(cell, str) else kind(cell) if kind else cell for cell in row]


def _chunks(rows: Iterator[Row], where: str, first: int, width: int) -> Iterator[tuple[range, list[Row]]]:
    cells = 0
    while chunk := list(islice(rows, 500)):
        numbers = range(first, first := first + len(chunk))
        cells += len(chunk) * max(width, max(map(len, chunk)))
        require_within_limits(numbers[-1], cells, where)
        yield numbers, chunk


def _fill(table: Table, rows: Iterator[Row], first: int) -> None:
    width, kept = len(table.header), array("I")
    beside = Margin(table.where, "beside the table", [], overflowing := [])
    for numbers, chunk in _chunks(rows, table.where, first, width):
        if max(map(len, chunk)) > width:
            for number, row in zip(numbers, chunk):
                if any(extra := _trimmed(row[width:])):
                    _require_apart(table, number, row, extra)
                    beside.rows.append(extra)
                    overflowing.append(number)
        filled = list(map(any, chunk))
        kept.extend(compress(numbers, filled))
        cells = chain(zip_longest(*compress(chunk, filled), fillvalue=""), repeat([""] * sum(filled)))
        for column, values in zip(table.columns, cells):
            column.extend(map(str.strip, values) if table.separator else values)
    table.rows = kept
    table.margins.append(beside)


def _require_apart(table: Table, number: int, row: Row, extra: list[Cell]) -> None:
    """Cells beyond the header must stand apart, or be a label and a number. Others come of a broken row."""
    is_labelled = len(extra) > 1 and not is_number(extra[0]) and is_number(extra[1])
    if not (is_labelled or not extra[0] or not any(map(is_number, row))):
        raise InputError(
            f"{table.where}, row {number}: {len(row)} cells, but the header has {len(table.header)}; "
            f"put quotes around any value that holds {shown(table.separator)}, such as a decimal comma"
        )


def _fill_turned(table: Table, rows: Iterator[Row], left: int) -> None:
    """Each row with a value for several jobs becomes a column. Titles and settings go to the margin."""
    grid = {
        number: cells
        for numbers, chunk in _chunks(rows, table.where, 1, 1)
        for number, row in zip(numbers, chunk)
        if any(cells := _trimmed(row))
    }
    counts = {number: sum(map(bool, cells[left + 1 :])) for number, cells in grid.items()}
    most = max(counts.values())
    inside = [number for number, count in counts.items() if count >= min(most, 2)]
    for number, count in counts.items():  # a row with a single value belongs if it adjoins the others
        if count == 1 < most and number > inside[0] and number - 1 in inside[-1:] + inside[:SEARCHED_ROWS]:
            inside.append(number)
    table.turned_from = inside = sorted(inside)
    width = max(len(grid[number]) for number in inside)
    require_within_limits(len(inside), width * len(inside), table.where)
    for cells in map(grid.pop, inside):
        table.header.append(str(cells[left]))
        table.columns.append(cells[left + 1 :] + [""] * (width - len(cells)))
    table.rows = range(left + 2, width + 1)
    table.margins.append(Margin(table.where, "around the table", list(grid.values()), list(grid)))


def _join_units(table: Table) -> None:
    """A first row of units or symbols, such as `min` or `p_j`, is part of the header."""
    cells = [str(cell) for cell in table.row(0)] if table.rows else []
    filled = list(filter(None, cells[1:]))
    if filled and all(map(_is_gloss, filled)) and not any(map(is_number, cells)):
        pairs = zip(table.header, cells)
        table.header = [f"{name} ({cell.strip('()[]')})" if is_unit(cell) else name for name, cell in pairs]
        table.drop([0])


def _is_gloss(cell: str) -> bool:
    return is_unit(cell) or simplified(cell) in SYMBOLS or bool(re.fullmatch(r"-|[(\[]\D+[)\]]", cell))
