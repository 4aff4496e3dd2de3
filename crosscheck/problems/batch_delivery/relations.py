"""Facts about `batch-delivery` optima that need no reference."""

from collections.abc import Iterator
from itertools import groupby
from random import Random

from msgspec import structs

from crosscheck.problems.batch_delivery.chart import due_date_in
from sched_problems import IntegerInstance, Schedule, group_et, release_et
from sched_problems.batch_delivery import BatchDelivery, Job, Row, back_to_back

MOVES = 60


def relax(instance: BatchDelivery, random: Random) -> Iterator[tuple[str, IntegerInstance]]:
    if instance.delivery_cost:
        cheaper = random.randrange(instance.delivery_cost)
        yield "cheaper deliveries", structs.replace(instance, delivery_cost=cheaper)
    if instance.due_date is not None:
        yield "an open due date", structs.replace(instance, due_date=None)
    if instance.fixed_sequence:
        yield "a free sequence", structs.replace(instance, fixed_sequence=False)
        return  # a fixed sequence cannot follow a later due date, or leave a gap where a job was
    if instance.due_date is not None:
        later = instance.due_date + random.randint(1, 1 + instance.length // instance.job_count)
        yield "a later due date", structs.replace(instance, due_date=later)
    if instance.job_count > 1:
        gone = random.choice(instance.jobs)
        yield (
            "one job fewer",
            structs.replace(instance, jobs=tuple(j for j in instance.jobs if j is not gone)),
        )


def restate(instance: BatchDelivery) -> Iterator[IntegerInstance]:
    """With free deliveries every job ships as it ends, which is the plain common due date problem."""
    if instance.delivery_cost or instance.fixed_sequence:
        return
    due_date = instance.length if instance.due_date is None else instance.due_date
    jobs = [structs.asdict(job) for job in instance.jobs]
    group = group_et.Group(id="all", setup_time=0, jobs=tuple(group_et.Job(**job) for job in jobs))
    yield group_et.GroupET(due_date=due_date, groups=(group,))
    yield release_et.ReleaseET(due_date=due_date, jobs=tuple(release_et.Job(**job) for job in jobs))


def neighbours(instance: BatchDelivery, schedule: Schedule[Row], random: Random) -> Iterator[Schedule[Row]]:
    due_date, start = due_date_in(instance, schedule), schedule.rows[0].start
    job_named = {job.id: job for job in instance.jobs}
    by_delivery = groupby(schedule.rows, lambda row: row.delivery)
    batches = [[job_named[row.job] for row in rows] for _, rows in by_delivery]
    nearest = sorted((row.end - due_date for row in schedule.rows), key=abs)[:4]
    for shift in sorted({-1, 1, start, *nearest}):
        yield back_to_back(instance, batches, start - shift, due_date)
        if instance.due_date is None:
            yield back_to_back(instance, batches, start, due_date + shift)
    for _ in range(MOVES):
        moved = [list(batch) for batch in batches]
        _move(moved, random)
        yield back_to_back(instance, moved, start, due_date)
        if start or instance.due_date is None:  # keep the first batch's end, as it may be on the due date
            growth = sum(job.processing_time for job in moved[0]) - sum(j.processing_time for j in batches[0])
            if instance.due_date is None:
                yield back_to_back(instance, moved, start, due_date + growth)
            else:
                yield back_to_back(instance, moved, start - growth, due_date)


def _move(batches: list[list[Job]], random: Random) -> None:
    """Swap two jobs, move one, split a batch, or merge two."""
    index = random.randrange(len(batches))
    batch, other = batches[index], random.choice(batches)
    place, other_place = random.randrange(len(batch)), random.randrange(len(other))
    match random.choice(("swap", "move", "split", "merge")):
        case "swap":
            batch[place], other[other_place] = other[other_place], batch[place]
        case "move":
            other.insert(other_place + random.randint(0, 1), batch.pop(place))
        case "split":
            batches[index : index + 1] = [batch[:place], batch[place:]]
        case "merge":
            batches[index : index + 2] = [[job for part in batches[index : index + 2] for job in part]]
