"""Relations between `group-et` instances and schedules that need no reference."""

from collections.abc import Iterator
from itertools import groupby
from random import Random
from typing import TypeVar

from msgspec.structs import replace

from sched_problems import IntegerInstance, Schedule, release_et
from sched_problems.group_et import Group, GroupET, Row, back_to_back

T = TypeVar("T")


def relax(instance: GroupET, random: Random) -> Iterator[tuple[str, IntegerInstance]]:
    index = random.randrange(len(instance.groups))
    group = instance.groups[index]

    def instead(*groups: Group) -> GroupET:
        return replace(instance, groups=(*instance.groups[:index], *groups, *instance.groups[index + 1 :]))

    yield (
        "a later due date",
        replace(instance, due_date=instance.due_date + random.randint(1, 1 + group.length)),
    )
    if group.setup_time:
        yield "a shorter setup", instead(replace(group, setup_time=random.randrange(group.setup_time)))
    job, *rest = random.sample(group.jobs, len(group.jobs))
    if job.processing_time:
        shorter = replace(job, processing_time=random.randrange(job.processing_time))
        yield "a shorter job", instead(replace(group, jobs=(shorter, *rest)))
    if rest:
        yield "one job fewer", instead(replace(group, jobs=tuple(rest)))
    if len(instance.groups) > 1:
        yield "one group fewer", instead()


def restate(instance: GroupET) -> Iterator[IntegerInstance]:
    """A lone group's setup acts as a release date that all its jobs share."""
    if len(instance.groups) == 1:
        (group,) = instance.groups
        jobs = tuple(
            release_et.Job(
                id=job.id,
                processing_time=job.processing_time,
                release_date=group.setup_time,
                earliness_weight=job.earliness_weight,
                tardiness_weight=job.tardiness_weight,
            )
            for job in group.jobs
        )
        yield release_et.ReleaseET(due_date=instance.due_date, jobs=jobs)


def _moved(items: list[T], random: Random) -> list[T]:
    """With two items swapped, or one put elsewhere."""
    items, source, target = items.copy(), random.randrange(len(items)), random.randrange(len(items))
    if random.random() < 0.5:
        items[source], items[target] = items[target], items[source]
    else:
        items.insert(target, items.pop(source))
    return items


def neighbours(instance: GroupET, schedule: Schedule[Row], random: Random) -> Iterator[Schedule[Row]]:
    """The schedule shifted, or with a group or a job moved and then started as before or on time."""
    groups, jobs = {g.id: g for g in instance.groups}, {job.id: job for job in instance.jobs}
    runs = groupby(schedule.rows, key=lambda row: row.group)
    blocks = [(groups[name], [jobs[row.job] for row in rows]) for name, rows in runs]
    start = schedule.rows[0].start - blocks[0][0].setup_time
    for shifted in (0, start - 1, start + 1):
        yield back_to_back(blocks, shifted)
    on_time = sum(row.end < instance.due_date for row in schedule.rows[:-1])
    for _ in range(min(100, len(jobs) ** 2)):
        if random.random() < 0.5:
            changed = _moved(blocks, random)
        else:
            changed, index = blocks.copy(), random.randrange(len(blocks))
            changed[index] = blocks[index][0], _moved(blocks[index][1], random)
        yield (same_start := back_to_back(changed, start))
        yield back_to_back(changed, max(0, start + instance.due_date - same_start.rows[on_time].end))
