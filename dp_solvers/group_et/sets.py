"""A few jobs, with any weights and times of any size: a recurrence over the sets of jobs that come first.

Some optimal schedule has no idle time. Its cost is convex in its start and bends only where a job ends at the
due date d, so it starts at time 0 or has a job that ends at d. In the second case it is charged by position:
a step before d keeps the jobs done so far waiting, and a step after d delays all those still to do.

State       the set S of jobs done, of which at most one group is incomplete, and a phase.
Recurrence  Job j takes a step of length l, with its group's setup if it opens the group:
              from_zero(S + j) = from_zero(S) + the cost of j when it ends at length(S + j)
              early(S + j)     = early(S) + l alpha(S)
              tardy(S + j)     = tardy(S) + l beta(not S)
            and tardy(S) is at most early(S) if length(S) <= d.
Cost        O(n 2^n).
"""

import numpy as np
from numpy.typing import NDArray

from dp_solvers.engine.bracket import Bracket
from dp_solvers.group_et.timing import schedule_in_order
from dp_solvers.kernel import INFINITY, Ints, kernel
from sched_problems.group_et import GroupET

MOST_JOBS = 22
FROM_ZERO, EARLY, TARDY = range(3)
TIME, ALPHA, BETA, SETUP, MATES = range(5)
_SLICE = 1 << 15


def search(instance: GroupET, bracket: Bracket) -> None:
    """Closes the bracket, unless its time runs out."""
    rows: list[tuple[int, ...]] = []
    for group in instance.groups:
        mates = (1 << len(group.jobs)) - 1 << len(rows)
        rows += [
            (job.processing_time, job.earliness_weight, job.tardiness_weight, group.setup_time, mates)
            for job in group.jobs
        ]
    jobs, sets = np.array(rows, np.int64), 1 << len(rows)
    costs, last = np.full((sets, 3), INFINITY, np.int64), np.full((sets, 3), -1, np.int8)
    costs[0] = 0
    due_date = min(instance.due_date, instance.length)  # with room for every job, more changes no cost
    for begin in range(0, sets, _SLICE):
        if bracket.is_over():
            return
        bracket.states += _extend(jobs, due_date, begin, min(sets, begin + _SLICE), costs, last)

    done, order = sets - 1, []
    phase = FROM_ZERO if costs[done, FROM_ZERO] < costs[done, TARDY] else TARDY
    least = int(costs[done, phase])
    while done:
        if last[done, phase] < 0:
            phase = EARLY
        order.append(int(last[done, phase]))
        done ^= 1 << order[-1]
    bracket.offer(schedule_in_order(instance, order[::-1]))
    bracket.raise_bound(least)


@kernel
def _extend(jobs: Ints, due_date: int, begin: int, end: int, costs: Ints, last: NDArray[np.int8]) -> int:
    """Takes every step from the sets `begin` to `end`, and counts those of them that can come first."""
    states = 0
    for done in range(begin, end):
        if costs[done, FROM_ZERO] == INFINITY:
            continue
        states += 1
        length = waiting = delayed = 0
        allowed = ~done
        for j in range(len(jobs)):
            mates = jobs[j, MATES]
            if done >> j & 1:
                is_first = done & mates & (1 << j) - 1 == 0
                length += jobs[j, TIME] + is_first * jobs[j, SETUP]
                waiting += jobs[j, ALPHA]
            else:
                delayed += jobs[j, BETA]
                if done & mates:
                    allowed &= mates
        if length <= due_date and costs[done, EARLY] < costs[done, TARDY]:
            costs[done, TARDY], last[done, TARDY] = costs[done, EARLY], -1
        for j in range(len(jobs)):
            if allowed >> j & 1:
                step = jobs[j, TIME] + (0 if done & jobs[j, MATES] else jobs[j, SETUP])
                late = length + step - due_date
                own = jobs[j, BETA] * late if late > 0 else jobs[j, ALPHA] * -late
                for phase, added in enumerate((own, step * waiting, step * delayed)):
                    if costs[done, phase] + added < costs[done | 1 << j, phase]:
                        costs[done | 1 << j, phase], last[done | 1 << j, phase] = (
                            costs[done, phase] + added,
                            j,
                        )
    return states
