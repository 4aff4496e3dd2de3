"""Columns that no field claims. What could change the answer is refused."""

import re
import shlex
from collections.abc import Collection, Mapping

from crosscheck.errors import InputError
from crosscheck.formats.cells import is_number, values_of
from crosscheck.formats.columns import WEAK, field_meant, field_misspelt, simplified, stems, symbol_of
from crosscheck.formats.fields import Field
from crosscheck.formats.messages import flag, listed, shown
from crosscheck.formats.options import Note
from crosscheck.formats.tables.hints import hinted_field, is_mass, is_result, is_unrelated
from crosscheck.formats.tables.needs import Needs
from crosscheck.formats.tables.table import Cell, Table, letters

_TEXTUAL = ("family", "group", "predecessors", "machines", "weight")
"""Fields that a column of words may be about. A priority may be high or low."""
_SAMPLE = 1000


def refuse_leftovers(
    table: Table,
    positions: Mapping[str, int],
    fields: Mapping[str, Field],
    needs: Needs,
    given: Collection[str],
) -> list[str]:
    """Refuse by name the ignored columns that could hold a field, and return the headers of the others."""
    supplied = {*positions, *given}
    if "weight" in positions and is_mass(table.header[positions["weight"]]):
        supplied.remove("weight")
    if "deadline" not in supplied and "due_date" not in supplied and "due_date" in needs.wanted:
        supplied.add("deadline")  # so that such a header is taken for the due date
    unused = [
        index
        for index, (header, cells) in enumerate(zip(table.header, table.columns))
        if index not in positions.values() and (header or any(cells))
    ]
    for index in unused:
        _refuse_slip_or_rival(table, index, positions, fields, needs)
    doubtful = [index for index in unused if not _is_outcome(table, index)]
    suspects: dict[int, str] = {}
    for index in doubtful:
        if name := _suggested(table, index, needs.open({*supplied, *suspects.values()})):
            suspects[index] = name
    lacking = [name for name in needs.wanted if name not in (*positions, *given, *suspects.values())]
    unexplained = (index for index in doubtful if index not in suspects and _could_be_data(table, index))
    suspects |= zip(unexplained, lacking)
    if suspects:
        raise InputError(_refusal(table, dict(sorted(suspects.items())[:5]), fields))
    return [table.header[index] or table.column_name(index) for index in unused]


def note_unused(table: Table, unused: list[str], note: Note) -> None:
    if unused:
        note(f"{table.where}: ignored unused {'rows' if table.turned_from else 'columns'}: {listed(unused)}")


def _refuse_slip_or_rival(
    table: Table, index: int, positions: Mapping[str, int], fields: Mapping[str, Field], needs: Needs
) -> None:
    header, place = table.header[index], f"{table.where}, {table.column_name(index)}"
    if not (name := field_meant(header, fields)):
        meant = field_misspelt(header, [name for name in fields if name not in positions])
        if meant and fields[meant].kind != "text" and not (is_unrelated(header) or is_result(header)):
            fix = _fix(table, {index: meant})
            raise InputError(f"{place}: unknown field {shown(header)}; did you mean '{meant}'? {fix}")
    elif name in positions and name in needs.relevant and fields[name].kind == "number":
        rival = table.columns[positions[name]]
        is_vague = any(stem in WEAK or len(stem) == 1 for stem in stems(header)[:1]) or is_result(header)
        if _has_numbers(table.columns[index]) and table.columns[index] != rival and not is_vague:
            raise InputError(
                f"{place}: {shown(header)} and {shown(table.header[positions[name]])} both give {name}, and "
                f"differ; remove one, or pass --column {_argument(table, index, '_')}"
            )


def _is_outcome(table: Table, index: int) -> bool:
    """Whether the column comes from an earlier schedule: beside its ends, or its due dates, with a zero."""
    header, cells = table.header[index], table.columns[index][:_SAMPLE]
    if not is_result(header) or re.search(r"weight(?!ed)|\b(per|rate)\b|earliest|latest", header.lower()):
        return False
    has_zero = any(value <= 0 for cell in cells for value in values_of(cell))
    if any(field_meant(other, ["end"]) for other in table.header):
        return has_zero or not re.search("cost|penal|fee", header.lower())
    return has_zero and any(field_meant(other, ["due_date"]) for other in table.header)


def _suggested(table: Table, index: int, names: set[str]) -> str | None:
    header, cells = table.header[index], table.columns[index]
    name = field_meant(header, names) if simplified(header) not in WEAK else None
    name = name or hinted_field(header, names)
    distinct = set(cells[:_SAMPLE])
    if name in ("family", "group", "machines") and len(distinct) < 2:
        return None
    if name in _TEXTUAL or name == field_meant(header, ["release_date", "deadline"]):
        return name if any(cell not in ("", "0", "-") for cell in distinct) else None
    return name if _has_numbers(cells) else None


def _has_numbers(cells: list[Cell]) -> bool:
    """Mostly numbers, and not zeros alone."""
    filled = list(filter(None, cells[:_SAMPLE])) or list(filter(None, cells))[:_SAMPLE]
    return 2 * sum(map(is_number, filled)) > len(filled) and any(any(values_of(cell)) for cell in filled)


def _could_be_data(table: Table, index: int) -> bool:
    cells = [str(cell) for cell in table.columns[index][:_SAMPLE]]
    is_serial = not any(map(any, table.columns[:index])) and (
        not table.header[index] or cells == [str(number) for number in range(1, len(cells) + 1)]
    )
    return _has_numbers(table.columns[index]) and not is_serial and not is_unrelated(table.header[index])


def _refusal(table: Table, suspects: dict[int, str], fields: Collection[str]) -> str:
    names = listed([table.header[index] or table.column_name(index) for index in suspects])
    foreign = next((index for index, name in suspects.items() if name not in fields), None)
    if foreign is not None:
        cause = f"could change the answer, but this problem has no {suspects[foreign]}"
        fix = f"name one that has, or {_to_ignore(table, foreign)}"
        return f"{table.where}: {shown(table.header[foreign])} {cause}; {fix}"
    cause = f"{table.where}: {names} could change the answer"
    if "machines" in suspects.values():
        return f"{cause}; say how many machines there are, with {flag('machines')}"
    return f"{cause}, as {', '.join(suspects.values())}. {_fix(table, suspects)}"


def _fix(table: Table, suspects: dict[int, str]) -> str:
    first = next(iter(suspects))
    if table.origin == "frame":
        return f"Rename the column, or {_to_ignore(table, first)}"
    flags = " ".join(
        f"--column {_argument(table, index, symbol_of(name))}" for index, name in suspects.items()
    )
    return f"Pass {flags}, or {_to_ignore(table, first)}"


def _to_ignore(table: Table, index: int) -> str:
    return "drop it" if table.origin == "frame" else f"ignore it with --column {_argument(table, index, '_')}"


def _argument(table: Table, index: int, word: str) -> str:
    header = table.header[index]
    is_usable = 0 < len(header) <= 30 and header.isprintable() and table.header.count(header) == 1
    argument = f"{header if is_usable else letters(index)}={word}"
    return argument if re.fullmatch(r"[\w=]+", argument) else shlex.quote(argument)
