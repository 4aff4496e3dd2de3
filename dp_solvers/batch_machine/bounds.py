"""Easier instances that bound a `batch-machine` optimum from below. Costs never fall with time."""

from collections.abc import Iterator

from msgspec import structs

from dp_solvers.relaxation import Relaxation
from sched_problems.batch_machine import BatchMachine


def relaxations(instance: BatchMachine) -> Iterator[Relaxation]:
    """Both drop the release dates, the deadlines, the families and `max_batches`.

    In the first, a job takes its area (time times size) divided by the capacity of all the machines, rounded
    down, and jobs run one at a time. The jobs done by time t have at most t times that capacity in area, so
    in their order of completion none ends later. In the second the capacity is unbounded.
    """
    jobs = tuple(
        structs.replace(job, size=1, release_date=0, deadline=None, family=None) for job in instance.jobs
    )
    unbounded = structs.replace(instance, jobs=jobs, capacity=None, max_batches=None)
    if instance.capacity is not None:
        room = instance.capacity * instance.machines
        shrunk = tuple(
            structs.replace(job, processing_time=original.processing_time * original.size // room)
            for job, original in zip(jobs, instance.jobs)
        )
        yield Relaxation(structs.replace(unbounded, jobs=shrunk, capacity=1, machines=1))
    yield Relaxation(unbounded)
