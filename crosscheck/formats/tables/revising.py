"""Second thoughts on which column holds which field, once the objective is known."""

from collections.abc import Collection

from crosscheck.formats.cells import is_number, values_of
from crosscheck.formats.columns import WEAK, simplified
from crosscheck.formats.fields import Field
from crosscheck.formats.tables.hints import is_mass, is_result
from crosscheck.formats.tables.matching import match_columns
from crosscheck.formats.tables.needs import Needs
from crosscheck.formats.tables.table import Cell, Table

_WEIGHTS = ("earliness_weight", "tardiness_weight", "weight")
_DEADLINE = Field("deadline", "number")
_SAMPLE = 1000


def revise_matches(table: Table, positions: dict[str, int], needs: Needs, settled: Collection[str]) -> None:
    """Take back what the cells or the objective speak against. The user has `settled` some fields."""
    guessed = {name: index for name, index in positions.items() if name not in settled}
    for name, index in guessed.items():
        is_idle = name not in needs.relevant and name in ("weight", "due_date", "size", "cost")
        may_be_size = name == "weight" and "size" in needs.relevant and is_mass(table.header[index])
        if is_idle and (may_be_size or not _is_readable(table.columns[index], name)):
            del positions[name]
    if "tail" in guessed and "tail" not in needs.wanted and "due_date" in (*positions, *settled):
        del positions["tail"]  # likelier a quantity
    suspects = [
        name
        for name in _WEIGHTS
        if name in guessed.keys() & positions and is_result(table.header[guessed[name]])
    ]
    if suspects and _hold_results(table, [guessed[name] for name in suspects], positions.values()):
        for name in suspects:
            del positions[name]
    lacks_due_dates = "due_date" in needs.wanted and "due_date" not in (*positions, *settled)
    if lacks_due_dates and "deadline" not in (*settled, *needs.wanted):
        others = {name: index for name, index in positions.items() if name != "deadline"}
        if (
            found := match_columns(table, {"deadline": _DEADLINE}, stated=others).get("deadline")
        ) is not None:
            positions.pop("deadline", None)
            positions["due_date"] = found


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
