"""Random `parallel-setup` instances with a given number of jobs. The paper has no experiments to copy."""

from functools import partial
from itertools import pairwise
from random import Random

from crosscheck.problems.profile import Distribution
from sched_problems.parallel_setup import Family, ParallelSetup


def uniform(
    random: Random, size: int, *, machines: int, families: int, common_setup: bool = False
) -> ParallelSetup:
    """Jobs divided at random among the families, a common time of 1 to 10, and setups of 1 to 50."""
    borders = [0, *sorted(random.sample(range(1, size), min(families, size) - 1)), size]
    length, setup = random.randint(1, 10), random.randint(1, 50)
    drawn = tuple(
        Family(f"F{number}", setup if common_setup else random.randint(1, 50), high - low, length)
        for number, (low, high) in enumerate(pairwise(borders), 1)
    )
    return ParallelSetup(machines=machines, families=drawn)


DISTRIBUTIONS = {
    "two-machines": Distribution(
        "2 machines and 20 families: a common time of 1 to 10, setups 1 to 50.",
        partial(uniform, machines=2, families=20),
    ),
    "three-machines": Distribution(
        "3 machines and 10 families: a common time of 1 to 10, setups 1 to 50.",
        partial(uniform, machines=3, families=10),
    ),
    "common-setup": Distribution(
        "5 machines and 20 families: a common time of 1 to 10, a common setup of 1 to 50.",
        partial(uniform, machines=5, families=20, common_setup=True),
    ),
}
