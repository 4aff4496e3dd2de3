"""One pass of the dynamic program for several paths, which keeps the best `width` states of each layer.

Layer k holds the states after k arcs that cover something. Other arcs are followed within a layer, in rounds.
A solution that the pass misses goes through a state that was dropped, so the least such bound holds for it.
"""

from bisect import bisect_right

import numpy as np

from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.network import Priced
from dp_solvers.engine.pool import ARC, BOUND, NODES, PARENT, SLACK, Pool, States
from dp_solvers.engine.shares import Shares, allowed_slack
from dp_solvers.kernel import Ints


class Sweep:
    """Looks for solutions that cost less than `ceiling`. `cost` is that of the best one met, if any."""

    def __init__(self, priced: Priced, shares: Shares, ceiling: int, width: int) -> None:
        self.network, self.value, self.allowed = priced.network, priced.value, allowed_slack(priced, ceiling)
        self.onward, self.within = (Pool(self.network, shares, width, kind) for kind in (True, False))
        self.least_slack = self.allowed + 1
        self.cost: int | None = None
        self.state_count = self._last_state = 0
        self._trail: list[tuple[int, Ints]] = []

    @property
    def bound(self) -> int:
        """After `run`, no solution costs less."""
        return -((self.value + self.least_slack) // -self.network.scale)

    def run(self, bracket: Bracket) -> None:
        root = np.zeros((1, NODES + self.network.copies), np.int64)
        states = self._noted(States(root, self.network.demands.astype(np.int16)[None], 0))
        while len(states.rows):
            lowest, self.onward.limit = int(states.rows[0, BOUND]), self.allowed
            while len(states.rows):
                for pool in (self.onward, self.within):
                    pool.limit, begin = self.onward.limit, 0
                    while begin < len(states.rows):
                        if bracket.is_over():
                            self.least_slack = min(self.least_slack, lowest)
                            return
                        begin = pool.extend(states, begin)
                states = self._taken_from(self.within)
            states = self._taken_from(self.onward)

    def paths(self) -> list[Ints]:
        """The best solution met, as the problem's own arcs."""
        graph, state, arcs = self.network.graph, self._last_state, []
        while state:
            first, steps = self._trail[bisect_right(self._trail, state, key=lambda part: part[0]) - 1]
            state, arc = steps[state - first].tolist()
            arcs.append(arc)
        waiting: dict[int, list[list[int]]] = {0: [[] for _ in range(self.network.copies)]}
        for arc in reversed(arcs):
            path = waiting[int(graph.tails[arc])].pop()
            path.append(int(graph.origins[arc]))
            waiting.setdefault(int(graph.heads[arc]), []).append(path)
        return [np.array(path) for path in waiting[self.network.node_count - 1]]

    def _taken_from(self, pool: Pool) -> States:
        states = self._noted(pool.emptied(self.state_count))
        self.least_slack = min(self.least_slack, pool.limit + 1)
        for row in np.flatnonzero(states.rows[:, NODES] == self.network.node_count - 1):
            slack = int(states.rows[row, SLACK])
            if slack <= self.allowed and not states.left[row].any():
                self.cost, self._last_state = (
                    (self.value + slack) // self.network.scale,
                    states.first + int(row),
                )
                self.least_slack, self.allowed = min(self.least_slack, slack), slack - 1
        return states

    def _noted(self, states: States) -> States:
        if len(states.rows):
            self._trail.append((states.first, states.rows[:, PARENT : ARC + 1].astype(np.int32)))
            self.state_count += len(states.rows)
        return states
