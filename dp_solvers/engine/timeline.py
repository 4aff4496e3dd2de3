"""The arcs of one machine that runs one job at a time, from a table of what each job costs at each start.

A node is a time. An arc is a job, or a unit of idle time. Jobs of length zero would make loops, so each time
has a chain of nodes that takes or skips them in turn. After the last time a like chain takes the jobs that
are *put off*: left out of the timeline, at a fixed cost.
"""

from collections.abc import Mapping

import numpy as np
from msgspec import structs

from dp_solvers.engine.arcs import BREAK, NOTHING, SILENT, ArcList, Arcs, Swaps
from dp_solvers.kernel import INFINITY, Ints


def timeline(lengths: Ints, table: Ints, ranks: Ints, may_idle: bool, put_off: Mapping[int, int]) -> Arcs:
    """Job j costs `table[t, j]` if it starts at t, and cannot if that is `INFINITY`. The last row is the end.

    `ranks` break ties: the more they are like the order of a good schedule, the smaller the search.
    """
    end, count = len(table) - 1, len(lengths)
    times, instants = np.arange(end + 1), np.flatnonzero(lengths == 0)
    table = np.where(times[:, None] + lengths > end, INFINITY, table)
    idle = np.where((times < end) & may_idle, 0, INFINITY)
    table, lengths = np.column_stack([table, idle]), np.append(lengths, 1)
    width, listed = len(instants) + 1, ArcList()
    starts, moves = np.nonzero((table < INFINITY) & (lengths > 0))
    covers = np.where(moves < count, moves, NOTHING)
    listed.add((starts + 1) * width - 1, (starts + lengths[moves]) * width, table[starts, moves], covers)
    listed.add_instants(times * width, {job: table[:, job] for job in instants})
    listed.add_choices((end + 1) * width - 1, put_off)
    arcs = listed.arcs(count)
    others = np.where(arcs.covers[len(moves) :] == NOTHING, SILENT, BREAK)
    moves, starts = np.append(moves, others), np.append(starts, 0 * others)
    return structs.replace(arcs, swaps=Swaps(moves, starts, lengths, table, np.append(ranks, count)))
