"""Finding a table's header: the row, or else the column, that names the most fields."""

from collections.abc import Collection, Sequence
from functools import cache
from itertools import pairwise, zip_longest

from msgspec import Struct

from crosscheck.formats.cells import is_number
from crosscheck.formats.columns import WEAK, simplified, spellings, stems
from crosscheck.formats.fields import fields_of, layers_of
from crosscheck.formats.tables.hints import hinted_field
from crosscheck.formats.tables.table import Cell
from sched_problems import PROBLEMS

SEARCHED_ROWS = 50
"""How far down the header may be."""
_MOST_CELLS = 1000
_OTHER, _NUMERIC, _ESSENTIAL = 2, 4, 8
"""Points for a header, by its field. A title is likelier to say `Job` than `weight` or `p`."""
UNKNOWN = 1
"""The score of a row of words above a row of numbers, where none of the words is a field."""


class Heading(Struct, frozen=True):
    score: int = 0
    """0 where nothing looks like a header."""
    index: int = 0
    is_turned: bool = False
    """Whether the header is a column, with the jobs in the columns to its right."""
    has_jobs: bool = False
    """Whether it names the field that a table of jobs or families can hardly lack."""


@cache
def vocabulary() -> dict[str, int]:
    """The points for every spelling of every field."""
    points: dict[str, int] = {}
    for problem in PROBLEMS.values():
        layers = layers_of(problem.instance_type)
        for field in (*layers[0].accepted.values(), *fields_of(problem.row_type).values()):
            is_shared = field.name in ("capacity", "machines", "max_batches", "delivery_cost", "job_count")
            worth = _NUMERIC if field.kind == "number" and not is_shared else _OTHER
            for word in spellings(field.name):
                is_essential = field.name in ("processing_time", "setup_time") and word not in (*WEAK, "s")
                points[word] = _ESSENTIAL if is_essential else max(worth, points.get(word, 0))
    return points | {"c": _OTHER}  # likelier a job than a completion time


def find_header(rows: Sequence[Sequence[Cell]], named: Collection[str] = ()) -> Heading:
    """Among the first rows of a file. `named` has the headers that the user has explained."""
    grid = [[str(cell).strip() for cell in row[:_MOST_CELLS]] for row in rows]
    known = vocabulary() | dict.fromkeys(filter(None, map(simplified, named)), _ESSENTIAL)
    headings = [_heading(cells, index, known) for index, cells in enumerate(grid)]
    across = max(headings, key=lambda heading: heading.score, default=Heading())
    down = _turned(grid, known)
    if not (across.has_jobs or down.has_jobs) and _labels_hint_at_jobs(grid):
        return Heading(max(down.score, UNKNOWN + 1), is_turned=True)
    if down.score and across.score:
        turned = [list(cells) for cells in zip_longest(*grid, fillvalue="")]
        return down if _evidence(turned, down.index, known) > _evidence(grid, across.index, known) else across
    return max(across, down, _unknown(grid), key=lambda heading: heading.score)


def _points(cell: str, known: dict[str, int]) -> int:
    return 0 if is_number(cell) else next((known[stem] for stem in stems(cell) if stem in known), 0)


def _evidence(grid: list[list[str]], index: int, known: dict[str, int]) -> tuple[int, int]:
    """How many numbers stand below the names of fields in a row, and how long those names are."""
    named = {at: cell for at, cell in enumerate(grid[index]) if _points(cell, known) >= _NUMERIC}
    numbers = sum(is_number(cells[at]) for cells in grid[index + 1 :] for at in named if at < len(cells))
    return numbers, sum(map(len, named.values()))


def _heading(cells: list[str], index: int, known: dict[str, int]) -> Heading:
    points = [worth for cell in set(cells) if cell and (worth := _points(cell, known))]
    if len(points) <= sum(map(is_number, cells)):
        return Heading()
    return Heading(sum(points), index, has_jobs=_ESSENTIAL in points)


def _turned(grid: list[list[str]], known: dict[str, int]) -> Heading:
    """The column of labels before rows of numbers."""
    labelled: dict[int, dict[str, int]] = {}
    for cells in grid:
        filled = [index for index, cell in enumerate(cells) if cell]
        numbers = sum(is_number(cells[index]) for index in filled[1:])
        if numbers and 2 * numbers >= len(filled) - 1:
            labelled.setdefault(filled[0], {})[cells[filled[0]]] = _points(cells[filled[0]], known)
    index, points = max(labelled.items(), key=lambda pair: sum(pair[1].values()), default=(0, {}))
    fields = [label for label, worth in points.items() if worth >= _NUMERIC]
    has_jobs = _ESSENTIAL in points.values()
    are_ids = max(map(len, fields), default=0) == 1 and 2 * len(fields) < len(points)  # a, b, c, d, ...
    if are_ids or not (has_jobs or len(fields) > 1):
        return Heading()
    return Heading(sum(points.values()), index, is_turned=True, has_jobs=has_jobs)


def _labels_hint_at_jobs(grid: list[list[str]]) -> bool:
    """Whether rows of numbers start with words like `Dauer` and `Termin`, about which we should ask."""
    labels = [cells[0] for cells in grid if len(cells) > 2 and len(cells[0]) > 3 and is_number(cells[1])]
    hinted = {
        hinted_field(label, ("processing_time", "weight", "due_date", "release_date")) for label in labels
    }
    return "processing_time" in hinted and len(hinted - {None}) > 1


def _is_label(cell: str) -> bool:
    """Unlike most ids."""
    return len(cell) > 3 and not any(map(str.isdigit, cell))


def _unknown(grid: list[list[str]]) -> Heading:
    filled = [(index, list(filter(None, cells))) for index, cells in enumerate(grid) if any(cells)]
    for (index, cells), (_, below) in pairwise(filled):
        are_words = all(any(map(str.isalpha, cell)) and not is_number(cell) for cell in cells)
        if are_words and len(cells) == len(below) and any(map(is_number, below)):
            return Heading(UNKNOWN, index)
    rows = [cells for _, cells in filled if len(cells) > 2 and all(map(is_number, cells[1:]))]
    if len(rows) == len(filled) and 0 < len(rows) < 9 and all(_is_label(cells[0]) for cells in rows):
        return Heading(UNKNOWN, is_turned=True)
    return Heading()
