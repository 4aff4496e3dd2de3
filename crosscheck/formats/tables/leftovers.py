"""Columns that no field claims, and claims that the cells belie. What could change the answer is refused."""

import re
import shlex
from collections.abc import Collection, Mapping

from crosscheck.errors import InputError
from crosscheck.formats.cells import is_number, values_of
from crosscheck.formats.columns import WEAK, field_meant, field_misspelt, simplified, stems, symbol_of
from crosscheck.formats.fields import Field
from crosscheck.formats.messages import flag, listed, shown
from crosscheck.formats.options import Note
from crosscheck.formats.tables.hints import hinted_field, is_result, is_unrelated
from crosscheck.formats.tables.needs import Needs
from crosscheck.formats.tables.table import Cell, Table, letters

_DEVIATIONS = ("earliness_weight", "tardiness_weight")
_TEXTUAL = ("family", "group", "predecessors", "machines", "weight")
"""Fields that a column of words may be about. A priority may be high or low."""
_MASS = re.compile(r"\b(kg|g|lbs?|tons?|tonnes?)\W*$", re.IGNORECASE)
_SAMPLE = 1000


def release_doubtful_columns(
    table: Table, positions: dict[str, int], needs: Needs, stated: Collection[str]
) -> None:
    """Take back matches that the cells or the objective speak against, and let deadlines be due dates."""
    guessed = {name: index for name, index in positions.items() if name not in stated}
    for name, index in guessed.items():
        is_idle = name not in needs.relevant and name in ("weight", "due_date", "size", "cost")
        if (is_idle and not _is_readable(table.columns[index], name)) or (
            is_idle and name == "weight" and "size" in needs.relevant and _MASS.search(table.header[index])
        ):
            del positions[name]
    weights = [name for name in (*_DEVIATIONS, "weight") if name in guessed and name in positions]
    suspects = [name for name in weights if is_result(table.header[guessed[name]].replace("weight", "_w"))]
    if suspects and _hold_results(table, [guessed[name] for name in suspects], positions.values()):
        for name in suspects:
            del positions[name]


def _is_readable(cells: list[Cell], name: str) -> bool:
    filled = list(filter(None, cells[:_SAMPLE]))
    return not any(map(is_number, filled)) if name == "cost" else all(map(is_number, filled))


def _hold_results(table: Table, suspects: list[int], matched: Collection[int]) -> bool:
    """No job is both early and tardy, and some job of a schedule is not the one or the other."""
    headers = [table.header[index] for index in suspects]
    if any("weight" in simplified(header) for header in headers):
        return False
    rows = zip(*(table.columns[index] for index in suspects))
    zeros = [not all(any(values_of(cell)) for cell in row) for row in rows]
    has_times = any(is_result(name) for index, name in enumerate(table.header) if index not in matched)
    is_bare = all(simplified(header) in WEAK for header in headers)
    if len(suspects) > 1:
        return all(zeros) and (has_times or is_bare)
    return (has_times or is_bare) if any(zeros) else has_times and is_bare


def refuse_leftovers(
    table: Table,
    positions: Mapping[str, int],
    fields: Mapping[str, Field],
    needs: Needs,
    given: Collection[str],
) -> list[str]:
    """Refuse by name the ignored columns that could hold a field, and return the headers of the others."""
    supplied = {*positions, *given}
    if "weight" in positions and _MASS.search(table.header[positions["weight"]]):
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
    suspects: dict[int, str] = {}
    for index in unused:
        if name := _suggested(table, index, needs.open({*supplied, *suspects.values()})):
            suspects[index] = name
    lacking = [name for name in needs.wanted if name not in (*positions, *given, *suspects.values())]
    unexplained = (index for index in unused if index not in suspects and _could_be_data(table, index))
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
        if meant and fields[meant].kind != "text" and not is_unrelated(header):
            raise InputError(
                f"{place}: unknown field {shown(header)}; did you mean '{meant}'? {_fix(table, {index: meant})}"
            )
    elif name in positions and name in needs.relevant and fields[name].kind == "number":
        rival = table.columns[positions[name]]
        is_vague = any(stem in WEAK or len(stem) == 1 for stem in stems(header)[:1]) or is_result(header)
        if _has_numbers(table.columns[index]) and table.columns[index] != rival and not is_vague:
            raise InputError(
                f"{place}: {shown(header)} and {shown(table.header[positions[name]])} both give {name}, and "
                f"differ; remove one, or pass --column {_argument(table, index, '_')}"
            )


def _suggested(table: Table, index: int, names: set[str]) -> str | None:
    header, cells = table.header[index], table.columns[index]
    has_ends = any(field_meant(other, ["end"]) for other in table.header if len(other) > 1)
    if has_ends and is_result(header) and not re.search("weight|penal", header, re.IGNORECASE):
        return None
    name = field_meant(header, names) if simplified(header) not in WEAK else None
    name = name or hinted_field(header, names - {"weight"} if is_result(header) else names)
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
        return (
            f"{table.where}: {shown(table.header[foreign])} could change the answer, but this problem has no "
            f"{suspects[foreign]}; name one that has, or {_to_ignore(table, foreign)}"
        )
    if "machines" in suspects.values():
        return f"{table.where}: {names} could change the answer; say how many machines there are ({flag('machines')})"
    return f"{table.where}: {names} could change the answer, as {', '.join(suspects.values())}. {_fix(table, suspects)}"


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
