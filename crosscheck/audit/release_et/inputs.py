"""The inputs on which the paper's statements are tested: positive common weights and processing times."""

from msgspec import structs

from crosscheck.generation.draw import Draw
from crosscheck.problems.release_et.strategies import instances, shared_weights
from sched_problems.release_et import ReleaseET


def is_admitted(instance: ReleaseET) -> bool:
    """Positive data. The release dates may all be zero, as in the problem that the positional rule is for."""
    data = [min(job.processing_time, job.earliness_weight, job.tardiness_weight) for job in instance.jobs]
    dates = [job.release_date for job in instance.jobs]
    return min(data) > 0 and (all(dates) or not any(dates))


def unit_times(draw: Draw) -> ReleaseET:
    return instances(draw, shared_weights(draw, 1), unit_times=True)


def any_times(draw: Draw) -> ReleaseET:
    """With positive release dates, and a due date that is yet to be found."""
    instance = instances(draw, shared_weights(draw, 1), least_time=1)
    jobs = tuple(structs.replace(job, release_date=job.release_date + 1) for job in instance.jobs)
    return ReleaseET(due_date=0, jobs=jobs)


def at_due_date(instance: ReleaseET, due_date: int) -> ReleaseET:
    return structs.replace(instance, due_date=due_date)


def released_at(instance: ReleaseET, date: int) -> ReleaseET:
    jobs = tuple(structs.replace(job, release_date=date) for job in instance.jobs)
    return structs.replace(instance, jobs=jobs)
