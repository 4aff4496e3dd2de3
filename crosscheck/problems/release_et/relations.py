"""What must hold between the optima of related `release-et` instances and schedules."""

from collections.abc import Iterator, Sequence
from random import Random

from msgspec import structs

from crosscheck.problems.arranging import arranged
from sched_problems import IntegerInstance, Schedule, batch_delivery, batch_machine, group_et
from sched_problems.release_et import Job, ReleaseET, Row


def relax(instance: ReleaseET, random: Random) -> Iterator[tuple[str, IntegerInstance]]:
    jobs = instance.jobs

    def having(changed: Sequence[Job]) -> ReleaseET:
        return structs.replace(instance, jobs=tuple(changed))

    chosen = random.choice(jobs)
    sooner = structs.replace(chosen, release_date=random.randint(0, chosen.release_date))
    delay = random.randint(1, 5)
    later = [
        job if job.due_date is None else structs.replace(job, due_date=job.due_date + delay) for job in jobs
    ]
    yield "a later due date", structs.replace(having(later), due_date=instance.due_date + delay)
    yield "an earlier release date", having([sooner if job is chosen else job for job in jobs])
    yield "no release dates", having([structs.replace(job, release_date=0) for job in jobs])
    yield "no earliness penalty", having([structs.replace(job, earliness_weight=0) for job in jobs])
    if len(jobs) > 1:
        yield "one job fewer", having([job for job in jobs if job is not chosen])


def restate(instance: ReleaseET) -> Iterator[IntegerInstance]:
    jobs, due_date = instance.jobs, instance.due_date
    if instance.has_common_due_date and not any(job.release_date for job in jobs):
        data = [(job.id, job.processing_time, job.earliness_weight, job.tardiness_weight) for job in jobs]
        group = group_et.Group(id="1", jobs=tuple(group_et.Job(*fields) for fields in data))
        yield group_et.GroupET(due_date=due_date, groups=(group,))
        shipped = tuple(batch_delivery.Job(*fields) for fields in data)
        yield batch_delivery.BatchDelivery(due_date=due_date, delivery_cost=0, jobs=shipped)
    if not any(job.earliness_weight and instance.due_date_of(job) for job in jobs):
        baked = tuple(
            batch_machine.Job(
                j.id,
                j.processing_time,
                instance.due_date_of(j),
                j.tardiness_weight,
                release_date=j.release_date,
            )
            for j in jobs
        )
        yield batch_machine.BatchMachine(objective="weighted-tardiness", capacity=1, jobs=baked)


def neighbours(instance: ReleaseET, schedule: Schedule[Row], random: Random) -> Iterator[Schedule[Row]]:
    """The same sequence, and others with one job moved or two swapped, each timed as cheaply as possible."""
    position = {job.id: index for index, job in enumerate(instance.jobs)}
    sequence = [[position[row.job]] for row in schedule.rows]
    yield arranged(instance, [sequence])
    for _ in range(min(30, len(sequence) * (len(sequence) - 1))):
        changed = list(sequence)
        one, other = random.sample(range(len(sequence)), 2)
        if random.random() < 0.5:
            changed[one], changed[other] = changed[other], changed[one]
        else:
            changed.insert(other, changed.pop(one))
        yield arranged(instance, [changed])
