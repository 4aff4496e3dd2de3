"""What a problem hands to the engine: a directed acyclic graph whose paths include its schedules."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from dp_solvers.kernel import INFINITY

Column = NDArray[np.integer[Any]]

NOTHING = -1
"""The cover of an arc that runs no job."""
MOST_ARCS = 12_000_000
"""No graph is larger, which keeps the engine within 2 GB."""


class Arcs(Struct, frozen=True):
    """Each arc goes from a lower node to a higher. Paths run from node 0 to the highest.

    `covers[a]` is a job, `NOTHING`, or `job_count + k` for the jobs `sets[k]`. A solution is `copies` paths
    that together cover job j `demands[j]` times, by default once. If the instance has a schedule, some
    solution must cost no more than the best one.
    """

    job_count: int
    tails: Column
    heads: Column
    costs: Column
    covers: Column
    sets: Sequence[Sequence[int]] = ()
    copies: int = 1
    demands: Column | None = None
    areas: Column | None = None
    """Roughly how much of the machine each job takes up, which helps to choose prices."""


class ArcList:
    """Collects arcs an array at a time."""

    def __init__(self) -> None:
        self.count = 0
        self._columns: list[list[Column]] = [[], [], [], []]

    def add(
        self, tails: Column | int, heads: Column | int, costs: Column | int, covers: Column | int
    ) -> None:
        """A single number stands for the same value in every arc."""
        parts = np.broadcast_arrays(tails, heads, costs, covers)
        for column, part, kind in zip(self._columns, parts, (np.int32, np.int32, np.int64, np.int32)):
            column.append(part.astype(kind).ravel())
        self.count += parts[0].size

    def add_instants(self, nodes: Column, costs: Mapping[int, Column]) -> None:
        """Start a chain at each of the nodes, which skips each job or, at a finite cost, takes it."""
        for link, (job, cost) in enumerate(costs.items()):
            allowed = cost < INFINITY
            self.add(nodes + link, nodes + link + 1, 0, NOTHING)
            self.add(nodes[allowed] + link, nodes[allowed] + link + 1, cost[allowed], job)

    def add_choices(self, node: int, costs: Mapping[int, int]) -> None:
        """End with a chain from `node` that takes or skips each job of `costs`, and one last arc."""
        nodes = node + np.arange(len(costs) + 1)
        self.add(nodes, nodes + 1, 0, NOTHING)
        self.add(nodes[:-1], nodes[1:], np.array([*costs.values()], np.int64), np.array([*costs], np.int64))

    def arcs(self, areas: Column) -> Arcs:
        tails, heads, costs, covers = map(np.concatenate, self._columns)
        return Arcs(len(areas), tails, heads, costs, covers, areas=areas)
