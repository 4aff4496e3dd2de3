"""`batch-machine` by dynamic programming over sets of jobs.

A *label* of a set S is the end, the cost and the number of batches of one way to run S on one machine. Its
last batch is any part B of S that may run together, after a label of S - B. Costs never fall with time, so
B starts as soon as it can, and a label is dropped if another of S is no worse in any of the three.

A first pass over only the prefixes of one order finds some schedule. The full pass then drops a label whose
cost would reach that schedule's even if each job left could run next. With several machines, every set's
best label is needed, and `subsets_sharing` does the rest.
"""

import numpy as np

from models.compiled import NEVER, OUT_OF_ROOM, Table, compiled, with_room
from models.subsets_sharing import best_sharing
from sched_problems import Answer
from sched_problems.batch_machine import BatchMachine, Job, earliest

TIME, RELEASE, DEADLINE, SIZE, FAMILY, SLOPE, DUE, FLOOR, FIRST_STEP, STEPS = range(10)
"""A job's columns. It costs SLOPE * max(FLOOR, end - DUE), or else the last of its steps that it reaches."""
FIRST_JOB, IS_FULL = 5, 6
"""A batch has the first five columns of a job, and these. Its SIZE is `NEVER` if it may not run."""
END, COST, BATCHES, PARENT, LAST_BATCH = range(5)
"""A label's columns."""

FEW_JOBS = 5
"""Up to here a first pass costs more than it saves."""


def solve(instance: BatchMachine) -> Answer:
    by_due_date = instance.capacity is not None and instance.uses_due_dates
    jobs = sorted(
        instance.jobs, key=lambda j: (j.due_date or 0) if by_due_date else j.release_date + j.processing_time
    )
    data, steps = _columns(instance, jobs)
    batches = _batches(data, instance.capacity or NEVER - 1)
    is_maximum, one_machine, sets = instance.is_maximum, instance.machines == 1, len(batches)
    alone, best_label = np.empty(sets, np.int64), np.empty(sets, np.int64)
    answer, ceiling = Answer.infeasible(), NEVER
    for prefixes_only in (True, False) if one_machine and len(jobs) > FEW_JOBS else (False,):
        rules = instance.max_batches or 0, ceiling, is_maximum, one_machine, prefixes_only
        labels, count = with_room(
            lambda room: _label(data, steps, batches, room, alone, best_label, *rules),  # noqa: B023
            4 * sets,
            LAST_BATCH + 1,
        )
        cost, parts = best_sharing(alone, instance.machines, is_maximum)
        if cost < ceiling:
            schedule = earliest(_sequence(jobs, labels, best_label.item(part)) for part in parts)
            answer, ceiling = Answer.optimal(schedule, cost, count), cost
    return answer


def _columns(instance: BatchMachine, jobs: list[Job]) -> tuple[Table, Table]:
    """A row for each job, and the (time, cost) steps of them all."""
    objective, weighted, dated = instance.objective, instance.uses_weights, instance.uses_due_dates
    has_steps, counts_jobs = instance.uses_step_costs, objective.endswith("jobs")
    floor = -NEVER if objective == "max-lateness" else 0
    families: dict[str | None, int] = {}
    rows, steps = [], [(0, 0)]
    for job in jobs:
        slope, due_date = job.weight if weighted else 1, (job.due_date or 0) if dated else 0
        first_step = len(steps)
        if has_steps or counts_jobs:
            steps += (job.cost or ()) if has_steps else [(due_date + 1, slope)]
            slope = 0
        deadline = NEVER if job.deadline is None else job.deadline
        family = families.setdefault(job.family, len(families))
        alone = job.processing_time, job.release_date, deadline, job.size, family
        rows.append((*alone, slope, due_date, floor, first_step, len(steps) - first_step))
    return np.array(rows, np.int64), np.array(steps, np.int64)


def _sequence(jobs: list[Job], labels: Table, label: int) -> list[list[Job]]:
    batches = []
    while label:
        label, batch = labels.item(label, PARENT), labels.item(label, LAST_BATCH)
        batches.append([job for index, job in enumerate(jobs) if batch >> index & 1])
    return batches[::-1]


