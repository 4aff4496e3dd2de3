"""A few jobs that run singly and are released together, shared out among the machines by their sets.

It uses no bound, so it is no slower where long times leave thousands of schedules within a hair of the best.

Recurrence  alone(S) = min over the last job j of alone(S - j) + the cost of j when it ends at p(S)
            shared(k, S) = min over the T in S that hold its first job of alone(T) + shared(k - 1, S - T)
            Each machine takes the first job left, so with k of m machines to go the first m - k are gone.
Cost        O(3^n), however many machines there are.
"""

import numpy as np

from dp_solvers.batch_machine.costs import costs_of
from dp_solvers.engine.bracket import Bracket
from dp_solvers.kernel import INFINITY, Ints, kernel
from sched_problems.batch_machine import BatchMachine, Job, earliest

MOST_JOBS = 18
_SLICE = 256


def search(instance: BatchMachine, bracket: Bracket) -> None:
    """Closes the bracket, unless its time runs out."""
    alone, last = _alone(instance)
    machines, sets = min(instance.machines, instance.job_count), len(alone)
    shared, choices = alone, [np.arange(sets)]
    for gone in range(machines - 2, -1, -1):
        wanted = np.arange(0, sets, 1 << gone) if gone else np.array([sets - 1])
        before, shared = shared, np.zeros(sets, np.int64)
        choices.append(np.zeros(sets, np.int64))
        for begin in range(0, len(wanted), _SLICE):
            if bracket.is_over():
                return
            _share(alone, before, wanted[begin : begin + _SLICE], shared, choices[-1])
        bracket.states += len(wanted)
    if shared[-1] == INFINITY:
        bracket.rule_out()
        return

    left, sequences = sets - 1, []
    for choice in reversed(choices):
        own, batches = int(choice[left]), list[list[Job]]()
        left ^= own
        while own:
            batches.append([instance.jobs[last[own]]])
            own ^= 1 << int(last[own])
        sequences.append(batches[::-1])
    bracket.offer(earliest(sequences))
    bracket.raise_bound(int(shared[-1]))


def _alone(instance: BatchMachine) -> tuple[Ints, Ints]:
    """Each set's least cost on one machine, or `INFINITY` if it must miss a deadline, and its last job."""
    costs, lengths = costs_of(instance, instance.jobs), np.zeros(1, np.int64)
    for job in instance.jobs:
        lengths = np.append(lengths, lengths + job.processing_time)
    sizes = np.bitwise_count(np.arange(len(lengths)))
    alone, last = np.where(sizes > 0, INFINITY, 0), np.zeros(len(lengths), np.int64)
    for size in range(1, instance.job_count + 1):
        layer = np.flatnonzero(sizes == size)
        for index in range(instance.job_count):
            sets = layer[layer >> index & 1 == 1]
            tried = alone[sets ^ 1 << index] + costs.at(index, lengths[sets])
            better = tried < alone[sets]
            alone[sets[better]], last[sets[better]] = tried[better], index
    return alone, last


@kernel
def _share(alone: Ints, before: Ints, wanted: Ints, shared: Ints, choices: Ints) -> None:
    for jobs in wanted:
        others = rest = jobs & jobs - 1
        least, choice = min(INFINITY, alone[jobs]), jobs
        while rest:
            cost = alone[jobs ^ rest] + before[rest]
            if cost < least:
                least, choice = cost, jobs ^ rest
            rest = rest - 1 & others
        shared[jobs], choices[jobs] = least, choice
