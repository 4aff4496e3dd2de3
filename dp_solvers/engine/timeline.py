"""Paths over time on one machine, and those of a machine that runs one job at a time.

There a node is a time, and an arc is a job or a unit of idle time. Jobs of length zero would make loops, so
each time has a chain of nodes that takes or skips them in turn. After the last time a like chain takes the
jobs that are *put off*: left out of the timeline, at a fixed cost.
"""

from collections.abc import Mapping

import numpy as np
from msgspec import Struct

from dp_solvers.engine.arcs import NOTHING, ArcList, Arcs, Column
from dp_solvers.kernel import INFINITY, Flags, Ints

SILENT, BREAK = -1, -2
"""The moves of arcs that take no part in swaps. A silent one leaves its two neighbours next to each other."""


class Swaps(Struct, frozen=True):
    """For paths in which neighbouring moves can change places, leaving all else as it is.

    Arc a makes the move `moves[a]`: a job or, last, a unit of idle time. Move k takes `lengths[k]`, and costs
    `costs[t, k]` if it starts at t; where it cannot, that is infinite. Of two orders that cost the same, the
    one with the lower of the `ranks` first is kept.
    """

    moves: Column
    lengths: Ints
    costs: Ints
    ranks: Ints


class Timeline(Struct, frozen=True):
    """Arcs in which time t is the node `time_nodes[t]`, and from which any subset of the jobs is a path.

    Arc a is of no use after the time `starts[a]`. If `joins[a]`, it goes on with the batch of the arc before
    it. Job j takes up `sizes[j]` of a batch's `capacity`.
    """

    arcs: Arcs
    time_nodes: Ints
    starts: Column
    joins: Flags
    sizes: Ints
    capacity: int = 1
    puts_off: bool = False
    swaps: Swaps | None = None

    def batches(self, path: Ints) -> list[list[int]]:
        """The jobs along a path, batch by batch."""
        batches: list[list[int]] = []
        for job, joins in zip(self.arcs.covers[path].tolist(), self.joins[path].tolist()):
            if job != NOTHING:
                if not joins:
                    batches.append([])
                batches[-1].append(job)
        return batches


def one_at_a_time(lengths: Ints, table: Ints, ranks: Ints, put_off: Mapping[int, int]) -> Timeline:
    """Job j costs `table[t, j]` if it ends at t, and cannot if that is `INFINITY`.

    `ranks` break ties: the more they are like the order of a good schedule, the smaller the search.
    """
    last, count = len(table) - 1, len(lengths)
    times, instants = np.arange(last + 1), np.flatnonzero(lengths == 0)
    lengths, width = np.append(lengths, 1), len(instants) + 1
    costs = np.full((last + 1, count + 1), INFINITY)
    costs[:last, count] = 0
    for job in np.flatnonzero(lengths[:count] <= last):
        costs[: last + 1 - lengths[job], job] = table[lengths[job] :, job]
    listed = ArcList()
    starts, moves = np.nonzero((costs < INFINITY) & (lengths > 0))
    covers = np.where(moves < count, moves, NOTHING)
    listed.add((starts + 1) * width - 1, (starts + lengths[moves]) * width, costs[starts, moves], covers)
    listed.add_instants(times * width, {job: table[:, job] for job in instants.tolist()})
    listed.add_choices((last + 1) * width - 1, put_off)
    arcs = listed.arcs(lengths[:count])
    moves = np.append(moves, np.where(arcs.covers[len(moves) :] == NOTHING, SILENT, BREAK))
    return Timeline(
        arcs=arcs,
        time_nodes=times * width,
        starts=np.minimum(arcs.tails // width, last),
        joins=np.zeros(len(moves), np.bool_),
        sizes=np.ones(count, np.int64),
        puts_off=bool(put_off),
        swaps=Swaps(moves.astype(np.int32), lengths, costs, np.append(ranks, count)),
    )
