"""Arcs, drawn a row of nodes at a time."""

from collections.abc import Sequence

import numpy as np
from msgspec import structs
from numpy.typing import NDArray

from dp_solvers.engine.arcs import NOTHING, ArcList, Arcs

Row = NDArray[np.int64]
SOURCE = 0


class Sketch:
    """Nodes are numbered as they are asked for, so an arc leads to a later row or further along its own."""

    def __init__(self, lengths: Sequence[int]) -> None:
        """There is an item for each of the `lengths`, which only help to choose prices."""
        self.lengths = np.array(lengths, np.int64)
        self.sets: list[Sequence[int]] = []
        self._nodes = SOURCE + 1
        self._listed = ArcList()

    def row(self, width: int) -> Row:
        self._nodes += width
        return np.arange(self._nodes - width, self._nodes)

    def cover(self, items: Sequence[int]) -> int:
        """What an arc names in order to cover all these items."""
        self.sets.append(items)
        return len(self.lengths) + len(self.sets) - 1

    def add(
        self, tails: Row | int, heads: Row | int, costs: Row | int = 0, covers: Row | int = NOTHING
    ) -> None:
        self._listed.add(tails, heads, costs, covers)

    def take_or_skip(self, row: Row, length: int, costs: Row, cover: int) -> Row:
        """The next row, reached in place for free, or `length` further along at `costs[place reached]`."""
        after = self.row(len(row))
        self.add(row, after)
        if length < len(costs):
            self.add(row[: len(costs) - length], after[length : len(costs)], costs[length:], cover)
        return after

    def arcs(self, unit: int = 1, copies: int = 1, demands: Row | None = None) -> Arcs:
        """The last node is the sink. Costs are multiplied by `unit`."""
        arcs = self._listed.arcs(self.lengths)
        np.multiply(arcs.costs, unit, out=arcs.costs)
        return structs.replace(arcs, sets=self.sets, copies=copies, demands=demands)


def items_along(arcs: Arcs, path: Row) -> list[list[int]]:
    """The items of each arc of the path that covers any."""
    covers = (cover for cover in arcs.covers[path].tolist() if cover != NOTHING)
    return [
        [cover] if cover < arcs.job_count else list(arcs.sets[cover - arcs.job_count]) for cover in covers
    ]