@compiled("i8[:, ::1](i8[:, ::1], i8)")
def _batches(jobs: Table, capacity: int) -> Table:
    """Every set of jobs as a batch."""
    batches = np.empty((1 << len(jobs), IS_FULL + 1), np.int64)
    batches[0, TIME] = batches[0, RELEASE] = batches[0, SIZE] = 0
    batches[0, DEADLINE] = smallest = NEVER
    for job in range(len(jobs)):
        smallest = min(smallest, jobs[job, SIZE])
    for job in range(len(jobs)):
        for others in range(1 << job):
            batch, size = others | 1 << job, batches[others, SIZE] + jobs[job, SIZE]
            if size > capacity or (others and batches[others, FAMILY] != jobs[job, FAMILY]):
                size = NEVER
            batches[batch, TIME] = max(batches[others, TIME], jobs[job, TIME])
            batches[batch, RELEASE] = max(batches[others, RELEASE], jobs[job, RELEASE])
            batches[batch, DEADLINE] = min(batches[others, DEADLINE], jobs[job, DEADLINE])
            batches[batch, SIZE], batches[batch, FAMILY] = size, jobs[job, FAMILY]
            batches[batch, FIRST_JOB] = batches[others, FIRST_JOB] if others else job
            batches[batch, IS_FULL] = size + smallest > capacity
    return batches


@compiled("i8(i8[:, ::1], i8[:, ::1], i8[:, ::1], i8[:, ::1], i8[::1], i8[::1], i8, i8, b1, b1, b1)")
def _label(
    jobs: Table,
    steps: Table,
    batches: Table,
    labels: Table,
    alone: Table,
    best_label: Table,
    most_batches: int,
    ceiling: int,
    is_maximum: bool,
    one_machine: bool,
    prefixes_only: bool,
) -> int:
    """Fill in the labels, and for each set its least cost `alone` and its `best_label`. Count the labels."""

    def with_job(cost: int, job: int, end: int) -> int:
        own = jobs[job, SLOPE] * max(jobs[job, FLOOR], end - jobs[job, DUE])
        step, count = jobs[job, FIRST_STEP], jobs[job, STEPS]
        while count:  # a bisection
            half = count >> 1
            if steps[step + half, 0] <= end:
                own, step, count = steps[step + half, 1], step + half + 1, count - half - 1
            else:
                count = half
        return int(max(cost, own) if is_maximum else cost + own)

    def move(source: int, target: int) -> None:
        for column in range(LAST_BATCH + 1):
            labels[target, column] = labels[source, column]

    sets = len(batches)
    first = np.empty(sets + 1, np.int64)  # the labels of a set run from its entry to the next
    labels[0, END], labels[0, COST], labels[0, BATCHES] = 0, -NEVER if is_maximum else 0, 0
    first[0], first[1], top = 0, 1, 1
    for done in range(1, sets):
        begin, batch = top, 0
        while batch != done and not (prefixes_only and done & (done + 1)):
            batch = (batch - done) & done  # the next part
            for parent in range(first[done ^ batch], first[(done ^ batch) + 1]):
                end = max(labels[parent, END], batches[batch, RELEASE]) + batches[batch, TIME]
                used = labels[parent, BATCHES] + 1 if most_batches else 0
                if batches[batch, SIZE] == NEVER or end > batches[batch, DEADLINE] or used > most_batches:
                    continue
                cost, members = labels[parent, COST], batch
                while members:
                    cost, members = with_job(cost, batches[members, FIRST_JOB], end), members & (members - 1)
                rival, beaten = begin, cost >= ceiling
                while rival < top and not beaten:
                    ends, costs, uses = labels[rival, END], labels[rival, COST], labels[rival, BATCHES]
                    beaten = (ends <= end) & (costs <= cost) & (uses <= used)
                    if not beaten and (end <= ends) & (cost <= costs) & (used <= uses):
                        top -= 1
                        move(top, rival)
                    else:
                        rival += 1
                if not beaten:
                    if top == len(labels):
                        return OUT_OF_ROOM
                    labels[top, END], labels[top, COST], labels[top, BATCHES] = end, cost, used
                    labels[top, PARENT], labels[top, LAST_BATCH] = parent, batch
                    top += 1
            if batches[batch, IS_FULL]:  # so pass over the parts that only add earlier jobs to it
                batch |= ((batch & -batch) - 1) & done
        label, alone[done] = begin, NEVER
        while label < top:
            hope, left = labels[label, COST], (sets - 1) ^ done if one_machine else 0
            while left and hope < ceiling:
                job, left = batches[left, FIRST_JOB], left & (left - 1)
                end = max(labels[label, END], jobs[job, RELEASE]) + jobs[job, TIME]
                hope = with_job(hope, job, end) if end <= jobs[job, DEADLINE] else NEVER
            if hope >= ceiling:
                top -= 1
                move(top, label)
                continue
            if labels[label, COST] < alone[done]:
                alone[done], best_label[done] = labels[label, COST], label
            label += 1
        first[done + 1] = top
    return top
