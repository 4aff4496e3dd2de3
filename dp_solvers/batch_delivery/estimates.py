"""Forecasts for the `batch-delivery` algorithms. The constants are rough fits to measurements."""

from dp_solvers.batch_delivery.layout import largest_batch, room
from dp_solvers.batch_delivery.rules import distinct_times
from dp_solvers.engine.record import engine_estimate
from sched_problems import Estimate
from sched_problems.batch_delivery import BatchDelivery

BYTES_PER_JOB = 300


def _runs(instance: BatchDelivery) -> int:
    """One table with no straddling job, and one for each length that it may have."""
    return 1 + (distinct_times(instance) if room(instance) < instance.length else 0)


def a1(instance: BatchDelivery) -> Estimate:
    count = instance.job_count
    layer = (count + 1.0) * (instance.length + 1) * (room(instance) + 1)
    return Estimate(_runs(instance) * (2e-4 + 8e-10 * layer * (count + 20)), layer * (count + 64))


def sized_batches(instance: BatchDelivery) -> Estimate:
    count, limit, width = instance.job_count, largest_batch(instance), room(instance) + 1.0
    open_states = limit * min(limit, count / 4) + 10
    seconds = _runs(instance) * (5e-5 + 4e-10 * count * width * open_states)
    memory = width * (8 * (limit + 6) ** 2 + (count + 1) * (limit + 72)) + 2 * BYTES_PER_JOB * count
    return Estimate(seconds + 2e-5 * count, memory)


def positional(instance: BatchDelivery) -> Estimate:
    count, limit = instance.job_count, largest_batch(instance)
    seconds = 3e-5 + count * (2e-6 + 2e-10 * limit * min(limit, count / 10))
    return Estimate(seconds, (count + 1.0) * (limit + BYTES_PER_JOB))


def linear(instance: BatchDelivery) -> Estimate:
    return Estimate(2e-5 + 1.2e-6 * instance.job_count, BYTES_PER_JOB * instance.job_count)


def local_search(instance: BatchDelivery) -> Estimate:
    count = instance.job_count
    return Estimate(min(0.4, 5e-6 * count**3) + 1.5e-5 * count, 3 * BYTES_PER_JOB * count)


def split(instance: BatchDelivery) -> Estimate:
    return Estimate(2e-5 + 6e-8 * instance.job_count**2, 2 * BYTES_PER_JOB * instance.job_count)


def engine(instance: BatchDelivery) -> Estimate:
    if instance.fixed_sequence:
        return Estimate(1e-4 + 4e-6 * instance.job_count, 2 * BYTES_PER_JOB * instance.job_count)
    return engine_estimate(instance.job_count, 1.03)
