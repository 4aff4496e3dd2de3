"""What the prices of a path over time say about the jobs that are still to run.

An arc's *slack* is how much it lengthens the shortest path from its tail. Jobs that start from time t on are
a path from there, so they cost their prices, plus the cost to go from t, plus the slack of their batches.
Share each batch's slack among its jobs by size: then each job adds at least its least share from t on.

Any of the jobs could be left out of that path and counted at their own least cost instead. So a job is
*worth* the greater of the two.
"""

from typing import NamedTuple

import numpy as np

from dp_solvers.engine.network import Priced
from dp_solvers.engine.paths import REAL, Graph
from dp_solvers.engine.timeline import Timeline
from dp_solvers.kernel import INFINITY, Flags, Ints, kernel


class Outlook(NamedTuple):
    """Jobs that start at t or later cost at least `to_go[row]` plus each one's `worth[row, job]`.

    The row is (t - start) // unit, or the last. Costs are multiplied by `scale`.
    """

    worth: Ints
    to_go: Ints
    start: int
    unit: int
    scale: int

    def within(self, magnitude: int) -> "Outlook":
        """Rounded down to whole costs, if one of that magnitude is too large to scale."""
        if self.scale * magnitude <= REAL:
            return self
        return self._replace(worth=self.worth // self.scale, to_go=self.to_go // self.scale, scale=1)


def unpriced_outlook(timeline: Timeline, start: int, unit: int) -> Outlook:
    """Each job at its own least cost, for arcs that are too dear to price in 64 bits."""
    arcs = timeline.arcs
    runs = arcs.covers >= 0
    least = np.full((len(timeline.time_nodes), arcs.job_count), REAL // arcs.job_count)
    np.minimum.at(least, (timeline.starts[runs], arcs.covers[runs]), arcs.costs[runs])
    least[::-1] = np.minimum.accumulate(least[::-1])
    return Outlook(least, np.zeros(len(least), np.int64), start, unit, 1)


def outlook_of(priced: Priced, timeline: Timeline, start: int, unit: int) -> Outlook:
    """`priced` must have lost no arcs to a bound. A time that no path reaches gets the row of one before."""
    network, graph, count = priced.network, priced.network.graph, len(priced.prices)
    slacks, costs = least = np.full((2, len(timeline.time_nodes), count), REAL // count)
    _least_by_start(
        graph, priced.cover_prices, priced.to_go, timeline.starts.astype(np.int32), timeline.joins,
        np.full(network.node_count, INFINITY), slacks, costs,
    )  # fmt: skip
    least[:, ::-1] = np.minimum.accumulate(least[:, ::-1], axis=1)
    worth = np.maximum(priced.prices + slacks // timeline.capacity * timeline.sizes, costs)
    numbers = np.full(int(timeline.arcs.heads.max()) + 1, -1)
    numbers[timeline.arcs.tails[graph.origins[graph.first[:-2]]]] = np.arange(network.node_count - 1)
    nodes = numbers[timeline.time_nodes]
    rows = np.maximum.accumulate(np.where(nodes < 0, 0, np.arange(len(nodes))))
    return Outlook(worth[rows], priced.to_go[nodes[rows]], start, unit, network.scale)


@kernel
def _least_by_start(
    graph: Graph, prices: Ints, to_go: Ints, starts: np.typing.NDArray[np.int32], joins: Flags,
    gathered: Ints, slacks: Ints, least_costs: Ints,
) -> None:  # fmt: skip
    """For each start and job, the least slack of a batch that holds the job, and the job's least cost."""
    _, tails, heads, costs, covers, origins = graph
    for arc in range(len(tails)):
        job, start = covers[arc], starts[origins[arc]]
        slack = costs[arc] - prices[job] + to_go[heads[arc]] - to_go[tails[arc]]
        if joins[origins[arc]]:
            slack += gathered[tails[arc]]
        gathered[heads[arc]] = min(gathered[heads[arc]], slack)
        if job < slacks.shape[1]:
            slacks[start, job] = min(slacks[start, job], slack)
            least_costs[start, job] = min(least_costs[start, job], costs[arc])
