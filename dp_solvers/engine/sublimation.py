"""Making a network remember some jobs, so that every path covers each of them exactly once.

State: a node v of the network, and the set S of the chosen jobs that the path from v to the end covers.
Recurrence: rest(v, S) = min over arcs (v, w) of their reduced cost + rest(w, S - their cover).
A state is dropped if the best path to v takes it over the threshold, if no path to v covers some job outside
S, or if every path to v covers some job inside S. The states that are left are the nodes of the new network.
With all jobs chosen at once, this is the dynamic program over sets.
"""

import numpy as np

from dp_solvers.engine.network import Network, Priced
from dp_solvers.engine.paths import Graph, Indices
from dp_solvers.kernel import Ints, kernel

WORD = 62
"""The most jobs in one set. The next bit marks a cover that holds one of them twice."""


class TooLarge(Exception):
    """The new network would have more arcs than allowed."""


def remembering(priced: Priced, jobs: Ints, threshold: int, room: int) -> Network | None:
    """The new network, or None if it has no path under the threshold. Raises TooLarge over `room` arcs."""
    network = priced.network
    bits = _cover_bits(network, jobs)
    parents, tails, heads = np.empty((3, room), np.uint32)
    states, table = np.empty((room + 1, 2), np.int64), np.zeros(4 << room.bit_length(), np.uint32)
    count = _expand(
        network.graph, priced.cover_prices, priced.longest_path(threshold) - priced.so_far,
        bits, _reach(network, bits), (1 << len(jobs)) - 1, states, table, parents, tails, heads,
    )  # fmt: skip
    if count < 0:
        raise TooLarge
    if count == 0:
        return None
    start = tails[count - 1]
    return network.rewired(parents[:count], start - tails[:count], start - heads[:count])


def _cover_bits(network: Network, jobs: Ints) -> Ints:
    """Each cover as a set of the given jobs."""
    of_job = np.zeros(len(network.demands), np.int64)
    of_job[jobs] = 1 << np.arange(len(jobs))
    bits = np.zeros(network.cover_count, np.int64)
    np.bitwise_or.at(bits, network.owners, of_job[network.members])
    held = np.bincount(network.owners, of_job[network.members] > 0, network.cover_count)
    bits[held > np.bitwise_count(bits)] |= 1 << WORD
    return bits


def _reach(network: Network, bits: Ints) -> Ints:
    """For each node, the jobs that some path to it covers, and those that every path to it covers."""
    covered = np.zeros((network.node_count, 2), np.int64)
    covered[1:, 1] = -1
    _spread(network.graph, bits, covered)
    return covered


@kernel
def _spread(graph: Graph, bits: Ints, covered: Ints) -> None:
    _, tails, heads, _, covers, _ = graph
    for arc in range(len(tails)):
        covered[heads[arc], 0] |= covered[tails[arc], 0] | bits[covers[arc]]
        covered[heads[arc], 1] &= covered[tails[arc], 1] | bits[covers[arc]]


@kernel
def _expand(
    graph: Graph, prices: Ints, allowed: Ints, bits: Ints, covered: Ints, everything: int,
    states: Ints, table: Indices, parents: Indices, tails: Indices, heads: Indices,
) -> int:  # fmt: skip
    """List the new arcs from the end. Returns their number, 0 if none leaves node 0, or -1 if out of room.

    A row of `states` is S and rest(v, S). Those of node v are from `stop[v + 1]` to before `stop[v]`.
    """
    first, _, old_heads, costs, covers, _ = graph
    nodes = len(allowed)
    stop = np.zeros(nodes + 1, np.int64)
    states[0, 0] = states[0, 1] = count = 0
    stop[nodes - 1] = made = 1
    for node in range(nodes - 2, -1, -1):
        own, needed, barred = count, everything & ~covered[node, 0], covered[node, 1] | 1 << WORD
        for arc in range(first[node], first[node + 1]):
            cover, head = bits[covers[arc]], old_heads[arc]
            reduced = costs[arc] - prices[covers[arc]]
            for state in range(stop[head + 1], stop[head]):
                jobs, rest = states[state, 0] | cover, states[state, 1] + reduced
                if rest <= allowed[node] and not (states[state, 0] & cover | jobs & barred | needed & ~jobs):
                    if count == len(parents):
                        return -1
                    parents[count], heads[count] = arc, state
                    count += 1
        size = 2
        while size < 2 * (count - own):
            size *= 2
        for new in range(own, count):
            arc, state = parents[new], heads[new]
            jobs, rest = (
                states[state, 0] | bits[covers[arc]],
                states[state, 1] + costs[arc] - prices[covers[arc]],
            )
            slot = ((jobs ^ jobs >> 31) * 0x2545F4914F6CDD1D) >> 36 & size - 1
            while table[slot] >= stop[node + 1] and states[table[slot], 0] != jobs:
                slot = slot + 1 & size - 1
            if table[slot] < stop[node + 1]:  # empty, or left by an earlier node
                table[slot], states[made, 0], states[made, 1] = made, jobs, rest
                made += 1
            tails[new] = table[slot]
            states[tails[new], 1] = min(states[tails[new], 1], rest)
        stop[node] = made
    return count if stop[0] > stop[1] else 0
