"""Making a network remember its last move, and dropping neighbours that would be better swapped.

Take the cheapest solution whose moves come first in the order of their ranks. In it no job follows itself,
and no swap of neighbours is cheaper, or as cheap with the lower rank first. So it survives.

State: a node, and the move that led to it. Cost: O(n) for each arc. The shortest paths to and from each state
come first, so that only the arcs under the threshold are ever stored.
"""

from typing import NamedTuple

import numpy as np

from dp_solvers.engine.network import Network, Priced
from dp_solvers.engine.paths import REAL, Graph, Indices
from dp_solvers.engine.timeline import SILENT, Timeline
from dp_solvers.kernel import INFINITY, Ints, kernel


class _Moves(NamedTuple):
    """Each arc's move, start and reduced cost, and each move's length, cost by start, and rank."""

    moves: Ints
    starts: Ints
    reduced: Ints
    lengths: Ints
    table: Ints
    ranks: Ints


class Pairs:
    """The states under a threshold. Column k + 1 is for the last move k, and column 0 for any other."""

    def __init__(self, priced: Priced, timeline: Timeline, threshold: int) -> None:
        self.priced, graph, swaps = priced, priced.network.graph, timeline.swaps
        assert swaps is not None
        self.moves = _Moves(
            swaps.moves[graph.origins].astype(np.int64), timeline.starts[graph.origins].astype(np.int64),
            graph.costs - priced.cover_prices[graph.covers], swaps.lengths, swaps.costs, swaps.ranks,
        )  # fmt: skip
        self.so_far, self.to_go = np.full((2, len(priced.to_go), len(swaps.lengths) + 1), INFINITY)
        self.so_far[0, 0] = self.to_go[-1, 0] = 0
        self._sweep(True, threshold, 0)

    def network(self, threshold: int, room: int) -> tuple[Network | None, int]:
        """The network, or None if it has no path, and its threshold, lowered to leave about `room` arcs."""
        while True:
            count, arcs = self._sweep(False, threshold, 2 * room)
            if count <= 2 * room:
                return self.priced.network.rewired(*arcs[:, :count]) if count else None, threshold
            through = (self.so_far + self.to_go)[(self.to_go <= REAL) & (self.so_far <= REAL)]
            through = through[through <= self.priced.longest_path(threshold)]
            longest = int(np.quantile(through, (room / count) ** 0.7, method="lower"))
            threshold = min(threshold - 1, self.priced.threshold_over(longest))

    def _sweep(self, forward: bool, threshold: int, room: int) -> tuple[int, Indices]:
        arcs, priced = np.empty((3, room), np.uint32), self.priced
        longest = priced.longest_path(threshold)
        return _follow(
            priced.network.graph, self.moves, priced.to_go, longest, forward, self.so_far, self.to_go, arcs
        ), arcs


@kernel
def _follow(
    graph: Graph,
    given: _Moves,
    old_to_go: Ints,
    longest: int,
    forward: bool,
    so_far: Ints,
    to_go: Ints,
    arcs: Indices,
) -> int:
    """Fill `so_far` going forward. Going back, fill `to_go`, count the new arcs and list those that fit."""
    first, _, heads, _, _, _ = graph
    moves, starts, reduced, lengths, table, ranks = given
    nodes, width = so_far.shape
    columns, count = np.empty(width, np.int64), 0
    for step in range(nodes - 1):
        node, reached = step if forward else nodes - 2 - step, 0
        for column in range(width):
            columns[reached] = column
            reached += so_far[node, column] <= longest - old_to_go[node]
        for arc in range(first[node], first[node + 1]):
            head, move = heads[arc], moves[arc]
            own = 0 if head == nodes - 1 else max(0, move + 1)
            if not forward and move != SILENT and to_go[head, own] == INFINITY:
                continue
            for place in range(reached):
                column = columns[place]
                last, onward = column - 1, column if move == SILENT and head < nodes - 1 else own
                spent = so_far[node, column] + reduced[arc]
                if spent + (old_to_go[head] if forward else to_go[head, onward]) > longest:
                    continue
                if forward and spent >= so_far[head, onward]:
                    continue
                if move >= 0 and last >= 0:
                    start = starts[arc] - lengths[last]
                    kept = table[start, last] + table[starts[arc], move]
                    swapped = table[start, move] + table[start + lengths[move], last]
                    if swapped < kept + (ranks[move] < ranks[last]) or move == last != width - 2:
                        continue
                if forward:
                    so_far[head, onward] = spent
                else:
                    to_go[node, column] = min(to_go[node, column], reduced[arc] + to_go[head, onward])
                    if count < arcs.shape[1]:
                        arcs[0, count], arcs[1, count], arcs[2, count] = (
                            arc,
                            node * width + column,
                            head * width + onward,
                        )
                    count += 1
    return count
