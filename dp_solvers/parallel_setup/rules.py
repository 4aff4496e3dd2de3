"""The special cases of `parallel-setup`, as rules that say why an instance is not one of them."""

from sched_problems.method import why_not_64_bit
from sched_problems.parallel_setup import ParallelSetup


def why_not_common_time(instance: ParallelSetup) -> str | None:
    common = len({family.processing_time for family in instance.families}) == 1
    return None if common else "the families have different processing times"


def why_not_common_setup(instance: ParallelSetup) -> str | None:
    common = len({family.setup_time for family in instance.families}) == 1
    return None if common else "the families have different setup times"


def why_not_one_machine(instance: ParallelSetup) -> str | None:
    return None if instance.machines == 1 else "it has more than one machine"


def why_not_splittable(instance: ParallelSetup) -> str | None:
    return None if instance.allow_splitting else "it forbids splitting families"


def why_not_whole_families(instance: ParallelSetup) -> str | None:
    return "it allows splitting families (allow_splitting is true)" if instance.allow_splitting else None


def why_not_64_bit_loads(instance: ParallelSetup) -> str | None:
    """The kernels add up job positions even when they cost nothing, and every run pays its own setup."""
    jobs = instance.job_count
    setups = sum(family.setup_time * min(instance.machines, family.job_count) for family in instance.families)
    if jobs * (jobs + setups) >= 2**60:
        return "its costs could overflow 64-bit integers"
    return why_not_64_bit(instance)
