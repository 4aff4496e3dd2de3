"""The arcs of an oven. A batch is a walk through a knapsack, so batches that end together share arcs.

Jobs are numbered by family, longest first. From the node of time s an arc picks the batch's first job, which
fixes its end t. Then come the nodes (t, the next job that could join, the room left, how many of the jobs
from that one on are released by s), each with an arc that takes the job and one that skips it. The last arcs
lead to the node of time t.
"""

from collections.abc import Mapping

import numpy as np

from dp_solvers.engine.arcs import MOST_ARCS, NOTHING, ArcList
from dp_solvers.engine.timeline import Timeline
from dp_solvers.kernel import INFINITY, Ints, kernel

TAIL, HEAD, END, COVER = range(4)
"""The rows of the list of arcs."""
START, ROOM, EARLIER = range(3)
"""The columns of the inner nodes of one time: a start that leads there, the room, and the job's last node."""


def oven_timeline(jobs: Ints, costs: Ints, capacity: int, put_off: Mapping[int, int]) -> Timeline | None:
    """None if there are too many arcs. Job j costs `costs[t, j]` if it ends at t.

    The rows of `jobs` are the lengths, the sizes, the release dates, and where each job's family stops. A
    batch starts when the one before it ends or at a release date, so idling goes to the next release date.
    """
    lengths, sizes, releases, family_ends = jobs
    count, times, instants = len(lengths), np.arange(len(costs)), np.flatnonzero(lengths == 0)
    from_here = np.zeros((len(times), count + 1), np.int64)
    from_here[:, :count] = (releases <= times[:, None])[:, ::-1].cumsum(axis=1)[:, ::-1]
    released = np.ascontiguousarray((from_here[:, :count] - from_here[:, family_ends]) * releases.any())
    shape = count, int(released.max()) + 1, capacity + 1
    if np.prod(shape) > MOST_ARCS:
        return None
    ports, rows = np.empty_like(times), np.empty((4, MOST_ARCS), np.int32)
    made = _batch_arcs(jobs, released, costs, len(instants) + 1, np.zeros(shape, np.int64), ports, rows)
    if made < 0:
        return None
    tails, heads, ends, covers = rows[:, :made]
    listed, exits = ArcList(), ports + len(instants)
    listed.add(tails, heads, np.where(covers == NOTHING, 0, costs[ends, covers]), covers)
    listed.add(0, ports[:1], 0, NOTHING)
    listed.add_instants(ports, {job: costs[:, job] for job in instants.tolist()})
    dates = np.unique(releases[releases < len(times)])
    waits = times[: dates[-1]]
    listed.add(exits[waits], ports[dates[np.searchsorted(dates, waits, side="right")]], 0, NOTHING)
    listed.add(exits, exits[-1] + 1, 0, NOTHING)
    listed.add_choices(int(exits[-1]) + 1, put_off)
    arcs = listed.arcs(lengths * np.maximum(1, sizes))
    is_inner, joins = np.ones(exits[-1] + 1, np.bool_), np.zeros(listed.count, np.bool_)
    is_inner[exits] = False
    joins[:made] = is_inner[tails]
    later_starts = np.maximum(0, np.searchsorted(ports, arcs.tails[made:], side="right") - 1)
    starts = np.concatenate([ends - lengths.astype(np.int32)[covers], later_starts], dtype=np.int32)
    return Timeline(arcs, ports, starts, joins, sizes, max(1, capacity), bool(put_off))


@kernel
def _batch_arcs(
    jobs: Ints,
    released: Ints,
    costs: Ints,
    width: int,
    known: Ints,
    ports: Ints,
    arcs: np.typing.NDArray[np.int32],
) -> int:
    """List the arcs of the batches that take time. Returns their number, or -1 if there are too many.

    Nodes are numbered from 1. Time t gets `width` of them from `ports[t]`: batches end at the first and start
    from the last. `released[s, j]` counts the jobs of j's family, from j on, that are released by s. `known`
    is zero, and has a place for each job, such count and room.
    """
    lengths, sizes, releases, family_ends = jobs[0], jobs[1], jobs[2], jobs[3]
    count, capacity = len(lengths), known.shape[2] - 1
    inner, numbers = np.empty((known.size + 1, 3), np.int64), np.empty(known.size + 1, np.int64)
    latest = np.zeros(count, np.int64)
    listed, nodes, named = 0, 1, 0
    for end in range(len(costs)):
        first_arc, made = listed, 0
        for job in range(count):
            node, start, room = 0, end - lengths[job], capacity
            opens = lengths[job] > 0 and costs[end, job] < INFINITY
            while opens or latest[job]:
                if not opens:
                    node, latest[job] = latest[job], inner[latest[job], EARLIER]
                    start, room, numbers[node] = inner[node, START], inner[node, ROOM], nodes
                    nodes += 1
                for taken in range(1 if opens else 0, 2):
                    left, other, head = room - taken * sizes[job], job + 1, 0
                    while other < family_ends[job] and (
                        sizes[other] > left or releases[other] > start or costs[end, other] == INFINITY
                    ):
                        other += 1
                    if other < family_ends[job]:
                        head = known[other, released[start, other], left] - named
                        if head <= 0:
                            head = made = made + 1
                            known[other, released[start, other], left] = named + made
                            inner[made, START], inner[made, ROOM] = start, left
                            inner[made, EARLIER], latest[other] = latest[other], made
                    if listed == arcs.shape[1]:
                        return -1
                    arcs[TAIL, listed], arcs[HEAD, listed] = -1 - start if opens else numbers[node], head
                    arcs[END, listed], arcs[COVER, listed] = end, job if taken else NOTHING
                    listed += 1
                opens = False
        ports[end] = numbers[0] = nodes
        nodes, named = nodes + width, named + made
        for arc in range(first_arc, listed):
            arcs[HEAD, arc] = numbers[arcs[HEAD, arc]]
            if arcs[TAIL, arc] < 0:
                arcs[TAIL, arc] = ports[-1 - arcs[TAIL, arc]] + width - 1
    return listed
