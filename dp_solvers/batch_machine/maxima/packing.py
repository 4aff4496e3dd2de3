"""Makespan of jobs released together, with no deadlines, where the order of the batches does not matter.

On one oven, the question is that of `completion` as it stands. Identical machines that run one job at a time
are bin packing, which is the same question: a machine is a batch of length 1, a job's size is its time, the
capacity is the makespan, and the budget is the number of machines.
"""

import math
from functools import partial
from itertools import accumulate

from dp_solvers.batch_machine.maxima.bisection import Probe, Prober, minimise
from dp_solvers.batch_machine.maxima.packer import Packer, Piece, capacity_of, pieces_of
from sched_problems import Answer, Options
from sched_problems.batch_machine import BatchMachine

MOST_SUBSET_SUM_WORK = 10**9
"""Jobs times total time, in bits."""


def solve(instance: BatchMachine, options: Options) -> Answer:
    return minimise(instance, options, _prober)


def _prober(instance: BatchMachine) -> Prober:
    origin = instance.jobs[0].release_date
    if instance.machines == 1:
        return partial(_oven, Packer(pieces_of(instance), capacity_of(instance)), origin)
    times = [job.processing_time for job in instance.jobs]
    return _Partition(times, min(instance.machines, len(times)), origin).probe


def _oven(packer: Packer, origin: int, deadlines: list[int]) -> Probe:
    batches = yield from packer.packing(deadlines[0] - origin)
    return None if batches is None else [batches]


class _Partition:
    def __init__(self, times: list[int], machines: int, origin: int) -> None:
        self.origin, self.unit = origin, math.gcd(*times) or 1
        self.times, self.machines = [time // self.unit for time in times], machines
        self.least = _least_makespan(self.times, machines)
        self.sums = 0
        """Bit s says that some jobs' times sum to s. It stays 0 if that is too much work."""
        if len(times) * sum(self.times) <= MOST_SUBSET_SUM_WORK:
            self.sums = 1
            for time in self.times:
                self.sums |= self.sums << time

    def probe(self, deadlines: list[int]) -> Probe:
        capacity = (deadlines[0] - self.origin) // self.unit
        if self.sums:
            capacity = (self.sums & (2 << capacity) - 1).bit_length() - 1
        if capacity < self.least:
            return None
        packer = Packer([Piece(1, time) for time in self.times], max(1, capacity))
        bins = yield from packer.packing(self.machines)
        return None if bins is None else [[[job] for job in jobs] for jobs in bins]


def _least_makespan(times: list[int], machines: int) -> int:
    """Of the n longest jobs, the n mod m machines with the most hold at least ceil(n / m) each."""
    totals = [0, *accumulate(sorted(times, reverse=True))]
    bound = -(totals[-1] // -machines)
    for count in range(1, len(times) + 1):
        each, fuller = divmod(count, machines)
        if fuller:
            bound = max(bound, -((totals[count] - totals[count - fuller * (each + 1)]) // -fuller))
    return bound
