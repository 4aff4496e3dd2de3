"""The sizes and times of the `parallel-setup` models."""

from models.estimates import last_jobs, sharing_seconds
from sched_problems import Estimate
from sched_problems.parallel_setup import ParallelSetup

MOST_STEPS = 10**9


def item_count(instance: ParallelSetup) -> int:
    """How many things are shared among the machines: jobs, or whole families."""
    return instance.job_count if instance.allow_splitting else len(instance.families)


def cpsat_terms(instance: ParallelSetup) -> int:
    return 10 * instance.job_count * len(instance.families)


def cpsat(instance: ParallelSetup) -> Estimate:
    terms = cpsat_terms(instance)
    return Estimate(0.005 + 5e-11 * terms**3, 1000 * terms)


def mip_terms(instance: ParallelSetup) -> int:
    return 5 * instance.job_count * item_count(instance)


def mip(instance: ParallelSetup) -> Estimate:
    terms = mip_terms(instance)
    return Estimate(0.005 + 5e-7 * terms**1.35, 1000 * terms)


def search_size(instance: ParallelSetup) -> tuple[int, int]:
    """The steps of exhaustive search and the bytes that it keeps. Counting stops once past the limit."""
    items = [family.job_count if instance.allow_splitting else 1 for family in instance.families]
    shares = pairs = 1
    for count in items:
        shares, pairs = shares * (count + 1), pairs * (count + 1) * (count + 2) // 2
        if shares > MOST_STEPS:
            break
    machines, orders = min(instance.machines, sum(items)), shares * len(items)
    steps = orders * (2 + sum(items) // 100) + max(0, machines - 2) * pairs
    return steps, (orders + shares) * (400 + 8 * sum(items))


def exhaustive(instance: ParallelSetup) -> Estimate:
    steps, memory = search_size(instance)
    return Estimate(1e-4 + 1.5e-6 * steps, memory)


def subsets(instance: ParallelSetup) -> Estimate:
    count = item_count(instance)
    return Estimate(
        1.5e-5 + 1.4e-8 * last_jobs(count) + sharing_seconds(count, instance.machines), 48 * 2**count
    )
