"""What the items that are still to cover must add to a bound.

An arc's *slack* is how much it lengthens the shortest path from its tail, in reduced costs. A solution costs
the network's bound plus the slack of all its arcs. Share each arc's slack out evenly among what it covers. If
no path is before node v, every item left needs an arc from v on, and so adds its least share among those.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dp_solvers.engine.network import Priced
from dp_solvers.engine.paths import Graph
from dp_solvers.kernel import Ints, kernel

MOST_CELLS = 2_000_000


class Shares(NamedTuple):
    """From node v on, item j adds at least `least[v >> node_shift, j] << slack_shift`.

    Cover c holds `amounts[k]` of `items[k]`, for k from `begins[c]` to before `begins[c + 1]`.
    """

    slacks: Ints
    begins: Ints
    items: Ints
    amounts: Ints
    least: NDArray[np.int32]
    node_shift: int
    slack_shift: int


def allowed_slack(priced: Priced, ceiling: int) -> int:
    """The most slack in a solution that costs less than `ceiling`."""
    return (ceiling - 1) * priced.network.scale - priced.value


def shares_of(priced: Priced, ceiling: int) -> Shares:
    """An item that no arc is left to cover gets a share that takes a state to the ceiling."""
    allowed = allowed_slack(priced, ceiling)
    network, graph, count = priced.network, priced.network.graph, len(priced.prices)
    pairs, amounts = np.unique(network.owners * count + network.members, return_counts=True)
    node_shift = (network.node_count * count // MOST_CELLS).bit_length()
    slack_shift = max(0, allowed.bit_length() - 30)
    shares = Shares(
        slacks=graph.costs
        - priced.cover_prices[graph.covers]
        + priced.to_go[graph.heads]
        - priced.to_go[graph.tails],
        begins=np.searchsorted(pairs // count, np.arange(network.cover_count + 1)),
        items=pairs % count,
        amounts=amounts,
        least=np.full(
            ((network.node_count >> node_shift) + 1, count), (allowed >> slack_shift) + 1, np.int32
        ),
        node_shift=node_shift,
        slack_shift=slack_shift,
    )
    _share_out(graph, shares, np.bincount(network.owners, minlength=network.cover_count))
    shares.least[::-1] = np.minimum.accumulate(shares.least[::-1])
    return shares


@kernel
def _share_out(graph: Graph, shares: Shares, sizes: Ints) -> None:
    slacks, begins, items, _, least, node_shift, slack_shift = shares
    for arc in range(len(slacks)):
        cover, row = graph.covers[arc], np.int64(graph.tails[arc]) >> node_shift
        for k in range(begins[cover], begins[cover + 1]):
            least[row, items[k]] = min(least[row, items[k]], slacks[arc] // sizes[cover] >> slack_shift)
