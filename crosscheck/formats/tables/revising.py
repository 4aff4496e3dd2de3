"""Second thoughts on which column holds which field, once the objective is known."""

from collections.abc import Collection

from crosscheck.formats.cells import is_number, values_of
from crosscheck.formats.columns import WEAK, simplified, spellings
from crosscheck.formats.fields import Field
from crosscheck.formats.tables.hints import is_mass, is_result
from crosscheck.formats.tables.matching import match_columns
from crosscheck.formats.tables.needs import Needs
from crosscheck.formats.tables.table import Table

_WEIGHTS = ("earliness_weight", "tardiness_weight", "weight")
_DEADLINE = Field("deadline", "number")
_SAMPLE = 1000


def revise_matches(
    table: Table, positions: dict[str, int], needs: Needs, stated: Collection[str], given: Collection[str]
) -> None:
    """Take back what the cells or the objective speak against, and let deadlines stand for missing due dates.

    The user has `stated` the columns of some fields, and `given` others at the top level.
    """
    lacks_due_dates = "due_date" in needs.wanted and "due_date" not in (*positions, *given)
    for name in [name for name in positions if name not in stated]:
        is_vague = name in given and simplified(table.header[positions[name]]) in WEAK
        is_idle = name not in needs.relevant and not (name == "tail" and lacks_due_dates)
        if is_vague or (is_idle and _is_about_something_else(table, positions[name], name, needs)):
            del positions[name]
    weights = [name for name in _WEIGHTS if name in positions and name not in stated]
    suspects = [name for name in weights if is_result(table.header[positions[name]])]
    if suspects and _hold_results(table, [positions[name] for name in suspects], positions.values()):
        for name in suspects:
            del positions[name]
    if lacks_due_dates and "deadline" not in (*stated, *needs.wanted):
        others = {name: index for name, index in positions.items() if name != "deadline"}
        found = match_columns(table, {"deadline": _DEADLINE}, stated=others).get("deadline")
        if found is not None:
            positions.pop("deadline", None)
            positions["due_date"] = found


def _is_about_something_else(table: Table, index: int, name: str, needs: Needs) -> bool:
    """Of a column whose field the objective or the machine has no use for."""
    header, filled = table.header[index], list(filter(None, table.columns[index][:_SAMPLE]))
    match name:
        case "tail":  # a q is likelier a quantity
            return True
        case "cost":
            return any(map(is_number, filled))
        case "size" if simplified(header) not in spellings(name):  # the size of an order
            return True
        case "weight" if "size" in needs.relevant and is_mass(header):
            return True
    return name in ("weight", "due_date", "size") and not all(map(is_number, filled))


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
