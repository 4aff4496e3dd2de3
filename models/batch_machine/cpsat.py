"""`batch-machine` in CP-SAT: every job may lead a batch, an optional interval that shorter jobs may join."""

from bisect import bisect_left
from collections.abc import Sequence

from ortools.sat.python.cp_model import CpModel, Domain, IntVar, LinearExprT

from models.batch_machine.batches import leaders_in, longest_first, on_machines, possible_members
from models.batch_machine.horizon import moments, most_moments
from models.cpsat_adapter import PLAIN_SEARCH, Formulation, Value
from models.cpsat_sequence import fill_machines, order_in_pairs
from models.entry import solver_for
from models.rules import MOST_ORDERED_JOBS
from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Job, Row

FEW_MOMENTS = 10_000
"""Up to this many are listed, which keeps the search from creeping through large times a unit at a time."""


def formulate(instance: BatchMachine, start: Schedule[Row] | None = None) -> Formulation:
    cp = Formulation()
    model = cp.model
    jobs, horizon = longest_first(instance), instance.horizon
    listed = most_moments(instance) <= min(FEW_MOMENTS, horizon // 2)
    # Presolve takes seconds over sums of sparse domains, and probing costs more than it saves.
    cp.parameters.update(cp_model_presolve=not listed, cp_model_probing_level=0, symmetry_level=0)
    times = moments(instance, jobs) if listed else range(horizon + 1)
    domain = Domain.from_values(times) if listed else Domain(0, horizon)
    windows = [Domain(job.release_date + job.processing_time, horizon) for job in jobs]
    ends = [
        model.new_int_var_from_domain(domain.intersection_with(window), f"end_{j}")
        for j, window in enumerate(windows)
    ]
    batches = [
        {j: model.new_bool_var(f"job_{j}_with_{leader}") for j in possible_members(instance, jobs, leader)}
        for leader in range(len(jobs))
    ]
    used = {leader: members[leader] for leader, members in enumerate(batches) if members}
    for j, job in enumerate(jobs):
        model.add_exactly_one(members[j] for members in batches if j in members)
        if job.deadline is not None:
            model.add(ends[j] <= job.deadline)
    for leader, runs in used.items():
        begin = ends[leader] - jobs[leader].processing_time
        for j, joins in batches[leader].items():
            if j != leader:
                model.add_implication(joins, runs)
                model.add(ends[j] == ends[leader]).only_enforce_if(joins)
                if jobs[j].release_date > jobs[leader].release_date:
                    model.add(begin >= jobs[j].release_date).only_enforce_if(joins)
        if instance.capacity is not None:
            load = sum(jobs[j].size * joins for j, joins in batches[leader].items())
            model.add(load <= instance.capacity * runs)
    if instance.max_batches is not None:
        model.add(sum(used.values()) <= instance.max_batches)
    _share_machines(model, instance.machines, [(jobs[j].processing_time, ends[j], used[j]) for j in used])

    singly = all(len(members) <= 1 for members in batches) and len(jobs) <= MOST_ORDERED_JOBS
    if singly and instance.sums_times:
        order_in_pairs(model, jobs, ends, instance.machines)
        cp.parameters.update(PLAIN_SEARCH)

    costs = [_cost(model, instance, job, end, times) for job, end in zip(jobs, ends)]
    if instance.is_maximum:
        highest = max(instance.job_cost(job, horizon) for job in jobs)
        largest = model.new_int_var(instance.unhindered_cost(), highest, "largest")
        model.add_max_equality(largest, costs)
        cp.minimise(largest)
        if singly and instance.machines > 1 and not instance.uses_step_costs:
            last_due = max(job.due_date or 0 for job in jobs) if instance.uses_due_dates else 0
            for work in fill_machines(model, jobs, ends, instance.machines):
                model.add(work - last_due <= largest)
    else:
        cp.minimise(sum(costs))
    for j, (chosen, row) in enumerate(leaders_in(start, jobs) if start else ()):
        model.add_hint(ends[j], row.end)
        for leader, members in enumerate(batches):
            if j in members:
                model.add_hint(members[j], leader == chosen)

    def read(value: Value) -> Schedule[Row]:
        begins = (value(end) - job.processing_time for job, end in zip(jobs, ends))
        contents = ([jobs[j] for j, joins in members.items() if value(joins)] for members in batches)
        return on_machines(instance, zip(begins, contents))

    cp.read = read
    return cp


def _share_machines(model: CpModel, machines: int, batches: Sequence[tuple[int, IntVar, IntVar]]) -> None:
    """At most `machines` of the (length, end, is used) batches run at once.

    A cumulative constraint ignores an interval of length zero, which still needs a machine. So each unit of
    time is cut into ticks, and each such batch has a tick of its own before the lasting batches start.
    """
    instants = sum(length == 0 for length, _, _ in batches) if machines > 1 else 0
    ticks, own_ticks = instants + 1, iter(range(instants))
    intervals = []
    for length, end, used in batches:
        offset, size = (
            (next(own_ticks), 1) if instants and not length else (instants, ticks * length - instants)
        )
        begin = ticks * (end - length) + offset
        intervals.append(model.new_optional_fixed_size_interval_var(begin, size, used, ""))
    if machines == 1:
        model.add_no_overlap(intervals)
    else:
        model.add_cumulative(intervals, [1] * len(intervals), machines)


def _cost(model: CpModel, instance: BatchMachine, job: Job, end: IntVar, times: Sequence[int]) -> LinearExprT:
    """The job's cost, given that it ends at one of `times`."""
    weight, due_date = job.weight if instance.uses_weights else 1, job.due_date or 0
    if instance.uses_step_costs or instance.objective.endswith("jobs"):
        steps = [time for time, _ in job.cost or ()] if instance.uses_step_costs else [due_date + 1]
        reached = [times[bisect_left(times, step)] for step in steps if step <= times[-1]]
        return _step_cost(model, instance, job, end, reached)
    if instance.objective.endswith("tardiness"):
        tardiness = model.new_int_var(0, max(0, times[-1] - due_date), "")
        model.add_max_equality(tardiness, [0, end - due_date])
        return weight * tardiness
    return end - due_date if instance.uses_due_dates else weight * end


def _step_cost(
    model: CpModel, instance: BatchMachine, job: Job, end: IntVar, steps: list[int]
) -> LinearExprT:
    """A Boolean pays for each rise of the cost, which changes only at `steps`."""
    level = instance.job_cost(job, job.release_date + job.processing_time)
    terms: list[LinearExprT] = [level]
    for time in steps:
        rise = instance.job_cost(job, time) - level
        if rise > 0:
            reached = model.new_bool_var("")
            model.add(end < time).only_enforce_if(~reached)
            model.add(end >= time).only_enforce_if(reached)
            terms.append(rise * reached)
            level += rise
    return sum(terms)


solve = solver_for(formulate)
