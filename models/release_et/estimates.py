"""The sizes and times of the `release-et` models."""

import math

from models.estimates import deviation_subsets, last_jobs
from models.release_et.horizon import window
from sched_problems import Estimate
from sched_problems.release_et import ReleaseET


def cpsat_terms(instance: ReleaseET) -> int:
    return 15 * instance.job_count


def cpsat(instance: ReleaseET) -> Estimate:
    return Estimate(0.005 + 1e-3 * 1.7 ** min(instance.job_count, 30), 5e3 * instance.job_count)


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
    return deviation_subsets(instance.job_count, instance.length, last_jobs(instance.job_count))


def matching_terms(instance: ReleaseET) -> int:
    return 8 * instance.job_count**2


def matching(instance: ReleaseET) -> Estimate:
    terms = matching_terms(instance)
    return Estimate(0.003 + 4e-6 * terms, 400 * terms)
