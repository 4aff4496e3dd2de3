"""Whether a cell sums up the other cells of its column."""

from collections.abc import Collection, Iterable
from fractions import Fraction

from crosscheck.formats.cells import values_of
from crosscheck.formats.tables.table import Cell

_GLANCE = 50
"""So many cells above a job usually add up to more than it, which spares a long table the adding."""


def sums_up(cells: list[Cell], index: int, strays: Collection[int], is_total: bool) -> bool:
    """`strays` are the rows that are no jobs. A total may also be that of the jobs since the last of them.

    Unless `is_total`, the cell is to be their average, median, least, greatest or number instead.
    """
    stated = values_of(cells[index])

    def matches(value: int | Fraction, margin: Fraction) -> bool:
        return any(abs(Fraction(number) - value) <= margin for number in stated)

    start = next((row + 1 for row in range(index - 1, -1, -1) if row in strays), 0) if strays else 0
    near = _numbers(cells[max(start, index - _GLANCE) : index])
    if is_total and near and min(near) >= 0 and sum(near) > max(stated) + 1:
        return False
    is_outermost = min(index, len(cells) - index) < _GLANCE
    everything = (
        cell for row, cell in enumerate(cells if is_outermost else ()) if row != index and row not in strays
    )
    for numbers in filter(None, map(_numbers, (cells[start:index], everything))):
        total = Fraction(sum(numbers))
        ranked = sorted(numbers)
        middle = Fraction(ranked[len(ranked) // 2] + ranked[(len(ranked) - 1) // 2], 2)
        others = [total / len(numbers), middle, ranked[0], ranked[-1], len(numbers)]
        if (
            matches(total, abs(total) / 10**9)
            if is_total
            else any(matches(one, Fraction(1, 20)) for one in others)
        ):
            return True
    return False


def _numbers(cells: Iterable[Cell]) -> list[int | Fraction]:
    return [values[0] for values in map(values_of, cells) if values]
