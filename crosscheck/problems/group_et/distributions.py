"""The paper's experiments (Section 5), whose size is the number of groups, and one with arbitrary weights."""

from fractions import Fraction
from functools import partial
from itertools import count
from random import Random

from crosscheck.problems.profile import Distribution
from sched_problems.group_et import Group, GroupET, Job

Range = tuple[int, int]


def experiment(times: Range, weights: Range, restricted: bool, random: Random, size: int) -> GroupET:
    """The ratio of tardiness to earliness weight is drawn in tenths, from 0.1 to 10."""
    tardy, early = Fraction(random.randint(1, 100), 10).as_integer_ratio()
    numbers, groups = count(1), []
    for number in range(1, size + 1):
        shared, jobs = random.randint(*weights), []
        for _ in range(random.randint(10, 30)):
            weight = shared if restricted else random.randint(*weights)
            jobs.append(Job(str(next(numbers)), random.randint(*times), early * weight, tardy * weight))
        groups.append(Group(id=f"G{number}", setup_time=random.randint(5, 30), jobs=tuple(jobs)))
    length = sum(group.length for group in groups)
    return GroupET(due_date=random.randint(0, length // 10) if restricted else length, groups=tuple(groups))


def biskup_feldmann(random: Random, size: int) -> GroupET:
    jobs = tuple(
        Job(str(number), random.randint(1, 20), random.randint(1, 10), random.randint(1, 15))
        for number in range(1, size + 1)
    )
    group = Group(id="G1", jobs=jobs)
    return GroupET(due_date=group.length * random.randint(1, 4) // 5, groups=(group,))


DISTRIBUTIONS = {
    "set-1": Distribution(
        "The size counts groups of 10 to 30 jobs: times 5 to 30, weights 1 to 5, an unrestricted due date.",
        partial(experiment, (5, 30), (1, 5), False),
    ),
    "set-2": Distribution(
        "As set-1, with times 1 to 10 and weights 1 to 30.", partial(experiment, (1, 10), (1, 30), False)
    ),
    "set-1-restricted": Distribution(
        "As set-1, with one weight for each group, and due within a tenth of the work.",
        partial(experiment, (5, 30), (1, 5), True),
    ),
    "set-2-restricted": Distribution(
        "As set-2, with one weight for each group, and due within a tenth of the work.",
        partial(experiment, (1, 10), (1, 30), True),
    ),
    "biskup-feldmann": Distribution(
        "One group, with the ranges of OR-Library's common due date instances.", biskup_feldmann
    ),
}
