"""Random `batch-machine` instances. The paper reports no experiments, so these are common recipes."""

from functools import partial
from random import Random

from crosscheck.problems.profile import Distribution
from sched_problems.batch_machine import BatchMachine, Job, Objective


def uniform(
    random: Random, size: int, objective: Objective, capacity: int | None = None, longest: int = 100
) -> BatchMachine:
    """Times from 1 to `longest`, weights from 1 to 10, and due dates spread over the likely makespan.

    With capacity 1 this is the usual tardiness recipe, with tardiness factor and due-date range both 0.6.
    """
    times = [random.randint(1, longest) for _ in range(size)]
    makespan = sum(times) // capacity + longest * (capacity > 1) if capacity else 3 * longest
    jobs = tuple(
        Job(str(number), time, random.randint(makespan // 10, 7 * makespan // 10), random.randint(1, 10))
        for number, time in enumerate(times, 1)
    )
    return BatchMachine(objective=objective, capacity=capacity, jobs=jobs)


def sized(random: Random, size: int) -> BatchMachine:
    data = [(random.randint(1, 99), random.randint(1, 10)) for _ in range(size)]
    makespan = sum(time * room for time, room in data) // 10
    jobs = tuple(
        Job(str(number), time, time + random.randint(0, makespan), size=room)
        for number, (time, room) in enumerate(data, 1)
    )
    return BatchMachine(objective="max-lateness", capacity=10, jobs=jobs)


DISTRIBUTIONS = {
    "unbounded-tardiness": Distribution(
        "Weighted tardiness in an unbounded oven: times 1 to 100, weights 1 to 10.",
        partial(uniform, objective="weighted-tardiness"),
    ),
    "unbounded-completion": Distribution(
        "Weighted completion time in an unbounded oven: times 1 to 100, weights 1 to 10.",
        partial(uniform, objective="weighted-completion"),
    ),
    "burn-in": Distribution(
        "Total completion time in an oven for 5 jobs: times 1 to 20.",
        partial(uniform, objective="total-completion", capacity=5, longest=20),
    ),
    "single-machine-tardiness": Distribution(
        "Weighted tardiness on one machine: times 1 to 100, tardiness factor and due-date range 0.6.",
        partial(uniform, objective="weighted-tardiness", capacity=1),
    ),
    "sized-lateness": Distribution(
        "Maximum lateness in an oven of capacity 10: sizes 1 to 10, times 1 to 99.", sized
    ),
}
