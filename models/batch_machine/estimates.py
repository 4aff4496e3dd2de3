"""The sizes and times of the `batch-machine` models."""

from math import comb

from models.batch_machine.horizon import most_moments
from models.estimates import last_jobs, sharing_seconds
from sched_problems import Estimate
from sched_problems.batch_machine import BatchMachine


def _pairs(instance: BatchMachine) -> int:
    """At least the number of ways to choose a job and its leader."""
    count = instance.job_count
    alone = instance.capacity is not None and 2 * min(job.size for job in instance.jobs) > instance.capacity
    return count if alone else count * (count + 1) // 2


def _costs_grow_steadily(instance: BatchMachine) -> bool:
    """On such sums the time-indexed MIP does better than CP-SAT, and on other objectives worse."""
    return not instance.is_maximum and not instance.objective.endswith("jobs")


def cpsat_terms(instance: BatchMachine) -> float:
    steps = sum(len(job.cost or ()) for job in instance.jobs)
    return instance.job_count**2 + 12 * _pairs(instance) + 6 * steps


def cpsat(instance: BatchMachine) -> Estimate:
    growth = 4.0 if _costs_grow_steadily(instance) else 2.5
    terms = cpsat_terms(instance)
    return Estimate(
        0.003 + 1e-5 * terms + min(500.0, 3e-7 * growth ** min(instance.job_count, 30)), 500 * terms
    )


def mip_terms(instance: BatchMachine) -> float:
    return most_moments(instance) * (8 * _pairs(instance) + 8 * instance.job_count * instance.is_maximum)


def mip(instance: BatchMachine) -> Estimate:
    terms = mip_terms(instance)
    return Estimate(0.005 + (1e-7 if _costs_grow_steadily(instance) else 3e-6) * terms**1.5, 400 * terms)


def exhaustive(instance: BatchMachine) -> Estimate:
    return Estimate(1e-4 + 3e-6 * 3.0**instance.job_count, 3e3 * 3.0**instance.job_count)


def subsets(instance: BatchMachine) -> Estimate:
    """Each set is tried with each last batch. On several machines no label is dropped for its cost alone."""
    count, sizes = instance.job_count, [job.size for job in instance.jobs]
    largest = count
    if instance.capacity is not None and any(sizes):
        largest = min(count, instance.capacity * count // sum(sizes) + 2 * (len(set(sizes)) > 1))
    shared = sum(comb(count, size) * 2.0 ** (count - size) for size in range(2, largest + 1))
    one_machine = instance.machines == 1
    seconds = 2.4e-8 * last_jobs(count) + (1e-8 if one_machine else 5e-8) * shared
    return Estimate(3e-5 + seconds + sharing_seconds(count, instance.machines), 500 * 2.0**count)


def edd_leaders_terms(instance: BatchMachine) -> float:
    levels = len({job.processing_time for job in instance.jobs})
    return instance.job_count**2 + (12 + levels // 2) * _pairs(instance)


def edd_leaders(instance: BatchMachine) -> Estimate:
    terms = edd_leaders_terms(instance)
    return Estimate(0.005 + 2e-5 * terms + min(30.0, 1e-4 * 1.5 ** min(instance.job_count, 40)), 500 * terms)
