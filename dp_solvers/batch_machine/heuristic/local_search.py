"""A good schedule for any instance: the best of several dispatching rules, improved by threshold accepting.

The work is counted, so the answer is the same on every run unless a time limit cuts it. One rule is tried
however short the limit. Numbers too large for 64 bits, and very many jobs, get the dispatching rules alone.
"""

import math
from heapq import heapreplace
from itertools import groupby, islice

import numpy as np

from dp_solvers.batch_machine.estimates import rule_count, work_budget
from dp_solvers.batch_machine.heuristic.dispatching import Batches, candidates
from dp_solvers.batch_machine.heuristic.threshold_accepting import improve
from dp_solvers.compiling import clock
from dp_solvers.kernel import INFINITY, Ints
from sched_problems import Answer, Options, Schedule
from sched_problems.batch_machine import BatchMachine, Job, Row, earliest
from sched_problems.method import why_not_64_bit

UPHILL_SHARE = 0.06
"""The share of worsening moves accepted at first."""
WORK_PER_SECOND = 30_000_000


def solve(instance: BatchMachine, options: Options) -> Answer:
    return _searched(
        instance, work_budget(instance), math.inf if options.time_limit is None else options.time_limit
    )


def first_schedule(instance: BatchMachine, seconds: float) -> Schedule[Row] | None:
    """A briefer search, to start an exact one that has so many seconds.

    With few jobs any schedule will do, and a poor one leaves the exact search's own work open to checking.
    """
    count = instance.job_count
    return _searched(instance, min(work_budget(instance), 3 * count**3) * (count > 12), seconds / 3).schedule


def polished(
    instance: BatchMachine, schedule: Schedule[Row], bound: int, budget: int, seconds: float
) -> Schedule[Row] | None:
    """The best that so much work finds from a feasible schedule. It stops early at a cost of `bound`."""
    index_of = {job.id: index for index, job in enumerate(instance.jobs)}
    batches: dict[tuple[int, int, int, int], list[int]] = {}
    for row in schedule.rows:
        batches.setdefault((row.start, row.end, row.machine, row.batch), []).append(index_of[row.job])
    in_order = [batches[key] for key in sorted(batches)]
    breach, _, machines = _run(instance, _improved(instance, in_order, bound, budget, seconds))
    return None if breach else earliest(machines)


def _searched(instance: BatchMachine, budget: int, seconds: float) -> Answer:
    if instance.capacity is not None and any(job.size > instance.capacity for job in instance.jobs):
        return Answer("unknown", reason="a job is larger than the capacity")
    began, tried = clock(), []
    for candidate in islice(candidates(instance), rule_count(instance)):
        tried.append((_run(instance, candidate), candidate))
        if (clock() - began) * (len(tried) + 1) > seconds * len(tried) / 2:
            break
    best, batches = min(tried, key=lambda found: found[0][:2])
    improved = _improved(instance, batches, None, budget, max(0.0, began + seconds - clock()))
    breach, value, machines = best if improved is batches else _run(instance, improved)
    if breach:
        return Answer("unknown", reason="local search found no schedule within the deadlines and max_batches")
    return Answer.feasible(earliest(machines), value)


def _run(instance: BatchMachine, batches: Batches) -> tuple[int, int, list[list[list[Job]]]]:
    """How far the batches breach the deadlines and `max_batches`, their cost, and those of each machine."""
    machines: list[list[list[Job]]] = [[] for _ in range(min(instance.machines, len(batches)))]
    free = [(0, machine) for machine in range(len(machines))]
    breach, costs = max(0, len(batches) - (instance.max_batches or len(batches))), []
    for batch in batches:
        jobs = [instance.jobs[index] for index in batch]
        time, machine = free[0]
        end = max(time, *(job.release_date for job in jobs)) + max(job.processing_time for job in jobs)
        heapreplace(free, (end, machine))
        machines[machine].append(jobs)
        for job in jobs:
            costs.append(instance.job_cost(job, end))
            breach += 0 if job.deadline is None else max(0, end - job.deadline)
    return breach, instance.combine(costs), machines


def _improved(
    instance: BatchMachine, batches: Batches, bound: int | None, budget: int, seconds: float
) -> Batches:
    """The same batches if there is no time to search, or the numbers are too large."""
    count = instance.job_count
    budget = int(min(budget, seconds * WORK_PER_SECOND / (1 + min(3, count / 300))))
    if budget <= 10 * count or why_not_64_bit(instance):
        return batches
    sequence = np.array([(job, label) for label, batch in enumerate(batches) for job in batch], np.int64)
    improve(
        *_tables(instance),
        sequence,
        min(instance.machines, count),
        instance.capacity or INFINITY,
        instance.max_batches or count,
        instance.is_maximum,
        instance.simple_bound() if bound is None else bound,
        budget,
        UPHILL_SHARE * min(1.0, budget / (2000 * count**2)),  # with few moves a job, only descent pays
    )
    return [[job for job, _ in rows] for _, rows in groupby(sequence.tolist(), key=lambda row: row[1])]


def _tables(instance: BatchMachine) -> tuple[Ints, Ints]:
    """The jobs in the columns that `improve` reads, and their (time, cost) steps, each list led by a 0."""
    rows, steps = [], list[tuple[int, int]]()
    families: dict[str | None, int] = {}
    for job in instance.jobs:
        slope = job.weight if instance.uses_weights else 1
        due_date = (job.due_date or 0) if instance.uses_due_dates else 0
        first_step = len(steps)
        steps.append((0, 0))
        if instance.uses_step_costs or instance.objective.endswith("jobs"):
            steps.extend((job.cost or ()) if instance.uses_step_costs else [(due_date + 1, slope)])
            slope = 0
        floor = -due_date if instance.objective == "max-lateness" else 0
        deadline = INFINITY if job.deadline is None else job.deadline
        data = job.processing_time, job.size, job.release_date, deadline
        family = families.setdefault(job.family, len(families))
        rows.append((*data, family, due_date, slope, floor, first_step, len(steps) - 1))
    return np.array(rows, np.int64), np.array(steps, np.int64)
