"""Random `release-et` instances with a given number of jobs. The paper has no experiments to copy."""

from random import Random

from crosscheck.problems.profile import Distribution
from sched_problems.release_et import Job, ReleaseET


def unit(random: Random, size: int) -> ReleaseET:
    weights = random.randint(1, 10), random.randint(1, 10)
    jobs = tuple(Job(str(number), 1, random.randint(0, 2 * size), *weights) for number in range(1, size + 1))
    return ReleaseET(due_date=size, jobs=jobs)


def non_restrictive(random: Random, size: int) -> ReleaseET:
    weights = random.randint(1, 10), random.randint(1, 10)
    jobs = tuple(
        Job(str(number), random.randint(1, 100), random.randint(0, 25 * size), *weights)
        for number in range(1, size + 1)
    )
    return ReleaseET(due_date=25 * size + sum(job.processing_time for job in jobs), jobs=jobs)


def restrictive(random: Random, size: int) -> ReleaseET:
    draw = random.randint
    jobs = tuple(
        Job(str(number), draw(1, 20), draw(0, 5 * size), draw(1, 10), draw(1, 15))
        for number in range(1, size + 1)
    )
    return ReleaseET(due_date=sum(job.processing_time for job in jobs) // 2, jobs=jobs)


DISTRIBUTIONS = {
    "restrictive": Distribution(
        "Times 1 to 20 and each job's own weights; releases and due date at about half the work.", restrictive
    ),
    "non-restrictive": Distribution(
        "Times 1 to 100 and common weights, with room for all the work after the last release.",
        non_restrictive,
    ),
    "unit": Distribution(
        "Unit times and common weights; releases up to twice the work, and the due date halfway.", unit
    ),
}
