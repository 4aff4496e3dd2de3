"""DIDPPy, given each problem's definition as a dynamic program with a trivial bound, and solved by CABS."""

import time
from typing import Any

from sched_problems import IntegerInstance
from sched_problems.batch_delivery import BatchDelivery
from sched_problems.batch_machine import BatchMachine
from sched_problems.parallel_setup import ParallelSetup

FAR = 10**9


def states(instance: IntegerInstance) -> bool:
    """Its integers have 32 bits."""
    return instance.magnitude() < 2**31 and not (isinstance(instance, BatchMachine) and instance.machines > 1)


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
    now, held, owed = program.numbers(0, 0, 0)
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
    machine, behind, setup, current = program.numbers(1, 0, 0, -1)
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
    """A batch is opened by its longest job. The last one ends at `now`."""
    left = program.jobs_left(instance.job_count)
    capacity = instance.capacity or sum(job.size for job in instance.jobs)
    now, length, room, allowed = program.numbers(0, -1, 0, instance.max_batches or 1)
    for j, job in enumerate(instance.jobs):
        deadline = FAR if job.deadline is None else job.deadline
        taken, end = (left, left.remove(j)), now + job.processing_time
        if job.release_date:
            program.move([left.contains(j), now < job.release_date], [(now, job.release_date), (length, -1)])
        opens = [taken, (now, end), (length, job.processing_time), (room, capacity - job.size)]
        opens += [(allowed, allowed - 1)] if instance.max_batches else []
        conditions = [left.contains(j), allowed > 0, now >= job.release_date, end <= deadline]
        program.move(conditions, opens, _cost(program, instance, job, end))
        fits = [
            length >= job.processing_time,
            room >= job.size,
            now - length >= job.release_date,
            now <= deadline,
        ]
        program.move(
            [left.contains(j), *fits],
            [taken, (room, room - job.size)],
            _cost(program, instance, job, now + 0),
        )


def _cost(program: _Program, instance: BatchMachine, job: Any, end: Any) -> Any:
    if instance.uses_step_costs:
        cost = 0 * end
        for moment, value in job.cost:
            cost = (end >= moment).if_then_else(value, cost)
        return cost
    weight = job.weight if instance.uses_weights else 1
    if not instance.uses_due_dates:
        return weight * end
    if instance.objective.endswith("jobs"):
        return (end > job.due_date).if_then_else(weight, 0)
    return end - job.due_date if instance.is_maximum else weight * program.dp.max(end - job.due_date, 0)
