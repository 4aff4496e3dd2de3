"""What the models share: a batch is named after one of its jobs, its leader."""

from collections.abc import Iterable, Sequence
from heapq import heapreplace

from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Job, Row, earliest


def longest_first(instance: BatchMachine) -> list[Job]:
    """A batch's first job in this order gives it its length. Naming it the leader only fixes a name."""
    return sorted(instance.jobs, key=lambda job: -job.processing_time)


def fit(instance: BatchMachine, *jobs: Job) -> bool:
    """Whether the jobs may share a batch."""
    if any(job.family != jobs[0].family for job in jobs):
        return False
    return instance.capacity is None or sum(job.size for job in jobs) <= instance.capacity


def possible_members(instance: BatchMachine, jobs: Sequence[Job], leader: int) -> list[int]:
    """The leader and the later jobs that fit beside it. None at all if it exceeds the capacity alone."""
    if not fit(instance, jobs[leader]):
        return []
    return [leader, *(j for j in range(leader + 1, len(jobs)) if fit(instance, jobs[leader], jobs[j]))]


def leaders_in(schedule: Schedule[Row], jobs: Sequence[Job]) -> list[tuple[int, Row]]:
    """For each of `jobs`, the index of the first of them in its batch, and its row."""
    rows = {row.job: row for row in schedule.rows}
    first: dict[tuple[int, int], int] = {}
    ordered = (rows[job.id] for job in jobs)
    return [(first.setdefault((row.machine, row.batch), j), row) for j, row in enumerate(ordered)]


def on_machines(instance: BatchMachine, timed: Iterable[tuple[int, list[Job]]]) -> Schedule[Row]:
    """Give (start, batch) pairs in turn to the machine that is free first, which delays none of them."""
    runs = [(start, max(job.processing_time for job in batch), batch) for start, batch in timed if batch]
    machines: list[list[list[Job]]] = [[] for _ in range(min(instance.machines, len(runs)))]
    free = [(0, machine) for machine in range(len(machines))]
    for start, length, batch in sorted(runs, key=lambda run: run[:2]):
        machine = free[0][1]
        heapreplace(free, (start + length, machine))
        machines[machine].append(batch)
    return earliest(machines)
