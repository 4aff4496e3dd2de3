"""The paths of identical machines that each run one job at a time, for any sum of costs.

Let every job start as soon as it and its machine are free. Among such optimal schedules take one whose
machines finish their work soonest, the last compared first. Swapping neighbours keeps it so. If a machine's
last job starts after every release, no other machine has ended before then, or the job would be done sooner
there. A job of length zero can likewise go to the machine that ends first. So all m machines are busy from
the last release R until a job j starts, and

    start of j <= R + (P - p_j) / m.

If all jobs are released together, no machine ends more than the longest job before another.

A node is the time at which a machine is free, and an arc a job. Jobs of length zero would make loops, so a
node also counts those run at its time. Where Smith's rule orders each machine, a path instead takes or skips
each job in that order. There are O(n (R + P / m)) arcs.
"""

import numpy as np

from dp_solvers.batch_machine.columns import origin
from dp_solvers.batch_machine.costs import costs_of
from dp_solvers.engine.arcs import NOTHING, Arcs
from dp_solvers.engine.sketch import SOURCE, Row, Sketch
from dp_solvers.engine.timeline import BREAK, Swaps, Timeline
from dp_solvers.kernel import INFINITY, ints
from dp_solvers.ordering import by_ratio
from sched_problems.batch_machine import BatchMachine


class Lanes:
    """Time counts from the first release, in a `unit` that divides all the times. Arcs cover positions."""

    def __init__(self, instance: BatchMachine, unit: int) -> None:
        self.instance, self.unit, jobs = instance, unit, instance.jobs
        self.machines, self.opening = min(instance.machines, len(jobs)), min(job.release_date for job in jobs)
        self.times = ints(job.processing_time // unit for job in jobs)
        self.releases = ints((job.release_date - self.opening) // unit for job in jobs)
        total, last_release = int(self.times.sum()), int(self.releases.max())
        self.last_starts = last_release + (total - self.times) // self.machines
        self.width = int((self.last_starts + self.times).max()) + 1
        ahead = (self.machines - 1) * int(self.times.max())
        self.least_end = 0 if last_release else max(0, -((ahead - total) // self.machines))
        has_deadlines = any(job.deadline is not None for job in jobs)
        self.is_ordered = instance.objective.endswith("completion") and not (last_release or has_deadlines)
        self.depth = 1 + int(np.sum(self.times == 0))
        self.arc_count = self.width * (len(jobs) + 1) * (2 if self.is_ordered else self.depth)

    def arcs(self) -> Arcs:
        sketch = Sketch(self.times.tolist())
        ends = self._in_order(sketch) if self.is_ordered else self._in_any_order(sketch)
        sketch.add(ends[self.least_end :], sketch.row(1))
        return sketch.arcs(copies=self.machines)

    def timeline(self, arcs: Arcs) -> Timeline | None:
        """The arcs with their swaps of neighbours, or None if the order is fixed already.

        Ties go to the earlier due date, so jobs that are on time anyway come in one order.
        """
        if self.is_ordered:
            return None
        count, times = len(self.times), np.arange(self.width)
        table = np.full((self.width, count + 1), INFINITY)
        for job, costs in enumerate(self._costs()):
            first, time = self.releases[job], self.times[job]
            table[first : self.width - time, job] = costs[first + time :]
        starts, jobs = np.maximum(0, arcs.tails - 1) // self.depth, arcs.covers
        can_swap = (jobs != NOTHING) & (self.times[jobs] > 0) & (starts >= self.releases[jobs])
        due_dates = ints(job.due_date or 0 for job in self.instance.jobs)
        ranks = np.append(np.lexsort((self.times, due_dates)).argsort(), count)
        swaps = Swaps(np.where(can_swap, jobs, BREAK), np.append(self.times, 1), table, ranks)
        joins, sizes = np.zeros(len(jobs), np.bool_), np.ones(count, np.int64)
        return Timeline(arcs, 1 + times * self.depth, starts, joins, sizes, swaps=swaps)

    def _costs(self) -> list[Row]:
        """Each job's cost at each end."""
        costs = costs_of(self.instance, self.instance.jobs)
        ends = np.arange(self.width) * self.unit + (self.opening - origin(self.instance))
        return [costs.at(job, ends) for job in range(len(self.times))]

    def _in_order(self, sketch: Sketch) -> Row:
        weights = [job.weight if self.instance.uses_weights else 1 for job in self.instance.jobs]
        row, costs = sketch.row(self.width), self._costs()
        sketch.add(SOURCE, row[0])
        for job in by_ratio(self.times.tolist(), weights):
            time = self.times[job]
            row = sketch.take_or_skip(row, time, costs[job][: self.last_starts[job] + time + 1], job)
        return row

    def _in_any_order(self, sketch: Sketch) -> Row:
        nodes = sketch.row(self.width * self.depth).reshape(self.width, self.depth)
        sketch.add(SOURCE, nodes[0, 0])
        for job, costs in enumerate(self._costs()):
            free = np.arange(self.last_starts[job] + 1)
            ends = np.maximum(free, self.releases[job]) + self.times[job]
            in_time = costs[ends] < INFINITY
            moved, stayed = in_time & (ends > free), free[in_time & (ends == free)]
            sketch.add(nodes[free[moved]], nodes[ends[moved], :1], costs[ends[moved], None], job)
            sketch.add(nodes[stayed, :-1], nodes[stayed, 1:], costs[stayed, None], job)
        return nodes
