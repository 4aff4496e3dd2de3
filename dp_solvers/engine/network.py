"""The engine's form of a problem's arcs, and the bound that prices give on it.

Drop "each job exactly once", pay a path price[j] whenever it covers job j, and charge every price once. A
solution keeps its cost, so whatever the prices

    optimum >= sum of prices + the least reduced cost of a path.

The same sum with the best path through an arc bounds the solutions that use the arc. Costs are multiplied by
`scale`, so that whole prices are fine enough and every bound is exact.
"""

from functools import cached_property

import numpy as np
from msgspec import Struct, structs

from dp_solvers.engine import paths
from dp_solvers.engine.arcs import Arcs
from dp_solvers.engine.bundle import Floats
from dp_solvers.engine.paths import REAL, Graph, Indices
from dp_solvers.kernel import INFINITY, Flags, Ints, ints

FINEST_SCALE = 1 << 14
SECONDS_PER_ARC = 5e-8
"""Roughly what rebuilding a network takes. No such step is begun that the time limit would cut."""


class Network(Struct, frozen=True):
    """Every arc lies on a path from node 0 to the last. The covers are the jobs, the sets and then nothing.

    Cover `owners[k]` holds the job `members[k]`. Prices within `most_price` keep all sums within `REAL`.
    """

    graph: Graph
    cover_count: int
    owners: Ints
    members: Ints
    demands: Ints
    copies: int
    leverage: Floats
    """How readily each price moves. A large job has a large price, and is seldom covered many times."""
    scale: int = 1
    most_price: int = 0

    @property
    def node_count(self) -> int:
        return len(self.graph.first) - 1

    @property
    def arc_count(self) -> int:
        return len(self.graph.tails)

    def cover_prices(self, prices: Ints) -> Ints:
        total = np.zeros(self.cover_count, np.int64)
        np.add.at(total, self.owners, prices[self.members])
        return total

    def excess(self, path: Ints) -> Floats:
        """How much more often each job should be covered than `copies` of the path cover it."""
        uses = np.bincount(self.graph.covers[path], minlength=self.cover_count)
        covered = np.bincount(self.members, uses[self.owners], len(self.demands))
        return np.asarray(self.demands - self.copies * covered, np.float64)

    def rewired(self, parents: Indices, tails: Indices, heads: Indices) -> "Network":
        """Copies of the arcs `parents`, between new nodes."""
        return structs.replace(self, graph=paths.graph_of(self.graph, parents, tails, heads))


