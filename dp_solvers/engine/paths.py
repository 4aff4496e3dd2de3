"""Shortest paths in a graph whose arcs are sorted by tail, each going to a higher node.

An arc's *reduced cost* is its cost less the price of its cover. Real path lengths stay within `REAL`, so a
node that no path reaches stays far above them however its infinity drifts.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dp_solvers.kernel import INFINITY, Ints, kernel

Indices = NDArray[np.uint32]
"""Unsigned, so that a kernel does not test them for counting from the end."""

REAL = 1 << 59


class Graph(NamedTuple):
    """Node v has the arcs from `first[v]` to before `first[v + 1]`. `origins` index the problem's arcs."""

    first: NDArray[np.int32]
    tails: Indices
    heads: Indices
    costs: Ints
    covers: Indices
    origins: Indices


@kernel
def costs_to_go(graph: Graph, prices: Ints, to_go: Ints) -> None:
    """Fill in the least reduced cost from each node to the last. Nodes with no arcs are left as they are."""
    _, tails, heads, costs, covers, _ = graph
    to_go[len(to_go) - 1] = 0
    previous, least = -1, 0
    for step in range(len(tails)):
        arc = np.uint32(len(tails) - 1 - step)
        tail = tails[arc]
        onward = costs[arc] - prices[covers[arc]] + to_go[heads[arc]]
        least = min(onward, least + INFINITY * (tail != previous))
        to_go[tail], previous = least, tail


@kernel
def costs_so_far(graph: Graph, prices: Ints, so_far: Ints) -> None:
    """Lower `so_far`, which starts infinite, to the least reduced cost from node 0 to each node."""
    _, tails, heads, costs, covers, _ = graph
    so_far[0] = 0
    for arc in range(len(tails)):
        so_far[heads[arc]] = min(so_far[heads[arc]], so_far[tails[arc]] + costs[arc] - prices[covers[arc]])


@kernel
def costs_through(graph: Graph, prices: Ints, so_far: Ints, to_go: Ints, through: Ints) -> None:
    """Fill in the least reduced cost of a whole path through each arc."""
    _, tails, heads, costs, covers, _ = graph
    for arc in range(len(tails)):
        through[arc] = so_far[tails[arc]] + costs[arc] - prices[covers[arc]] + to_go[heads[arc]]


@kernel
def trace(graph: Graph, prices: Ints, to_go: Ints, path: Ints) -> int:
    """Write the arcs of a shortest path, and return their number."""
    first, _, heads, costs, covers, _ = graph
    node = length = 0
    while node < len(to_go) - 1:
        arc = np.int64(first[node])
        while costs[arc] - prices[covers[arc]] + to_go[heads[arc]] != to_go[node]:
            arc += 1
        path[length], node = arc, int(np.int64(heads[arc]))
        length += 1
    return length


def graph_of(source: Graph, parents: Indices, tails: Indices, heads: Indices) -> Graph:
    """Copies of the arcs `parents` of `source`, between new nodes. Gaps in their numbers are closed."""
    numbers = np.zeros(int(heads.max()) + 1, np.uint32)
    first = np.zeros(min(len(numbers), 2 * len(tails)) + 2, np.int32)
    new_tails, new_heads, covers, origins = (np.empty(len(tails), np.uint32) for _ in range(4))
    graph = Graph(first, new_tails, new_heads, np.empty(len(tails), np.int64), covers, origins)
    count = _sort(source, parents, tails, heads, numbers, graph)
    return graph._replace(first=first[: count + 1])


@kernel
def _sort(
    source: Graph, parents: Indices, tails: Indices, heads: Indices, numbers: Indices, graph: Graph
) -> int:
    """A counting sort by tail, into `graph`. Returns the number of nodes."""
    first, new_tails, new_heads, costs, covers, origins = graph
    _, _, _, old_costs, old_covers, old_origins = source
    numbers[0] = 1
    for arc in range(len(tails)):
        numbers[tails[arc]] = numbers[heads[arc]] = 1
    count = 0
    for node in range(len(numbers)):
        numbers[node], count = count, count + numbers[node]
    for arc in range(len(tails)):
        first[numbers[tails[arc]]] += 1
    for node in range(count):
        first[node + 1] += first[node]
    for arc in range(len(tails) - 1, -1, -1):
        tail, parent = numbers[tails[arc]], parents[arc]
        first[tail] -= 1
        place = first[tail]
        new_tails[place], new_heads[place] = tail, numbers[heads[arc]]
        costs[place], covers[place], origins[place] = (
            old_costs[parent],
            old_covers[parent],
            old_origins[parent],
        )
    return count
