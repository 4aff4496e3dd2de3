"""DIDPPy, given each problem's definition as a dynamic program, and solved by CABS.

It gets the aids of its tutorial: resource variables wherever sooner or more is no worse, and a dual bound
that adds up the least that each job left can cost. Makespan also gets the bound by area.
"""

import time
from functools import reduce
from typing import Any

from sched_problems import IntegerInstance
from sched_problems.batch_delivery import BatchDelivery
from sched_problems.batch_machine import BatchMachine
from sched_problems.parallel_setup import ParallelSetup

FAR = 10**9


def states(instance: IntegerInstance) -> bool:
    """Its integers have 32 bits. Only the options that the general families use are modelled."""
    return instance.magnitude() < 2**31


def solve(instance: Any, time_limit: float) -> tuple[int | None, float]:
    import didppy

    began, program = time.perf_counter(), _Program(didppy, getattr(instance, "is_maximum", False))
    builders = {ParallelSetup: _setups, BatchMachine: _batches, BatchDelivery: _deliveries}
    builders.get(type(instance), _around_a_due_date)(program, instance)
    operator = didppy.FOperator.Max if program.is_maximum else didppy.FOperator.Plus
    found = didppy.CABS(program.model, f_operator=operator, time_limit=time_limit, quiet=True).search()
    return found.cost if found.is_optimal else None, time.perf_counter() - began


class _Program:
    def __init__(self, didppy: Any, is_maximum: bool) -> None:
        self.dp, self.model, self.is_maximum = didppy, didppy.Model(), is_maximum
        self.least = -FAR if is_maximum else 0
        self.model.add_dual_bound(self.least)
        self.moves = 0

    def numbers(self, *starts: int) -> list[Any]:
        return [self.model.add_int_var(target=start) for start in starts]

    def resource(self, start: int, less_is_better: bool) -> Any:
        return self.model.add_int_resource_var(target=start, less_is_better=less_is_better)

    def bound_by_jobs(self, left: Any, least_costs: list[Any]) -> None:
        terms = [left.contains(j).if_then_else(cost, self.least) for j, cost in enumerate(least_costs)]
        self.model.add_dual_bound(reduce(self.dp.max, terms) if self.is_maximum else sum(terms))

    def jobs_left(self, count: int) -> Any:
        left = self.model.add_set_var(
            object_type=self.model.add_object_type(number=count), target=list(range(count))
        )
        self.model.add_base_case([left.is_empty()], cost=self.least)
        return left

    def move(self, conditions: list[Any], effects: list[Any], cost: Any = None) -> None:
        rest = self.dp.IntExpr.state_cost()
        total = rest if cost is None else self.dp.max(cost, rest) if self.is_maximum else cost + rest
        self.moves += 1
        self.model.add_transition(self.dp.Transition(str(self.moves), total, conditions, effects))


def _around_a_due_date(program: _Program, instance: Any) -> None:
    groups = (
        [(g.setup_time, g.jobs) for g in instance.groups]
        if hasattr(instance, "groups")
        else [(0, instance.jobs)]
    )
    left, due, larger = program.jobs_left(instance.job_count), instance.due_date, program.dp.max
    now, current, unfinished = program.numbers(max(0, due - instance.length), -1, 0)
    program.move([now < due], [(now, now + 1)])
    listed = [(g, setup, len(jobs), job) for g, (setup, jobs) in enumerate(groups) for job in jobs]
    ends = (larger(now, getattr(job, "release_date", 0)) + job.processing_time for *_, job in listed)
    program.bound_by_jobs(
        left, [job.tardiness_weight * larger(end - due, 0) for (*_, job), end in zip(listed, ends)]
    )
    for j, (g, setup, count, job) in enumerate(listed):
        for condition, wait, after in (unfinished == 0, setup, count - 1), (current == g, 0, unfinished - 1):
            end = larger(now + wait, getattr(job, "release_date", 0)) + job.processing_time
            cost = job.earliness_weight * larger(due - end, 0) + job.tardiness_weight * larger(end - due, 0)
            effects = [(left, left.remove(j)), (now, end), (current, g), (unfinished, after)]
            program.move([left.contains(j), condition], effects, cost)


