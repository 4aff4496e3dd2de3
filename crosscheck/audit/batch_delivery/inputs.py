"""The paper's setting: positive data, and a given due date of at most the total processing time."""

from msgspec import structs

from crosscheck.generation.draw import Draw, Scale
from crosscheck.problems.batch_delivery.strategies import instance_of, ordered_weights, with_weights
from sched_problems.batch_delivery import BatchDelivery, Job

FOUR_JOBS = Scale(min_jobs=2, max_jobs=4, max_time=6, max_weight=6)
SHORT_AND_LONG = Scale(min_jobs=2, max_jobs=3, max_time=12, max_weight=3)
FIVE_JOBS = Scale(min_jobs=2, max_jobs=5, max_time=6, max_weight=6)


def is_admitted(instance: BatchDelivery) -> bool:
    """Every number is positive, K and d included, and d is below the total time."""
    data = [min(job.processing_time, job.earliness_weight, job.tardiness_weight) for job in instance.jobs]
    return min(instance.delivery_cost, *data) > 0 and 0 < (instance.due_date or 0) < instance.length


def _restrictive(draw: Draw, instance: BatchDelivery) -> BatchDelivery:
    return structs.replace(instance, due_date=draw.integer(0, instance.length))


def any_weights(draw: Draw) -> BatchDelivery:
    return _restrictive(draw, instance_of(draw, draw.times(1), draw.weights(1), draw.weights(1)))


def ordered(draw: Draw) -> BatchDelivery:
    return _restrictive(draw, with_weights(draw, draw.times(1), *ordered_weights(draw, 1)))


def equal_times(draw: Draw) -> BatchDelivery:
    time = draw.times(1)()
    return _restrictive(draw, with_weights(draw, lambda: time, *ordered_weights(draw, 1)))


def no_earliness(draw: Draw) -> BatchDelivery:
    return _restrictive(draw, with_weights(draw, draw.times(1), 0, draw.weights(1)()))


def uneven(draw: Draw, common_weights: bool = True) -> BatchDelivery:
    """Short jobs among long ones, so that it matters which of them runs across the due date."""
    most_time, most_weight = draw.scale.max_time, draw.scale.max_weight

    def weights() -> list[int]:
        return [draw.integer(1, most_weight), draw.integer(1, most_weight)]

    common = sorted(weights())

    def job() -> list[int]:
        time = draw.integer(1, most_time) if draw.one_in(2) else 1
        return [time, *(common if common_weights else weights())]

    jobs = tuple(Job(str(number), *fields) for number, fields in enumerate(draw.jobs(job), 1))
    due_date = draw.integer(1, sum(job.processing_time for job in jobs))
    return BatchDelivery(due_date=due_date, delivery_cost=draw.integer(1, most_weight), jobs=jobs)
