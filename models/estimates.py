"""What the `subsets` references cost. Like all estimates here, these are fits to measurements."""

from sched_problems import Estimate


def last_jobs(count: int) -> float:
    """The number of ways to choose a set of jobs and the last of them."""
    return count * 2.0 ** (count - 1)


def sharing_seconds(count: int, machines: int) -> float:
    return 2.5e-10 * 3.0**count if machines > 2 else 0.0


def deviation_subsets(count: int, length: int, steps: float) -> Estimate:
    """Functions of time have more pieces with more jobs, and with more times to tell apart."""
    step = 3e-8 * 1.21**count * (0.6 if length < 20 * count else 1)
    return Estimate(2e-5 + 3e-9 * last_jobs(count) + step * steps, 16 * 2.0**count + 100 * steps)
