"""Checking an arrangement of the jobs, and handing it to its problem's timing."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from crosscheck.problems.arranging.deliveries import delivered
from crosscheck.problems.arranging.idle_time import timed_groups, timed_releases
from sched_problems import InfeasibleSchedule, IntegerInstance, Schedule, evaluate
from sched_problems.batch_machine import BatchMachine, earliest
from sched_problems.parallel_setup import Family, ParallelSetup, back_to_back

Arrangement = Sequence[Sequence[Sequence[int]]]
"""For each machine its batches in order, each a list of jobs' positions from 0."""

ONE_MACHINE: dict[str, Callable[[Any, list[Any]], Schedule[Any]]] = {
    "group-et": timed_groups,
    "release-et": timed_releases,
    "batch-delivery": delivered,
}


def job_ids(instance: IntegerInstance) -> list[str]:
    """The id at each position. A family of identical jobs gives its id once for each of them."""
    return [job.id for job in _jobs(instance)]


def arranged(instance: IntegerInstance, machines: Arrangement) -> Schedule[Any]:
    """The cheapest schedule in which each machine runs its batches in the given order.

    Idle times, deliveries and an open due date are chosen. Only an oven has batches of several jobs.
    Raises `InfeasibleSchedule` if no schedule keeps the arrangement.
    """
    jobs, available = _jobs(instance), getattr(instance, "machines", 1)
    _require_each_once(jobs, [position for batches in machines for batch in batches for position in batch])
    if len(machines) > available:
        machines = [batches for batches in machines if any(map(len, batches))]
    if len(machines) > available:
        raise InfeasibleSchedule(f"it uses {len(machines)} machines, but the instance has {available}")
    filled = [[[jobs[position] for position in batch] for batch in batches] for batches in machines]
    schedule: Schedule[Any]
    if isinstance(instance, BatchMachine):
        schedule = earliest(filled)
    elif isinstance(instance, ParallelSetup):
        schedule = back_to_back([(family, 1) for family in _order(batches)] for batches in filled)
    else:
        schedule = ONE_MACHINE[instance.problem](instance, _order(filled[0]))
    evaluate(instance, schedule)  # deadlines, capacities and the like, which no other timing would mend
    return schedule


def _jobs(instance: Any) -> Sequence[Any]:
    if isinstance(instance, ParallelSetup):
        return [family for family in instance.families for _ in range(family.job_count)]
    jobs: Sequence[Any] = instance.jobs
    return jobs


def _require_each_once(jobs: Sequence[Any], positions: list[int]) -> None:
    if sorted(positions) == list(range(len(jobs))):
        return
    times = Counter(positions)
    for position in times:
        if not 0 <= position < len(jobs):
            raise InfeasibleSchedule(f"there is no job at position {position}, counting from 0")
    position, job = next((position, job) for position, job in enumerate(jobs) if times[position] != 1)
    name = f"a job of family {job.id!r}" if isinstance(job, Family) else f"job {job.id!r}"
    raise InfeasibleSchedule(
        f"{name} is {'scheduled more than once' if times[position] else 'not scheduled'}"
    )


def _order(batches: list[list[Any]]) -> list[Any]:
    for batch in batches:
        if len(batch) > 1:
            raise InfeasibleSchedule(
                f"jobs {batch[0].id!r} and {batch[1].id!r} share a batch; a machine runs one job at a time"
            )
    return [job for batch in batches for job in batch]