def _deliveries(program: _Program, instance: BatchDelivery) -> None:
    """`held` and `owed` are the earliness and tardiness weights of the late jobs that wait for a delivery."""
    left = program.jobs_left(instance.job_count)
    due = instance.length if instance.due_date is None else instance.due_date
    (now,), held, owed = program.numbers(0), program.resource(0, True), program.resource(0, True)
    lateness = [program.dp.max(now + job.processing_time - due, 0) for job in instance.jobs]
    program.bound_by_jobs(left, [job.tardiness_weight * late for job, late in zip(instance.jobs, lateness)])
    if not instance.fixed_sequence:
        program.move([now < due], [(now, now + 1)])
    for j, job in enumerate(instance.jobs):
        end, waiting = now + job.processing_time, held * job.processing_time
        ready = [left.contains(j), *([~left.contains(j - 1)] if instance.fixed_sequence and j else [])]
        done = [(left, left.remove(j)), (now, end)]
        program.move([*ready, end <= due], done, job.earliness_weight * (due - end))
        kept = [(held, held + job.earliness_weight), (owed, owed + job.tardiness_weight)]
        program.move([*ready, end > due, left.len() > 1], done + kept, waiting)
        shipping = instance.delivery_cost + (owed + job.tardiness_weight) * (end - due)
        program.move([*ready, end > due], [*done, (held, 0), (owed, 0)], waiting + shipping)


def _setups(program: _Program, instance: ParallelSetup) -> None:
    """Each machine is filled from its last run to its first, so that `behind` jobs feel every new delay."""
    counts = program.numbers(*(family.job_count for family in instance.families))
    machine, (behind, setup, current) = program.resource(1, True), program.numbers(0, 0, -1)
    own_times = sum(family.processing_time * count for family, count in zip(instance.families, counts))
    program.model.add_dual_bound(own_times + setup * behind)
    program.model.add_base_case([behind == 0, *(count == 0 for count in counts)])
    program.move(
        [behind > 0], [(machine, machine + 1), (behind, 0), (setup, 0), (current, -1)], setup * behind
    )
    for f, (family, count) in enumerate(zip(instance.families, counts)):
        step = 1 if instance.allow_splitting else family.job_count
        work = family.processing_time * (step * behind + step * (step + 1) // 2)
        effects = [(count, count - step), (behind, behind + step), (setup, family.setup_time), (current, f)]
        cost = work + (current == f).if_then_else(0, setup * behind)
        program.move([count > 0, machine <= instance.machines], effects, cost)


def _batches(program: _Program, instance: BatchMachine) -> None:
    """Machines are filled in turn. A batch is opened by its longest job, and the open one ends at `now`."""
    left, larger, jobs = program.jobs_left(instance.job_count), program.dp.max, instance.jobs
    capacity = instance.capacity or sum(job.size for job in jobs)
    now = program.resource(0, True)
    start, length, room, spare = (
        program.resource(first, False) for first in (0, 0, 0, instance.machines - 1)
    )
    releases = sorted({job.release_date for job in jobs}) if capacity > 1 else []
    program.move([spare > 0, now > 0], [(spare, spare - 1), (now, 0), (start, 0), (length, 0), (room, 0)])
    for release in filter(None, releases):
        program.move([now < release], [(now, release), (start, 0), (length, 0), (room, 0)])
    least_costs = []
    for j, job in enumerate(jobs):
        taken, time = (left, left.remove(j)), job.processing_time
        end = larger(now, job.release_date) + time
        opens = [taken, (now, end)]
        if capacity > 1:
            opens += [
                (start, end - time if any(releases) else 0),
                (length, time),
                (room, capacity - job.size),
            ]
            fits = [left.contains(j), length >= time, room >= job.size, start >= job.release_date]
            program.move(fits, [taken, (room, room - job.size)], _cost(program, instance, job, now + 0))
        program.move([left.contains(j)], opens, _cost(program, instance, job, end))
        soonest = larger(now, job.release_date + time) if capacity > 1 else end
        least_costs.append(
            _cost(program, instance, job, (spare > 0).if_then_else(job.release_date + time, soonest))
        )
    program.bound_by_jobs(left, least_costs)
    if instance.objective == "makespan":
        area = program.model.add_int_table([job.processing_time * job.size for job in jobs])[left]
        width = capacity * (spare + 1)
        program.model.add_dual_bound((now * capacity + area - room * length + width - 1) // width)


def _cost(program: _Program, instance: BatchMachine, job: Any, end: Any) -> Any:
    weight = job.weight if instance.uses_weights else 1
    if not instance.uses_due_dates:
        return weight * end
    if instance.objective.endswith("jobs"):
        return (end > job.due_date).if_then_else(weight, 0)
    return end - job.due_date if instance.is_maximum else weight * program.dp.max(end - job.due_date, 0)
