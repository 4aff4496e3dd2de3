"""The sizes and times of the `group-et` models."""

import math

from models.estimates import deviation_subsets, last_jobs
from models.group_et.horizon import window
from models.group_et.network import has_layers
from sched_problems import Estimate
from sched_problems.group_et import GroupET


def _orders(instance: GroupET) -> float:
    """The number of job orders, up to about 10^10."""
    sizes = [len(instance.groups), *(len(group.jobs) for group in instance.groups)]
    return math.exp(min(23.0, sum(math.lgamma(size + 1) for size in sizes)))


def cpsat_terms(instance: GroupET) -> int:
    return 20 * instance.job_count


def cpsat(instance: GroupET) -> Estimate:
    return Estimate(0.005 + 3e-3 * _orders(instance) ** 0.6, 5e3 * instance.job_count)


def mip_terms(instance: GroupET) -> float:
    """Each job has up to eight arcs at each time and layer, or one in a lone group. An arc is five terms."""
    first, last = window(instance)
    groups = len(instance.groups)
    per_job = 5 if groups == 1 else 30 * (groups if has_layers(instance) else 1)
    return (last - first + 1) * (instance.job_count + 1) * per_job


def mip(instance: GroupET) -> Estimate:
    """The relaxation is nearly exact for one group, and much weaker for several."""
    terms = mip_terms(instance)
    branching = 1 if len(instance.groups) == 1 else 1.5 ** min(max(0, instance.job_count - 6), 30)
    return Estimate(0.01 + 4e-6 * terms**1.15 * branching, 500.0 * terms)


def exhaustive(instance: GroupET) -> Estimate:
    return Estimate(5e-6 * _orders(instance))


def subsets(instance: GroupET) -> Estimate:
    """A set that can be reached is some whole groups and a part of one more. Its function has few pieces."""
    steps = 2 ** (len(instance.groups) - 1) * sum(last_jobs(len(group.jobs)) for group in instance.groups)
    return deviation_subsets(instance.job_count, instance.length, steps / 2)
