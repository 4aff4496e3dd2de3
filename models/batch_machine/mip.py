"""`batch-machine` as a time-indexed MIP: a binary for each job, each leader and each time it may start at.

The machines flow along the time axis, either idle or through a batch. No time appears as a coefficient of
a scheduling constraint, so there is no big M.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from models.batch_machine.batches import leaders_in, longest_first, on_machines, possible_members
from models.batch_machine.horizon import moments
from models.entry import solver_for
from models.mip_adapter import Expression, Formulation, Value, Variable, total
from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Job, Row

Batches = Mapping[tuple[int, int], Mapping[int, Variable]]
"""For each leader and start: the binary of each job that may be in the batch, the leader included."""
Choices = Sequence[Sequence[tuple[int, Variable]]]
"""For each job: its binaries, each with the cost that the job then has."""


def formulate(instance: BatchMachine, start: Schedule[Row] | None = None) -> Formulation:
    mip = Formulation()
    # The relaxation is tight enough that these cost more than they save.
    mip.highs_options.update(presolve="off", mip_heuristic_run_feasibility_jump=False)
    jobs = longest_first(instance)
    batches = _batches(mip, instance, jobs)
    choices: list[list[tuple[int, Variable]]] = [[] for _ in jobs]
    for (leader, begin), members in batches.items():
        for j, joins in members.items():
            choices[j].append((instance.job_cost(jobs[j], begin + jobs[leader].processing_time), joins))
    for options in choices:
        mip.require(total(joins for _, joins in options) == 1 if options else False)
    runs = [
        (begin, jobs[leader].processing_time, batches[leader, begin][leader]) for leader, begin in batches
    ]
    _share_machines(mip, min(instance.machines, len(jobs)), runs)
    if instance.max_batches is not None:
        mip.require(total(used for _, _, used in runs) <= instance.max_batches)
    if instance.is_maximum:
        mip.minimise(_largest(mip, instance.unhindered_cost(), choices))
    else:
        mip.minimise(total(cost * joins for options in choices for cost, joins in options if cost))
    if start:
        chosen = [(leader, row.start) for leader, row in leaders_in(start, jobs)]
        for batch, members in batches.items():
            for j, joins in members.items():
                mip.suggest(joins, int(chosen[j] == batch))

    def read(value: Value) -> Schedule[Row]:
        contents = ([jobs[j] for j, joins in members.items() if value(joins)] for members in batches.values())
        return on_machines(instance, zip((begin for _, begin in batches), contents))

    mip.read = read
    return mip


def _batches(mip: Formulation, instance: BatchMachine, jobs: Sequence[Job]) -> Batches:
    batches = {}
    for leader, longest in enumerate(jobs):
        candidates = possible_members(instance, jobs, leader)
        for begin in moments(instance, (job for job in jobs if job is not longest)):
            present = [j for j in candidates if _may_run(jobs[j], begin, begin + longest.processing_time)]
            if leader not in present:
                continue
            members = {j: mip.binary(f"job_{j}_with_{leader}_at_{begin}") for j in present}
            batches[leader, begin] = members
            for j in present[1:]:
                mip.require(members[j] <= members[leader])
            if instance.capacity is not None and sum(jobs[j].size for j in present) > instance.capacity:
                load = total(jobs[j].size * members[j] for j in present)
                mip.require(load <= instance.capacity * members[leader])
    return batches


def _may_run(job: Job, begin: int, end: int) -> bool:
    return job.release_date <= begin and (job.deadline is None or end <= job.deadline)


def _share_machines(mip: Formulation, machines: int, runs: Sequence[tuple[int, int, Variable]]) -> None:
    """Count the idle machines after each moment, given the (start, length, is used) of every batch."""
    starting, ending, instant = (defaultdict[int, list[Variable]](list) for _ in range(3))
    for begin, length, used in runs:
        if length:
            starting[begin].append(used)
            ending[begin + length].append(used)
        else:
            instant[begin].append(used)
    idle: Expression = machines
    for time in sorted({*starting, *ending, *instant}):
        free = idle + total(ending[time])
        for used in instant[time]:  # it takes no time, yet cannot sit inside another batch
            mip.require(used <= free)
        idle = mip.continuous(f"idle_{time}", 0, machines)
        mip.require(idle + total(starting[time]) == free)


def _largest(mip: Formulation, least: int, choices: Choices) -> Expression:
    """The largest cost, known to be at least `least`, as a binary for each level that it may reach."""
    levels = sorted({cost for options in choices for cost, _ in options if cost > least})
    reached = {level: mip.binary(f"reaches_{index}") for index, level in enumerate(levels)}
    for lower, higher in pairwise(levels):
        mip.require(reached[higher] <= reached[lower])
    for j, options in enumerate(choices):
        at_level = defaultdict(list)
        for cost, joins in options:
            if cost > least:
                at_level[cost].append(joins)
        above: Expression = 0
        for index, level in enumerate(sorted(at_level, reverse=True)):
            share = mip.continuous(f"job_{j}_reaches_{index}", 0, 1)
            mip.require(share == above + total(at_level[level]))
            mip.require(share <= reached[level])
            above = share
    return least + total((higher - lower) * reached[higher] for lower, higher in pairwise([least, *levels]))


solve = solver_for(formulate)
