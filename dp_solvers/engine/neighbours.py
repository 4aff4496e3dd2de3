"""Making a network remember its last move, and dropping neighbours that would be better swapped.

Take the cheapest solution whose moves come first in the order of their ranks. In it no job follows itself, and
no swap of neighbours is cheaper, or as cheap with the lower rank first. So it survives.

State: a node, and the move that led to it. Cost: O(n) for each arc.
"""

import numpy as np

from dp_solvers.engine.network import Network, Priced, trimmed
from dp_solvers.engine.paths import Graph, Indices
from dp_solvers.engine.sublimation import TooLarge
from dp_solvers.engine.timeline import SILENT, Timeline
from dp_solvers.kernel import INFINITY, Ints, kernel


def without_swaps(priced: Priced, timeline: Timeline, threshold: int, room: int) -> Network | None:
    """The new network, or None if it has no path under the threshold. Raises TooLarge over `room` arcs."""
    network, origins, swaps = priced.network, priced.network.graph.origins, timeline.swaps
    assert swaps is not None
    so_far = np.full((network.node_count, len(swaps.lengths) + 1), INFINITY)
    parents, tails, heads = np.empty((3, room), np.uint32)
    count = _pair(
        network.graph, priced.cover_prices, priced.longest_path(threshold) - priced.to_go,
        swaps.moves[origins].astype(np.int64), timeline.starts[origins].astype(np.int64),
        swaps.lengths, swaps.costs, swaps.ranks, so_far, parents, tails, heads,
    )  # fmt: skip
    if count < 0:
        raise TooLarge
    if so_far[-1, 0] == INFINITY:
        return None
    return trimmed(network.rewired(parents[:count], tails[:count], heads[:count]))


@kernel
def _pair(
    graph: Graph, prices: Ints, allowed: Ints, moves: Ints, starts: Ints, lengths: Ints, table: Ints,
    ranks: Ints, so_far: Ints, parents: Indices, tails: Indices, heads: Indices,
) -> int:  # fmt: skip
    """List the new arcs. Returns their number, or -1 if out of room.

    Column k + 1 of `so_far` is for a path that ends with move k, and column 0 for any other.
    """
    first, _, old_heads, costs, covers, _ = graph
    nodes, width = so_far.shape
    so_far[0, 0] = count = 0
    for node in range(nodes - 1):
        for column in range(width):
            if so_far[node, column] == INFINITY:
                continue
            for arc in range(first[node], first[node + 1]):
                head, move, last = old_heads[arc], moves[arc], column - 1
                spent = so_far[node, column] + costs[arc] - prices[covers[arc]]
                if spent > allowed[head] or move == last != width - 2 and move >= 0:
                    continue
                if move >= 0 and last >= 0:
                    start = starts[arc] - lengths[last]
                    kept = table[start, last] + table[starts[arc], move]
                    swapped = table[start, move] + table[start + lengths[move], last]
                    if swapped < kept or (swapped == kept and ranks[move] < ranks[last]):
                        continue
                if count == len(parents):
                    return -1
                reached = 0 if head == nodes - 1 else column if move == SILENT else max(0, move + 1)
                so_far[head, reached] = min(so_far[head, reached], spent)
                parents[count], tails[count], heads[count] = arc, node * width + column, head * width + reached
                count += 1
    return count
