"""What the engine needs for a sum of costs: `arcs`, and the moves of `next_batch`."""

from functools import partial
from heapq import heapreplace
from itertools import pairwise

import numpy as np

from dp_solvers.batch_machine.arcs import Paths
from dp_solvers.batch_machine.columns import column, origin
from dp_solvers.batch_machine.costs import costs_of
from dp_solvers.batch_machine.heuristic.local_search import polished
from dp_solvers.batch_machine.next_batch import next_batches
from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.bundle import Floats
from dp_solvers.engine.frontier import TIME, Moves, first_state, jobs_between
from dp_solvers.engine.outlook import Outlook
from dp_solvers.kernel import INFINITY, Ints, ints
from sched_problems import Schedule
from sched_problems.batch_machine import Row

LEAST_STATES = 4000
"""After a smaller pass, the next one is the better use of the time."""
WORK_PER_STATE = 300
"""So that polishing takes about a quarter of the time."""


class Sums(Paths):
    def moves(self, outlook: Outlook) -> Moves:
        instance, jobs, scale = self.instance, self.jobs, outlook.scale
        costs, shift = costs_of(instance, jobs), origin(instance)
        families = {job.family: index for index, job in enumerate(jobs)}
        put_off = (scale * self.put_off[job] if job in self.put_off else INFINITY for job in range(len(jobs)))
        table = np.column_stack([
            column(jobs, "processing_time"), column(jobs, "size") * (instance.capacity is not None),
            column(jobs, "release_date"), costs.deadlines + shift, ints(families[job.family] for job in jobs),
            scale * costs.slopes, costs.knees + shift, costs.first_step[:-1], costs.first_step[1:] - 1,
            ints(put_off),
        ])  # fmt: skip
        steps = np.column_stack([costs.step_times + shift, scale * costs.step_costs])
        capacity = (instance.capacity or 0) if self.is_oven else -1
        others = self.machines - 1
        expand = partial(next_batches, table, steps, outlook, capacity, self.most_batches or 0, others)
        start = np.append(
            first_state(len(jobs), self.start), ints([0] if self.most_batches else [self.start] * others)
        )
        return Moves(start, scale, expand, self._schedule_along, self._polish if self.is_oven else None)

    def first_prices(self, schedule: Schedule[Row]) -> Floats:
        """Each job's own cost, and its share by area of what its batch costs the later ones."""
        cost, by_id = self.instance.job_cost, {row.job: row for row in schedule.rows}
        placed = [(job, by_id[job.id]) for job in self.jobs]
        own = np.array([cost(job, row.end) for job, row in placed], np.float64)
        step = max(1, self.length // len(placed))
        rises = [cost(job, row.end) - cost(job, row.end - step) for job, row in placed]
        slopes = np.array(rises, np.float64) / step * (not self.put_off)
        batches = np.unique([row.end for _, row in placed], return_inverse=True)[1]
        delays = (slopes.sum() - np.bincount(batches, slopes).cumsum())[batches] / self.machines
        areas = np.array([(job.processing_time + 1e-9) * (job.size + 1e-9) for job in self.jobs])
        lengths = np.array([row.end - row.start for _, row in placed], np.float64)
        prices: Floats = own + delays * lengths * areas / np.bincount(batches, areas)[batches]
        return prices

    def _polish(self, bracket: Bracket, states: int) -> None:
        """Prices say little about the jobs that are in no hurry, so a pass can pack them badly."""
        if bracket.schedule and states >= LEAST_STATES:
            budget = WORK_PER_STATE * states
            bracket.offer(
                polished(self.instance, bracket.schedule, bracket.bound, budget, bracket.seconds_left())
            )

    def _schedule_along(self, way: list[Ints]) -> Schedule[Row] | None:
        """Each batch goes to the machine that is free first. The jobs that were put off come last."""
        machines: list[list[list[int]]] = [[] for _ in range(self.machines)]
        free, put_off = [(0, machine) for machine in range(self.machines)], []
        for before, after in pairwise(way):
            added = jobs_between(before, after, len(self.jobs))
            jobs = [self.jobs[index] for index in added]
            soonest = max(int(before[TIME]), jobs[0].release_date) + jobs[0].processing_time
            if self.instance.job_cost(jobs[0], soonest) == self.put_off.get(added[0]):
                put_off.extend(added)
            else:
                time, machine = free[0]
                start = max(time, *(job.release_date for job in jobs))
                heapreplace(free, (start + jobs[0].processing_time, machine))
                machines[machine].append(added)
        machines[0].extend([job] for job in put_off)
        return self.schedule_of(machines)
