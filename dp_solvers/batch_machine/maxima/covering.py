"""Few jobs on several machines: find the sets that one machine can run, and cover the jobs with them.

State: end(S), the earliest time at which one machine finishes the set S within its deadlines.
Recurrence: end(S) = min over last batches B of max(end(S - B), release(B)) + length(B), if that meets B's
deadline. A subset of a set that can be run can be run too, so most sets are dismissed at once.

Then k machines cover S if it is the union of a set that k - 1 cover and a set that one runs. Such pairs are
counted for all S together: sum each family over subsets, multiply, and undo the summing.

Cost: O(m n 2^n) at capacity 1 and O(3^n) at worst for each probe, whatever the size of the times.
"""

import numpy as np

from dp_solvers.batch_machine.maxima.bisection import Probe, Prober, minimise
from dp_solvers.batch_machine.maxima.packer import capacity_of, pieces_of
from dp_solvers.kernel import INFINITY, Ints, ints, kernel
from sched_problems import Answer, Options
from sched_problems.batch_machine import BatchMachine

LENGTH, RELEASE, DEADLINE, SIZE, FAMILY = range(5)
"""The columns of `jobs`, and of `batches`, which has a row for each set."""
SETS_PER_PAUSE = 2**13


def solve(instance: BatchMachine, options: Options) -> Answer:
    return minimise(instance, options, prober)


def prober(instance: BatchMachine) -> Prober:
    pieces, capacity = pieces_of(instance), capacity_of(instance)
    rows = [
        (time, job.release_date, 0, size, family) for job, (time, size, family) in zip(instance.jobs, pieces)
    ]

    def probe(deadlines: list[int]) -> Probe:
        jobs = np.array(rows, np.int64)
        jobs[:, DEADLINE] = ints(deadlines)
        return _probe(jobs, capacity, min(instance.machines, len(jobs)))

    return probe


def _probe(jobs: Ints, capacity: int, machines: int) -> Probe:
    sets = 2 ** len(jobs)
    batches = np.empty((sets, jobs.shape[1]), np.int64)
    ends, last_batches = np.zeros(sets, np.int64), np.zeros(sets, np.int64)
    for first in range(0, sets, SETS_PER_PAUSE):
        _time_sets(jobs, capacity, first, min(sets, first + SETS_PER_PAUSE), batches, ends, last_batches)
        yield
    runs, everything = ends < INFINITY, sets - 1
    covered = [np.arange(sets) == 0, runs]
    """For each number of machines, the sets that they can run."""
    summed = _over_subsets(runs.astype(np.int64), 1)
    while len(covered) < machines:
        pairs = summed if len(covered) == 2 else _over_subsets(covered[-1].astype(np.int64), 1)
        covered.append(_over_subsets(pairs * summed, -1) > 0)
        yield
    plan, left, candidates = [], everything, np.flatnonzero(runs)
    for others in reversed(covered[:machines]):
        shares = candidates[(candidates & ~left == 0) & others[left & ~candidates]]
        if not len(shares):
            return None
        share, order = int(shares[0]), []
        left ^= share
        while share:
            order.append([job for job in range(len(jobs)) if last_batches[share] >> job & 1])
            share ^= int(last_batches[share])
        plan.append(order[::-1])
    return plan


@kernel
def _time_sets(
    jobs: Ints, capacity: int, first: int, stop: int, batches: Ints, ends: Ints, lasts: Ints
) -> None:
    """Fill in the sets from `first` to before `stop`. A set that is no batch gets a deadline of -1."""
    for members in range(max(1, first), stop):
        floor, job = 0, 0
        for other in range(len(jobs)):
            if members >> other & 1:
                floor, job = max(floor, ends[members ^ 1 << other]), other
                if floor == INFINITY:
                    break
        ends[members] = INFINITY
        if floor == INFINITY:
            continue
        rest, row = members ^ 1 << job, batches[members]
        for column in range(len(row)):
            row[column] = jobs[job, column]
        if rest:
            row[LENGTH], row[RELEASE] = (
                max(row[LENGTH], batches[rest, LENGTH]),
                max(row[RELEASE], batches[rest, RELEASE]),
            )
            row[DEADLINE], row[SIZE] = (
                min(row[DEADLINE], batches[rest, DEADLINE]),
                row[SIZE] + batches[rest, SIZE],
            )
            if row[SIZE] > capacity or row[FAMILY] != batches[rest, FAMILY]:
                row[DEADLINE] = -1
        batch = members & -members
        while batch and ends[members] > floor:
            stride = 1
            if batches[batch, DEADLINE] < 0:
                stride = batch & -batch  # past the supersets that follow it
            else:
                end = max(ends[members ^ batch], batches[batch, RELEASE]) + batches[batch, LENGTH]
                if end <= batches[batch, DEADLINE] and end < ends[members]:
                    ends[members], lasts[members] = end, batch
            batch = (batch | ~members) + stride & members


@kernel
def _over_subsets(values: Ints, sign: int) -> Ints:
    """In place, give each set the sum over its subsets or, with a sign of -1, undo that."""
    bit = 1
    while bit < len(values):
        for first in range(0, len(values), 2 * bit):
            without, within = values[first : first + bit], values[first + bit : first + 2 * bit]
            for place in range(bit):
                within[place] += sign * without[place]
        bit *= 2
    return values
