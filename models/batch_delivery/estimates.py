"""The sizes and times of the `batch-delivery` models."""

from models.estimates import last_jobs
from sched_problems import Estimate
from sched_problems.batch_delivery import BatchDelivery


def _search_seconds(instance: BatchDelivery, unit: float, growth: float) -> float:
    return 0.005 + unit * growth ** min(instance.job_count, 20)


def cpsat_terms(instance: BatchDelivery) -> int:
    return 15 * instance.job_count**2


def cpsat(instance: BatchDelivery) -> Estimate:
    return Estimate(_search_seconds(instance, 2e-6, 6.0), 3e3 * instance.job_count**2)


def mip_terms(instance: BatchDelivery) -> float:
    count = instance.job_count
    return 5.0 * count**2 if instance.fixed_sequence else 10.0 * count**3 + 60 * count**2


def mip(instance: BatchDelivery) -> Estimate:
    terms = mip_terms(instance)
    seconds = 0.005 + 2e-5 * terms if instance.fixed_sequence else _search_seconds(instance, 1e-4, 3.7)
    return Estimate(seconds, 200 * terms)


def exhaustive(instance: BatchDelivery) -> Estimate:
    count = instance.job_count
    steps = 2 * count * 2**count if instance.fixed_sequence else 3**count
    return Estimate(1e-4 + 6e-7 * steps, 600.0 * 2**count)


def subsets(instance: BatchDelivery) -> Estimate:
    count = instance.job_count
    if instance.fixed_sequence:
        return Estimate(1.5e-5 + 3e-7 * count**2)
    large_batches = 4e-9 * 3.0**count * (instance.delivery_cost > instance.length)  # a dear fee allows them
    return Estimate(1.5e-5 + 1e-7 * last_jobs(count) + large_batches, 500 * 2.0**count)
