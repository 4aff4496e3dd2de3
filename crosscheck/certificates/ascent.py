"""Good multipliers for the general proof. Nothing here is trusted, so it works in floats.

The bound is a concave, piecewise linear function of the multipliers, in few dimensions. Shor's r-algorithm
climbs it: it steps along the subgradient, in a space that it stretches along each change of subgradient.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from crosscheck.certificates.checker.network import Network
from dp_solvers.kernel import Ints, kernel

Floats = NDArray[np.float64]

STRETCH = 3.0
PASSES_PER_JOB = 60
PRECISION = 1e-5
"""The ascent ends when its steps are this small beside the multipliers."""


def multipliers_for(network: Network, is_late: Callable[[], bool]) -> tuple[int, list[int]]:
    """A scale, and the multipliers times that scale. The ascent stops early once `is_late`."""
    relaxation = _Relaxation(network)
    best = _climb(relaxation, is_late)
    scale = 2 ** max(0, 24 - math.frexp(np.abs(best).max())[1])
    return scale, [round(scale * price) for price in best.tolist()]


class _Relaxation:
    """Where all costs are 0, only the multipliers' direction matters, and their sum is held fixed."""

    def __init__(self, network: Network) -> None:
        jobs = range(network.job_count)
        self.holds = np.array([[effect.jobs >> job & 1 for job in jobs] for effect in network.effects], float)
        self.costs = network.costs.astype(float)
        self.heads, self.moves = network.heads.astype(np.int32), network.moves.astype(np.int32)
        nodes = network.statement.machines * network.nodes_per_machine
        self.firsts = network.tails.searchsorted(np.arange(nodes + 1))
        self.has_costs = bool(self.costs.any())
        self.start = np.full(len(jobs), max(network.most, 1) / len(jobs) if self.has_costs else 1.0)
        self.enough = network.most + 1e-5 * self.start.sum()

    def bound_and_slope(self, prices: Floats) -> tuple[float, Floats]:
        cost, path = _shortest_path(self.firsts, self.heads, self.moves, self.costs, self.holds @ prices)
        slope = 1 - self.holds[path].sum(axis=0)
        return prices.sum() + cost, slope if self.has_costs else slope - slope.mean()


def _climb(relaxation: _Relaxation, is_late: Callable[[], bool]) -> Floats:
    prices = best = relaxation.start
    highest, slope = relaxation.bound_and_slope(prices)
    space, step, passes = np.eye(len(prices)), float(np.linalg.norm(prices)) / 4, 0
    while (size := np.linalg.norm(space.T @ slope)) > 1e-14:
        direction = space @ (space.T @ slope) / size
        strides, new_slope = 0, slope
        while not strides or new_slope @ direction > 0:
            prices, strides, passes = prices + step * direction, strides + 1, passes + 1
            bound, new_slope = relaxation.bound_and_slope(prices)
            if bound > highest:
                highest, best = bound, prices
            if highest > relaxation.enough or passes > PASSES_PER_JOB * len(prices) or is_late():
                return best
            step *= 1.2 if strides % 3 == 0 else 1
        if strides * step * np.linalg.norm(direction) < PRECISION * np.linalg.norm(prices):
            break
        step *= 0.95 if strides == 1 else 1
        change = space.T @ (new_slope - slope)
        change /= np.linalg.norm(change)
        space += (1 / STRETCH - 1) * np.outer(space @ change, change)
        slope = new_slope
    return best


@kernel
def _shortest_path(
    firsts: Ints, heads: NDArray[np.int32], moves: NDArray[np.int32], costs: Floats, refunds: Floats
) -> tuple[float, Ints]:
    """The least reduced cost from node 0, and the moves of that path."""
    nodes = len(firsts) - 1
    table, chosen = np.zeros(nodes), np.full(nodes, -1)
    for node in range(nodes - 1, -1, -1):
        least, best = 0.0, -1
        for arc in range(firsts[node], firsts[node + 1]):
            value = costs[arc] - refunds[moves[arc]] + table[heads[arc]]
            if value < least:
                least, best = value, arc
        table[node], chosen[node] = least, best
    path, length, node = np.empty(nodes, np.int64), 0, 0
    while chosen[node] >= 0:
        path[length], length, node = moves[chosen[node]], length + 1, heads[chosen[node]]
    return table[0], path[:length]
