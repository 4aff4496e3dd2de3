"""The sizes and times of the `release-et` models."""

import math

from models.estimates import deviation_subsets, last_jobs
from models.release_et.horizon import window
from sched_problems import Estimate
from sched_problems.release_et import ReleaseET


def cpsat_terms(instance: ReleaseET) -> int:
    return 15 * instance.job_count


def cpsat(instance: ReleaseET) -> Estimate:
    growth = 1.8 if instance.has_common_due_date else 2.0
    return Estimate(0.005 + 1e-3 * growth ** min(instance.job_count, 30), 5e3 * instance.job_count)


def mip_terms(instance: ReleaseET) -> int:
    first, last = window(instance)
    instants = sum(job.processing_time == 0 for job in instance.jobs)
    return (last - first + 1) * ((1 + instants) * instance.length + 3 * instance.job_count)


def mip(instance: ReleaseET) -> Estimate:
    terms = mip_terms(instance)
    return Estimate(0.01 + 1e-7 * terms**1.5, 200 * terms)


def exhaustive(instance: ReleaseET) -> Estimate:
    return Estimate(3e-4 + 2e-6 * math.factorial(instance.job_count))


def subsets(instance: ReleaseET) -> Estimate:
    """Due dates of their own bend the functions more often."""
    count, bends = instance.job_count, 0.8 if instance.has_common_due_date else 2
    return deviation_subsets(count, instance.length, bends * last_jobs(count))


def matching_terms(instance: ReleaseET) -> int:
    return 8 * instance.job_count**2


def matching(instance: ReleaseET) -> Estimate:
    terms = matching_terms(instance)
    return Estimate(0.003 + 4e-6 * terms, 400 * terms)
