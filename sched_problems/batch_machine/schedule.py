"""Schedules of `batch-machine` and their evaluator."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from msgspec import Struct

from sched_problems.batch_machine.instance import BatchMachine
from sched_problems.batch_machine.job import Job
from sched_problems.quantities import Count, Time
from sched_problems.schedule import InfeasibleSchedule, Schedule, jobs_of_rows, spans


class Row(Struct, frozen=True, gc=False):
    job: str
    machine: Count
    batch: Count
    start: Time
    end: Time


def earliest(machines: Iterable[Iterable[Sequence[Job]]]) -> Schedule[Row]:
    """Start each machine's batches in turn as soon as their jobs are released. Empty batches are dropped."""
    rows: list[Row] = []
    for machine, batches in enumerate(machines, 1):
        end = 0
        for number, batch in enumerate(filter(None, batches), 1):
            start = max(end, max(job.release_date for job in batch))
            end = start + max(job.processing_time for job in batch)
            rows.extend(Row(job.id, machine, number, start, end) for job in batch)
    return Schedule(tuple(rows))


def sorted_rows(instance: BatchMachine, rows: Sequence[Row]) -> list[Row]:
    """A batch's rows stay together. Its times give it its place, whatever its number."""
    span = spans(((row.machine, row.batch), row.start, row.end) for row in rows)
    return sorted(rows, key=lambda row: (row.machine, span[row.machine, row.batch], row.batch))


def cost_in_order(instance: BatchMachine, schedule: Schedule[Row]) -> int:
    jobs = jobs_of_rows(instance.jobs, schedule.rows)
    open_batch: dict[int, list[tuple[Job, Row]]] = {}
    numbered: defaultdict[int, dict[int, Row]] = defaultdict(dict)
    for job, row in zip(jobs, schedule.rows):
        _require_job_rules(instance, job, row)
        members = open_batch.get(row.machine)
        if members and members[0][1].batch == row.batch:
            members.append((job, row))
            continue
        if members:
            _require_batch_rules(instance, members)
        _require_next_batch(instance, members[0][1] if members else None, row)
        if numbered[row.machine].setdefault(row.batch, row) is not row:
            raise InfeasibleSchedule(f"job {job.id!r} is parted from the rest of batch {row.batch}")
        open_batch[row.machine] = [(job, row)]
    for members in open_batch.values():
        _require_batch_rules(instance, members)
    for batches in numbered.values():
        _require_numbers(instance, batches)
    return instance.combine(instance.job_cost(job, row.end) for job, row in zip(jobs, schedule.rows))


def _require_job_rules(instance: BatchMachine, job: Job, row: Row) -> None:
    show = instance.show_time
    if not 1 <= row.machine <= instance.machines:
        raise InfeasibleSchedule(f"job {job.id!r} needs a machine from 1 to {instance.machines}")
    if row.start < job.release_date:
        raise InfeasibleSchedule(
            f"job {job.id!r} starts at {show(row.start)}, before its release date {show(job.release_date)}"
        )
    if job.deadline is not None and row.end > job.deadline:
        raise InfeasibleSchedule(
            f"job {job.id!r} ends at {show(row.end)}, after its deadline {show(job.deadline)}"
        )


def _require_numbers(instance: BatchMachine, batches: dict[int, Row]) -> None:
    """One machine's batches, each given by a row, bear the numbers from 1 with none left out."""
    for expected, number in enumerate(sorted(batches), 1):
        row = batches[number]
        if number != expected:
            raise InfeasibleSchedule(
                f"job {row.job!r} is in batch {number}, but machine {row.machine} is at batch {expected}; "
                "number each machine's batches from 1, with none left out"
            )
        if instance.max_batches is not None and number > instance.max_batches:
            raise InfeasibleSchedule(
                f"job {row.job!r} is in batch {number}; max_batches is {instance.max_batches}"
            )


def _require_next_batch(instance: BatchMachine, previous: Row | None, row: Row) -> None:
    if previous and row.start < previous.end:
        raise InfeasibleSchedule(
            f"job {row.job!r} starts at {instance.show_time(row.start)}, "
            f"before the batch of job {previous.job!r} ends at {instance.show_time(previous.end)}"
        )


def _require_batch_rules(instance: BatchMachine, members: list[tuple[Job, Row]]) -> None:
    leader, first = members[0]
    end = first.start + max(job.processing_time for job, _ in members)
    for job, row in members:
        if (row.start, row.end) != (first.start, end):
            raise InfeasibleSchedule(
                f"job {job.id!r} must run with its batch, from {instance.show_time(first.start)} "
                f"until the longest job ends at {instance.show_time(end)}"
            )
        if job.family != leader.family:
            raise InfeasibleSchedule(
                f"jobs {leader.id!r} and {job.id!r} share a batch, but are of different families"
            )
    if instance.capacity is not None and sum(job.size for job, _ in members) > instance.capacity:
        raise InfeasibleSchedule(f"the batch of job {first.job!r} holds more than the capacity")
