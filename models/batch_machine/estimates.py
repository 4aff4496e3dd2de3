"""The sizes and times of the `batch-machine` models."""

from math import comb

from models.batch_machine.horizon import most_moments
from models.estimates import last_jobs, sharing_seconds
from models.rules import MOST_ORDERED_JOBS
from sched_problems import Estimate
from sched_problems.batch_machine import BatchMachine


def _pairs(instance: BatchMachine) -> int:
    """At least the number of ways to choose a job and its leader."""
    count = instance.job_count
    alone = instance.capacity is not None and 2 * min(job.size for job in instance.jobs) > instance.capacity
    return count if alone else count * (count + 1) // 2


def cpsat_terms(instance: BatchMachine) -> float:
    steps = sum(len(job.cost or ()) for job in instance.jobs)
    return instance.job_count**2 + 12 * _pairs(instance) + 6 * steps


def cpsat(instance: BatchMachine) -> Estimate:
    """A typical time. One instance can take ten times as long as the next."""
    count, terms = instance.job_count, cpsat_terms(instance)
    if not instance.sums_times:
        at_twelve, growth = 0.02, 2.5
    elif _pairs(instance) > count:
        at_twelve, growth = 3.0, 2.8
    elif instance.machines > 1:
        at_twelve, growth = 0.15 if instance.machines == 2 else 1.5, 2.3
    else:
        at_twelve, growth = 0.06, 1.5 if count <= MOST_ORDERED_JOBS else 2.0
    search = min(500.0, at_twelve * growth ** (min(count, 30) - 12))
    return Estimate(0.003 + 1e-5 * terms + search, 500 * terms)


def mip_terms(instance: BatchMachine) -> float:
    return most_moments(instance) * (8 * _pairs(instance) + 8 * instance.job_count * instance.is_maximum)


def mip(instance: BatchMachine) -> Estimate:
    terms = mip_terms(instance)
    return Estimate(0.005 + (1e-7 if instance.sums_times else 3e-6) * terms**1.5, 400 * terms)


def _shared_batches(instance: BatchMachine) -> float:
    """About the number of ways to choose a set of jobs and a last batch of several."""
    count, sizes = instance.job_count, [job.size for job in instance.jobs]
    largest = count
    if instance.capacity is not None and any(sizes):
        largest = min(count, instance.capacity * count // sum(sizes) + 2 * (len(set(sizes)) > 1))
    return sum(comb(count, size) * 2.0 ** (count - size) for size in range(2, largest + 1))


def exhaustive(instance: BatchMachine) -> Estimate:
    count = instance.job_count
    steps = last_jobs(count) + _shared_batches(instance)
    sharing = 1e-7 * 3.0**count if instance.machines > 2 else 0
    return Estimate(1e-4 + 3e-6 * steps + sharing, 3e3 * steps)


def subsets(instance: BatchMachine) -> Estimate:
    """On several machines no label is dropped for its cost alone."""
    count, step = instance.job_count, 1e-8 if instance.machines == 1 else 5e-8
    seconds = 3e-8 * last_jobs(count) + step * _shared_batches(instance)
    return Estimate(3e-5 + seconds + sharing_seconds(count, instance.machines), 500 * 2.0**count)


def edd_leaders_terms(instance: BatchMachine) -> float:
    levels = len({job.processing_time for job in instance.jobs})
    return instance.job_count**2 + (12 + levels // 2) * _pairs(instance)


def edd_leaders(instance: BatchMachine) -> Estimate:
    terms = edd_leaders_terms(instance)
    return Estimate(0.005 + 2e-5 * terms + min(30.0, 1e-4 * 1.5 ** min(instance.job_count, 40)), 500 * terms)