class Priced:
    """A network at given prices: its shortest path, and a `bound`: `value` in the problem's units."""

    def __init__(self, network: Network, guess: Floats) -> None:
        """`guess` is the prices in the problem's units, which are scaled and rounded."""
        self.network, self.guess = network, guess
        most = float(network.most_price)
        self.prices = np.minimum(np.maximum(guess * network.scale, -most), most).astype(np.int64)
        self.cover_prices = network.cover_prices(self.prices)
        self.to_go = np.empty(network.node_count, np.int64)
        paths.costs_to_go(network.graph, self.cover_prices, self.to_go)
        self.value = int(network.demands @ self.prices) + network.copies * int(self.to_go[0])
        self.bound = -(-self.value // network.scale)

    @cached_property
    def path(self) -> Ints:
        path = np.empty(self.network.node_count, np.int64)
        return path[: paths.trace(self.network.graph, self.cover_prices, self.to_go, path)]

    @cached_property
    def so_far(self) -> Ints:
        so_far = np.full(self.network.node_count, INFINITY)
        paths.costs_so_far(self.network.graph, self.cover_prices, so_far)
        return so_far

    @cached_property
    def through(self) -> Ints:
        through = np.empty(self.network.arc_count, np.int64)
        paths.costs_through(self.network.graph, self.cover_prices, self.so_far, self.to_go, through)
        return through

    def arcs_used(self) -> Ints:
        """The shortest path, as indices of the problem's own arcs."""
        return self.network.graph.origins[self.path].astype(np.int64)

    def longest_path(self, threshold: int) -> int:
        """The greatest reduced cost of a path in a solution that costs less than `threshold`."""
        return min(REAL, (threshold - 1) * self.network.scale - self.value + int(self.to_go[0]))

    def threshold_keeping(self, count: int) -> int:
        """About the highest threshold that leaves `count` arcs, which must be fewer than there are."""
        stride = 1 + self.network.arc_count // 20_000 | 1
        return self.threshold_over(
            int(np.partition(self.through[::stride], count // stride)[count // stride])
        )

    def threshold_over(self, reduced_cost: int) -> int:
        """The highest threshold that keeps no path of a greater reduced cost."""
        return (reduced_cost + self.value - int(self.to_go[0])) // self.network.scale + 1

    def pruned(self, threshold: int) -> Network | None:
        """The arcs that solutions cheaper than `threshold` can use, or None if there is no such solution."""
        if self.bound >= threshold:
            return None
        return _restricted(self.network, self.through <= self.longest_path(threshold))


def trimmed(network: Network) -> Network | None:
    """A network without its dead ends, or None if it has no path."""
    free = np.zeros(network.cover_count, np.int64)
    graph = network.graph._replace(costs=np.zeros(network.arc_count, np.int64))
    so_far, to_go = np.full((2, network.node_count), INFINITY)
    paths.costs_so_far(graph, free, so_far)
    paths.costs_to_go(graph, free, to_go)
    if to_go[0]:
        return None
    is_live = (so_far == 0) & (to_go == 0)
    return network if is_live.all() else _restricted(network, is_live[graph.tails] & is_live[graph.heads])


def dearest_path(network: Network) -> int:
    """No solution costs more."""
    negated = structs.replace(network, graph=network.graph._replace(costs=-network.graph.costs))
    return -Priced(negated, np.zeros(len(network.demands))).bound


def fits_64_bits(arcs: Arcs) -> bool:
    """Whether `network_of` can take the arcs. A path has fewer arcs than there are nodes."""
    terms = int(arcs.heads.max(initial=1)) * (1 + max([1, *map(len, arcs.sets)]))
    if _dearest(arcs) <= _room(arcs, terms):
        return True
    network = _unscaled(arcs)
    return network is None or _dearest(arcs) <= _room(arcs, _most_terms(network))


def network_of(arcs: Arcs) -> Network | None:
    """None if no path leads from the first node to the last."""
    network = _unscaled(arcs)
    if network is None:
        return None
    room = _room(arcs, _most_terms(network))
    scale = max(1, min(FINEST_SCALE, room // (_dearest(arcs) * arcs.job_count)))
    network.graph.costs[:] *= scale
    return structs.replace(network, scale=scale, most_price=room)


def _unscaled(arcs: Arcs) -> Network | None:
    if not len(arcs.tails):
        return None
    count, cover_count = arcs.job_count, arcs.job_count + len(arcs.sets) + 1
    tails, heads = arcs.tails.astype(np.uint32), arcs.heads.astype(np.uint32)
    covers = np.minimum(arcs.covers.astype(np.uint32), cover_count - 1)  # NOTHING becomes the last
    origins = np.arange(len(tails), dtype=np.uint32)
    costs = np.ascontiguousarray(arcs.costs, np.int64)
    sets = [*((job,) for job in range(count)), *arcs.sets]
    network = Network(
        graph=paths.graph_of(
            Graph(np.empty(0, np.int32), tails, heads, costs, covers, origins), origins, tails, heads
        ),
        cover_count=cover_count,
        owners=np.repeat(np.arange(len(sets)), [len(jobs) for jobs in sets]),
        members=ints(job for jobs in sets for job in jobs),
        demands=np.ones(count, np.int64) if arcs.demands is None else arcs.demands.astype(np.int64),
        copies=arcs.copies,
        leverage=np.ones(count)
        if arcs.areas is None
        else np.sqrt((arcs.areas + 1) / (arcs.areas + 1).mean()),
    )
    return trimmed(network)


def _restricted(network: Network, keep: Flags) -> Network:
    if keep.all():
        return network
    kept = np.flatnonzero(keep)
    return network.rewired(kept.astype(np.uint32), network.graph.tails[kept], network.graph.heads[kept])


def _dearest(arcs: Arcs) -> int:
    return max(1, int(arcs.costs.max(initial=0)), -int(arcs.costs.min(initial=0)))


def _most_terms(network: Network) -> int:
    """The most costs and prices that one path adds up."""
    graph, to_go = network.graph, np.empty(network.node_count, np.int64)
    counted = graph._replace(costs=np.negative(graph.costs != 0, dtype=np.int64))
    paths.costs_to_go(counted, np.bincount(network.owners, minlength=network.cover_count), to_go)
    return 1 - int(to_go[0])


def _room(arcs: Arcs, terms: int) -> int:
    """The most that one cost or price may be, if a path adds up so many."""
    demand = arcs.job_count if arcs.demands is None else int(arcs.demands.sum())
    return REAL // (2 * terms * arcs.copies + demand)
