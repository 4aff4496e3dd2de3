"""What must hold between the optima of related `parallel-setup` instances and schedules."""

from collections.abc import Iterator
from random import Random

from msgspec import structs

from sched_problems import IntegerInstance, Schedule, batch_machine, group_et
from sched_problems.parallel_setup import Family, ParallelSetup, Row, back_to_back

MOST_SINGLE_JOBS = 10_000
"""The other problems list every job, so larger instances are not restated."""


def relax(instance: ParallelSetup, random: Random) -> Iterator[tuple[str, IntegerInstance]]:
    families = instance.families
    chosen = random.choice(families)

    def changed(**fields: int) -> ParallelSetup:
        edited = (structs.replace(family, **fields) if family is chosen else family for family in families)
        return structs.replace(instance, families=tuple(family for family in edited if family.job_count))

    yield "one more machine", structs.replace(instance, machines=instance.machines + 1)
    yield "a shorter setup", changed(setup_time=random.randint(0, chosen.setup_time))
    faster = tuple(structs.replace(f, processing_time=f.processing_time // 2) for f in families)
    yield "shorter jobs", structs.replace(instance, families=faster)
    if instance.job_count > 1:
        yield "one job fewer", changed(job_count=chosen.job_count - 1)
    if not instance.allow_splitting:
        yield "splitting allowed", structs.replace(instance, allow_splitting=True)


def restate(instance: ParallelSetup) -> Iterator[IntegerInstance]:
    if instance.job_count > MOST_SINGLE_JOBS:
        return
    ids = {
        family: [f"{f}.{number}" for number in range(1, family.job_count + 1)]
        for f, family in enumerate(instance.families, 1)
    }
    if instance.machines == 1:  # where splitting a family of identical jobs never helps
        groups = tuple(
            group_et.Group(
                id=family.id,
                setup_time=family.setup_time,
                jobs=tuple(group_et.Job(job, family.processing_time) for job in ids[family]),
            )
            for family in ids
        )
        yield group_et.GroupET(due_date=0, groups=groups)
    if instance.allow_splitting and not any(family.setup_time for family in ids):
        jobs = tuple(batch_machine.Job(job, family.processing_time) for family in ids for job in ids[family])
        machines = min(instance.machines, len(jobs))
        yield batch_machine.BatchMachine(
            objective="total-completion", capacity=1, machines=machines, jobs=jobs
        )


def neighbours(instance: ParallelSetup, schedule: Schedule[Row], random: Random) -> Iterator[Schedule[Row]]:
    """Move one job, some jobs or a whole run to any place, perhaps on an unused machine, or swap two runs."""
    families = {family.id: family for family in instance.families}
    used: dict[int, list[tuple[Family, int]]] = {}
    for row in schedule.rows:
        used.setdefault(row.machine, []).append((families[row.family], row.job_count))
    for _ in range(min(200, 10 * instance.job_count)):
        machines = [list(runs) for runs in used.values()]
        source = random.choice(machines)
        if len(machines) < instance.machines:
            machines.append([])
        target, index = random.choice(machines), random.randrange(len(source))
        family, count = source[index]
        if target and random.random() < 0.3:
            other = random.randrange(len(target))
            source[index], target[other] = target[other], source[index]
        else:
            moved = random.choice((1, count, random.randint(1, count)))
            source[index] = family, count - moved
            target.insert(random.randint(0, len(target)), (family, moved))
        yield back_to_back(machines)
