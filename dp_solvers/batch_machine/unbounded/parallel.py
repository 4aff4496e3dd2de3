"""Any objective on m identical machines, with deadlines (the closing claim of Brucker et al., Section 5).

Moving a job to a batch that is at least as long and ends no later delays nobody. So some optimal schedule
cuts the jobs, shortest first, into consecutive batches, never between equal lengths, and each machine runs
its batches in that order.

State: F_j(t_1, ..., t_m), the least cost of the first j jobs when the machines are busy until those times.
Recurrence: the batch of jobs i + 1 to j goes on any machine of a state of F_i, adds p_j to its time, and
charges its jobs at the new time. The paper gives no recursion; this is that of Section 3.2 with m times.

Machines are alike, so a state lists the idle ones in order of time, then the one with the last batch. Among
states that differ only in that last time, a later one is kept only if it is cheaper.

Cost: O(n^2 m^2 P^m log P) time and O(n m P^m) space.
"""

import numpy as np

from dp_solvers.batch_machine import limits
from dp_solvers.batch_machine.columns import shortest_first
from dp_solvers.batch_machine.costs import costs_of
from dp_solvers.kernel import INFINITY, Flags, Ints, kernel
from sched_problems import Answer
from sched_problems.batch_machine import BatchMachine, Job, earliest

COST, OPENER, PARENT, LOADS = range(4)
"""A state's columns: its cost, the first job of its last batch, its row in F_opener, and then its times."""


def solve(instance: BatchMachine) -> Answer:
    jobs = shortest_first(instance)
    costs = costs_of(instance, jobs)
    machines = min(instance.machines, len({job.processing_time for job in jobs}))
    combine = np.maximum if instance.is_maximum else np.add
    nothing = np.array([[-INFINITY if instance.is_maximum else 0, 0, 0] + [0] * machines])
    closed, kept, room = {0: nothing}, 1, limits.MAX_STATES // (machines + 1) ** 2
    for stop, longest in enumerate(jobs, 1):
        if stop < len(jobs) and jobs[stop].processing_time == longest.processing_time:
            continue
        batch = nothing[:0]
        for job in range(stop):
            if job in closed:
                batch = _front(np.vstack([batch, *_opened(closed[job], job, longest.processing_time)]))
            batch[:, COST] = np.minimum(INFINITY, combine(batch[:, COST], costs.at(job, batch[:, -1])))
            if kept + len(batch) > room:
                raise limits.too_many_states(room)
        closed[stop] = _front(batch)
        kept += len(closed[stop])
    final = closed[len(jobs)]
    if not len(final):
        return Answer.infeasible()
    best = final[final[:, COST].argmin()]
    return Answer.optimal(earliest(_batches(jobs, closed, best)), best[COST], kept)


def _opened(states: Ints, job: int, length: int) -> list[Ints]:
    """For each machine, the states in which the job opens a batch on it."""
    loads = np.sort(states[:, LOADS:])
    history = np.column_stack([states[:, COST], np.full(len(states), job), np.arange(len(states))])
    return [
        np.column_stack([history, np.delete(loads, machine, axis=1), loads[:, machine] + length])
        for machine in range(loads.shape[1])
    ]


def _front(states: Ints) -> Ints:
    states = states[np.lexsort([states[:, COST], *states[:, LOADS:].T[::-1]])]
    return states[_undominated(states)]


@kernel
def _undominated(states: Ints) -> Flags:
    """The rows come sorted by their times and then their cost."""
    keep = np.zeros(len(states), np.bool_)
    least = INFINITY
    for row in range(len(states)):
        for idle in range(LOADS, states.shape[1] - 1):
            if states[row, idle] != states[row - 1, idle]:
                least = INFINITY
        if states[row, COST] < least:
            keep[row], least = True, states[row, COST]
    return keep


def _batches(jobs: list[Job], closed: dict[int, Ints], state: Ints) -> list[list[list[Job]]]:
    """Walks back from a final state, putting each batch on a machine whose time is the batch's end."""
    loads = state[LOADS:].tolist()
    machines: list[list[list[Job]]] = [[] for _ in loads]
    stop = len(jobs)
    while stop:
        machine, first = loads.index(state[-1]), int(state[OPENER])
        machines[machine].insert(0, jobs[first:stop])
        loads[machine] -= jobs[stop - 1].processing_time
        state, stop = closed[first][state[PARENT]], first
    return machines
