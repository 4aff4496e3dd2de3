"""Schedules as paths over time, one for each machine, for a sum of costs.

Costs never fall with time, so each batch starts as soon as it can. Times are counted from the first release
in some `unit` and rounded down. Unless it divides them all, no batch then ends later than it really does, and
the paths are a relaxation. So they are if sizes are rounded down to save room, or there is a `max_batches`.

A job with no deadline can run last. So once its cost has stopped rising, it is *put off*.
"""

from math import gcd

import numpy as np
from msgspec import structs

from dp_solvers.batch_machine import rules
from dp_solvers.batch_machine.columns import origin
from dp_solvers.batch_machine.costs import costs_of
from dp_solvers.batch_machine.oven_arcs import oven_timeline
from dp_solvers.engine.grid import COARSE_ARCS
from dp_solvers.engine.timeline import Timeline, one_at_a_time
from dp_solvers.kernel import INFINITY, Ints, ints
from sched_problems import InfeasibleSchedule, Schedule
from sched_problems.batch_machine import BatchMachine, Row, earliest, evaluate

LEAST_ROOM = 20
"""A capacity is not scaled down below this."""


class Paths:
    """The arcs of an instance in which every job fits, at any unit of time. They cover `jobs` by index."""

    def __init__(self, instance: BatchMachine) -> None:
        self.instance, latest = instance, instance.horizon
        self.jobs = sorted(instance.jobs, key=lambda j: (j.family is None, j.family, -j.processing_time))
        self.machines = min(instance.machines, instance.job_count)
        self.start = min(job.release_date for job in self.jobs)
        self.times = [time for j in self.jobs for time in (j.processing_time, j.release_date - self.start)]
        self.is_oven = bool(rules.why_not_one_job_at_a_time(instance))
        self.most_batches = instance.max_batches if rules.why_not_free_batch_count(instance) else None
        may_put_off = not self.most_batches and instance.objective.endswith(("jobs", "cost"))
        self.put_off: dict[int, int] = {}
        ends = []
        for index, job in enumerate(self.jobs):
            ends.append(latest if job.deadline is None else job.deadline)
            if job.deadline is None and may_put_off:
                self.put_off[index] = instance.job_cost(job, latest)
                ends[-1] = max([job.due_date or 0, *(time for time, _ in job.cost or ())])
        # After the last release, no machine need idle before another's batch starts.
        self.length, longest = sum(self.times[::2]), max(self.times[::2])
        last_end = latest - self.length + (self.length - longest) // self.machines + longest
        self.span = max(0, min(max(ends), last_end) - self.start)
        self.sizes, self.capacity = self._rounded_sizes()

    def arc_count(self, unit: int) -> int:
        """About how many arcs there are."""
        cells = (self.span // unit + 1) * (len(self.jobs) + 1)
        if not self.is_oven:
            return cells
        return cells * (2 + self.capacity * (2 if any(self.times[1::2]) else 1))

    def timeline(self, unit: int) -> Timeline | None:
        """None if there are too many arcs."""
        lengths, releases = (ints(time // unit for time in self.times[side::2]) for side in (0, 1))
        costs = self._costs(unit, self.span // unit)
        costs[np.arange(len(costs))[:, None] < releases + lengths] = INFINITY
        timeline: Timeline | None
        if self.is_oven:
            last_of = {job.family: index + 1 for index, job in enumerate(self.jobs)}
            jobs = np.array([lengths, self.sizes, releases, [last_of[job.family] for job in self.jobs]])
            timeline = oven_timeline(jobs, costs, self.capacity, self.put_off)
        else:
            ranks = np.lexsort((lengths, ints(job.due_date or 0 for job in self.jobs))).argsort()
            timeline = one_at_a_time(lengths, costs, ranks, self.put_off)
        return timeline and structs.replace(
            timeline, arcs=structs.replace(timeline.arcs, copies=self.machines)
        )

    def schedule_of(self, machines: list[list[list[int]]]) -> Schedule[Row] | None:
        """None if they break a deadline, the capacity or `max_batches`, as a relaxed path can."""
        schedule = earliest([[self.jobs[job] for job in batch] for batch in batches] for batches in machines)
        try:
            evaluate(self.instance, schedule)
        except InfeasibleSchedule:
            return None
        return schedule

    def _rounded_sizes(self) -> tuple[Ints, int]:
        sizes, capacity = [job.size for job in self.jobs], self.instance.capacity
        if capacity is None or capacity >= sum(sizes):
            return np.zeros(len(sizes), np.int64), 0
        unit, count = gcd(*sizes), len(sizes)
        room = max(LEAST_ROOM, min(COARSE_ARCS, 700 * count**2) // (2 * count * max(self.span, count)))
        unit *= -(capacity // unit // -room) or 1
        return ints(size // unit for size in sizes), capacity // unit

    def _costs(self, unit: int, last: int) -> Ints:
        """Each job's cost at each end, or `INFINITY` where it is too late or better put off."""
        costs = costs_of(self.instance, self.jobs)
        ends = self.start - origin(self.instance) + unit * np.arange(last + 1)
        table = np.column_stack([costs.at(job, ends) for job in range(len(self.jobs))])
        for job, cost in self.put_off.items():
            table[table[:, job] >= cost, job] = INFINITY
        return table
