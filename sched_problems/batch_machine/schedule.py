"""Schedules of `batch-machine` and their evaluator."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from operator import attrgetter

from msgspec import Struct

from sched_problems.batch_machine.instance import BatchMachine
from sched_problems.batch_machine.job import Job
from sched_problems.batch_machine.objectives import JOB_COSTS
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
    rows = schedule.rows
    jobs = jobs_of_rows(instance.jobs, rows)
    machines: defaultdict[int, list[int]] = defaultdict(list)
    for index, (job, row) in enumerate(zip(jobs, rows)):
        if row.start < job.release_date or job.deadline is not None:
            _require_window(instance, job, row)
        machines[row.machine].append(index)
    for machine, own in machines.items():
        if not 1 <= machine <= instance.machines:
            raise InfeasibleSchedule(f"job {jobs[own[0]].id!r} needs a machine from 1 to {instance.machines}")
        firsts = _first_rows(instance, map(jobs.__getitem__, own), map(rows.__getitem__, own))
        _require_numbers(instance, firsts)
    return instance.combine(map(JOB_COSTS[instance.objective], jobs, map(attrgetter("end"), rows)))


def _require_window(instance: BatchMachine, job: Job, row: Row) -> None:
    show = instance.show_time
    if row.start < job.release_date:
        raise InfeasibleSchedule(
            f"job {job.id!r} starts at {show(row.start)}, before its release date {show(job.release_date)}"
        )
    if job.deadline is not None and row.end > job.deadline:
        raise InfeasibleSchedule(
            f"job {job.id!r} ends at {show(row.end)}, after its deadline {show(job.deadline)}"
        )


def _first_rows(instance: BatchMachine, jobs: Iterable[Job], rows: Iterable[Row]) -> list[Row]:
    """The first row of each batch of one machine, given that its batches are sound and follow one another."""
    show, capacity = instance.show_time, instance.capacity
    firsts: list[Row] = []
    members: list[Row] = []
    family, length, load = None, 0, 0
    for job, row in zip(jobs, rows):
        if not firsts or row.batch != firsts[-1].batch:
            if firsts:
                _require_batch_times(instance, members, length)
                if row.start < firsts[-1].end:
                    raise InfeasibleSchedule(
                        f"job {row.job!r} starts at {show(row.start)}, "
                        f"before the batch of job {firsts[-1].job!r} ends at {show(firsts[-1].end)}"
                    )
            firsts.append(row)
            members, family, length, load = [row], job.family, job.processing_time, job.size
        elif job.family != family:
            raise InfeasibleSchedule(
                f"jobs {firsts[-1].job!r} and {job.id!r} share a batch, but are of different families"
            )
        else:
            members.append(row)
            length, load = max(length, job.processing_time), load + job.size
        if capacity is not None and load > capacity:
            raise InfeasibleSchedule(f"the batch of job {firsts[-1].job!r} holds more than the capacity")
    _require_batch_times(instance, members, length)
    return firsts


def _require_batch_times(instance: BatchMachine, members: list[Row], length: int) -> None:
    start = members[0].start
    for row in members:
        if row.start != start or row.end != start + length:
            raise InfeasibleSchedule(
                f"job {row.job!r} must run with its batch, from {instance.show_time(start)} "
                f"until the longest job ends at {instance.show_time(start + length)}"
            )


def _require_numbers(instance: BatchMachine, firsts: list[Row]) -> None:
    """One machine's batches bear the numbers from 1, each once and with none left out."""
    for expected, row in enumerate(sorted(firsts, key=attrgetter("batch")), 1):
        if row.batch != expected:
            raise InfeasibleSchedule(
                f"job {row.job!r} is in batch {row.batch}, but machine {row.machine} is at batch {expected}; "
                "number each machine's batches from 1, with none left out"
            )
    if instance.max_batches is not None and len(firsts) > instance.max_batches:
        row = firsts[instance.max_batches]
        raise InfeasibleSchedule(
            f"job {row.job!r} is in batch {row.batch}; max_batches is {instance.max_batches}"
        )
