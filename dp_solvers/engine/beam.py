"""A quick search for a solution: the dynamic program over sets, keeping only the best few states of each node.

The states of a node are compared by reduced cost, so the prices stand in for the jobs that each has left.
"""

import numpy as np

from dp_solvers.engine.network import Priced
from dp_solvers.engine.paths import Graph
from dp_solvers.engine.sublimation import WORD, cover_bits, reach
from dp_solvers.kernel import Ints, kernel

REST, ARC, NEXT, JOBS = range(4)
"""The columns of a state: its reduced cost to the end, its arc, the state after that, and its set in words."""
MOST_WORDS = 30_000_000


def beam_path(priced: Priced, threshold: int, width: int) -> Ints | None:
    """The arcs of a solution that costs less than `threshold`, if one is found."""
    network, count = priced.network, len(priced.prices)
    words = np.split(np.arange(count), range(WORD, count, WORD))
    width = min(width, MOST_WORDS // (network.node_count * (JOBS + len(words))))
    if not width:
        return None
    bits = np.stack([cover_bits(network, jobs) for jobs in words], axis=1)
    needed, barred = np.empty((2, network.node_count, len(words)), np.int64)
    for word, jobs in enumerate(words):
        covered = reach(network, bits[:, word].copy())
        needed[:, word], barred[:, word] = (1 << len(jobs)) - 1 & ~covered[:, 0], covered[:, 1] | 1 << WORD
    states = np.zeros((network.node_count * width + 1, JOBS + len(words)), np.int64)
    allowed = priced.longest_path(threshold) - priced.so_far
    state = _sweep(network.graph, priced.cover_prices, allowed, bits, needed, barred, width, states)
    path = []
    while state:
        path.append(states[state, ARC])
        state = states[state, NEXT]
    return np.array(path) if path else None


@kernel
def _sweep(
    graph: Graph, prices: Ints, allowed: Ints, bits: Ints, needed: Ints, barred: Ints, width: int, states: Ints
) -> int:
    """Returns the state of node 0, or 0 if there is none. Each node's states are kept in order of cost."""
    first, _, heads, costs, covers, _ = graph
    nodes, words = needed.shape
    stop, cursors = np.zeros(nodes + 1, np.int64), np.zeros(len(heads), np.int64)
    seen = np.zeros(1 << 16, np.int64)
    stop[nodes - 1] = made = 1
    for node in range(nodes - 2, -1, -1):
        for arc in range(first[node], first[node + 1]):
            cursors[arc] = stop[heads[arc] + 1]
        while made - stop[node + 1] < width:
            least, chosen = allowed[node] + 1, -1
            for arc in range(first[node], first[node + 1]):
                state, cover = cursors[arc], covers[arc]
                while state < stop[heads[arc]] and states[state, REST] + costs[arc] - prices[cover] < least:
                    clash = 0
                    for word in range(words):
                        done = states[state, JOBS + word]
                        jobs = done | bits[cover, word]
                        clash |= done & bits[cover, word] | jobs & barred[node, word] | needed[node, word] & ~jobs
                    if not clash:
                        least, chosen = states[state, REST] + costs[arc] - prices[cover], arc
                        break
                    state += 1
                cursors[arc] = state
            if chosen < 0:
                break
            state, key = cursors[chosen], node + 1
            cursors[chosen] += 1
            states[made, REST], states[made, ARC], states[made, NEXT] = least, chosen, state
            for word in range(words):
                states[made, JOBS + word] = states[state, JOBS + word] | bits[covers[chosen], word]
                key *= 0x2545F4914F6CDD1D
                key = (key ^ key >> 31 ^ states[made, JOBS + word]) * 0x2545F4914F6CDD1D
            if seen[key >> 40 & len(seen) - 1] != key:
                seen[key >> 40 & len(seen) - 1] = key
                made += 1
        stop[node] = made
    return stop[1] if stop[0] > stop[1] else 0
