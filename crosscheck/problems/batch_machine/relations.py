"""Relations between `batch-machine` optima that can be checked without knowing any optimum."""

from collections.abc import Iterator
from random import Random

from msgspec import structs

from crosscheck.problems.batch_machine.chart import plan_of
from dp_solvers.batch_machine.capacity import fitting_counts, most_batches
from sched_problems import IntegerInstance, Schedule, batch_delivery, group_et, parallel_setup, release_et
from sched_problems.batch_machine import BatchMachine, Row, earliest

MOVES = 200


def relax(instance: BatchMachine, random: Random) -> Iterator[tuple[str, IntegerInstance]]:
    index = random.randrange(instance.job_count)
    job, before, after = instance.jobs[index], instance.jobs[:index], instance.jobs[index + 1 :]

    def with_one(**changes: int) -> BatchMachine:
        return structs.replace(instance, jobs=(*before, structs.replace(job, **changes), *after))

    def with_all(**changes: int | None) -> BatchMachine:
        return structs.replace(
            instance, jobs=tuple(structs.replace(each, **changes) for each in instance.jobs)
        )

    if instance.capacity is not None:
        yield "a larger capacity", structs.replace(instance, capacity=instance.capacity + max(1, job.size))
        yield "unbounded capacity", structs.replace(instance, capacity=None)
    if instance.max_batches is None:
        yield "one more machine", structs.replace(instance, machines=instance.machines + 1)
    else:
        yield "one more batch", structs.replace(instance, max_batches=instance.max_batches + 1)
    if any(each.deadline is not None for each in instance.jobs):
        yield "no deadlines", with_all(deadline=None)
    if any(each.release_date for each in instance.jobs):
        yield "no release dates", with_all(release_date=0)
    if instance.has_families:
        yield "no families", with_all(family=None)
    if job.processing_time:
        yield "a shorter job", with_one(processing_time=random.randrange(job.processing_time))
    if instance.uses_due_dates:
        yield "a later due date", with_one(due_date=(job.due_date or 0) + 1 + job.processing_time)
    if instance.uses_weights and job.weight:
        yield "a lighter job", with_one(weight=random.randrange(job.weight))
    if instance.job_count > 1:
        yield "one job fewer", structs.replace(instance, jobs=before + after)


def restate(instance: BatchMachine) -> Iterator[IntegerInstance]:
    """With capacity 1, tardiness is the other problems' cost with free earliness."""
    jobs = instance.jobs
    due_dates = {(job.due_date or 0) if instance.uses_due_dates else 0 for job in jobs}
    if (
        not instance.objective.endswith(("completion", "tardiness"))
        or instance.is_maximum
        or min(due_dates) < 0
        or fitting_counts(instance) != (1, 1)
        or most_batches(instance) < len(jobs)
        or any(job.deadline is not None for job in jobs)
    ):
        return
    due_date = min(due_dates)
    data = [(job.id, job.processing_time, 0, job.weight if instance.uses_weights else 1) for job in jobs]
    released = any(job.release_date for job in jobs)
    if instance.objective == "total-completion" and not released:
        families = tuple(parallel_setup.Family(job.id, 0, 1, job.processing_time) for job in jobs)
        yield parallel_setup.ParallelSetup(machines=instance.machines, families=families)
    if instance.machines > 1:
        return
    waiting = (
        release_et.Job(*row[:2], job.release_date, *row[2:], job.due_date if len(due_dates) > 1 else None)
        for job, row in zip(jobs, data)
    )
    yield release_et.ReleaseET(due_date=due_date, jobs=tuple(waiting))
    if not released and len(due_dates) == 1:
        group = group_et.Group(id="1", jobs=tuple(group_et.Job(*row) for row in data))
        yield group_et.GroupET(due_date=due_date, groups=(group,))
        shipped = tuple(batch_delivery.Job(*row) for row in data)
        yield batch_delivery.BatchDelivery(due_date=due_date, delivery_cost=0, jobs=shipped)


def neighbours(instance: BatchMachine, schedule: Schedule[Row], random: Random) -> Iterator[Schedule[Row]]:
    """Move a job or a batch, exchange two jobs, or merge two batches. Half the moves stay close by."""
    original = plan_of(instance, schedule)
    if len(original) < instance.machines:
        original.append([[]])
    for _ in range(min(MOVES, 5 * instance.job_count**2)):
        plan = [[list(batch) for batch in machine] for machine in original]
        machine, other_machine = random.choice([each for each in plan if each[0]]), random.choice(plan)
        place = random.randrange(len(machine))
        near = min(len(other_machine) - 1, max(0, place + random.choice((-1, 0, 1))))
        other_place = random.choice((near, random.randrange(len(other_machine))))
        batch, other = machine[place], other_machine[other_place]
        move = random.choice(("job", "job alone", "exchange", "batch", "merge"))
        if move == "batch":
            other_machine.insert(other_place, machine.pop(place))
        elif move == "merge":
            other.extend([batch.pop() for _ in range(len(batch))])
        elif move == "job alone":
            other_machine.insert(other_place + random.randrange(2), [batch.pop(random.randrange(len(batch)))])
        else:
            job = batch.pop(random.randrange(len(batch)))
            if move == "exchange" and other:
                batch.append(other.pop(random.randrange(len(other))))
            other.append(job)
        yield earliest(plan)
