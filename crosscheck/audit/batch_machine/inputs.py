"""The reductions' inputs, and instances as the paper poses them: jobs of size 1, mostly released at 0."""

from collections.abc import Sequence
from itertools import permutations

from crosscheck.audit.partition import Numbers
from crosscheck.generation.draw import Domain, Draw
from crosscheck.problems.batch_machine.stages import dated, sketches
from crosscheck.problems.batch_machine.strategies import close_times
from sched_problems.batch_machine import BatchMachine, Job, Objective

MAXIMA: tuple[Objective, ...] = ("max-cost", "max-lateness", "makespan")
SUMS: tuple[Objective, ...] = (
    *("total-completion", "weighted-completion", "tardy-jobs", "weighted-tardy-jobs"),
    *("total-tardiness", "weighted-tardiness", "total-cost"),
)


def is_admitted(instance: BatchMachine) -> bool:
    """Times and weights are positive, and there are more jobs than a bounded batch holds."""
    is_positive = all(job.processing_time and job.weight for job in instance.jobs)
    return is_positive and (instance.capacity or 0) < instance.job_count


def posed(
    objectives: Sequence[Objective] = MAXIMA + SUMS,
    capacities: Sequence[int | None] = (None,),
    *,
    machines: Sequence[int] = (1,),
    max_batches: Sequence[int | None] = (None,),
    releases: bool = False,
    deadlines: bool = False,
) -> Domain:
    def domain(draw: Draw) -> BatchMachine:
        objective = draw.choice(objectives)
        drawn = sketches(draw, objective, releases=releases, deadlines=deadlines and draw.one_in(2))
        oven = draw.choice(capacities), draw.choice(machines), draw.choice(max_batches)
        return dated(draw, objective, drawn, *oven)

    return domain


def burn_in(draw: Draw) -> BatchMachine:
    """Total completion time with b from 2 to 4. Half the instances have times that defer a batch."""
    time = draw.times() if draw.one_in(2) else close_times(draw)
    drawn = sketches(draw, "total-completion", time=time)
    return dated(draw, "total-completion", drawn, draw.choice((2, 3, 2, 4)))


def in_three_batches(draw: Draw) -> BatchMachine:
    """Makespan, with positive times, capacity 2 and at most three batches."""
    times = draw.jobs(draw.times(1))
    jobs = tuple(Job(str(number), time) for number, time in enumerate(times, 1))
    return BatchMachine(objective="makespan", capacity=2, max_batches=3, jobs=jobs)


def partition_input(draw: Draw) -> Numbers:
    """Two to four positive numbers with an even sum. None is over half of it, which would be a trivial no."""
    numbers = draw.some(lambda: draw.integer(1, 12), 1, 3)
    least = max(1, 2 * max(numbers) - sum(numbers))
    return [*numbers, draw.choice(range(sum(numbers), least - 1, -2))]


def three_distinct_numbers(draw: Draw) -> Numbers:
    """As `partition_input`, but a set, as the paper takes it. Each is the sum of two of three parts."""
    first = draw.integer(0, 6)
    second = first + draw.integer(1, 6)
    third = second + draw.integer(1, 6)
    return draw.choice(list(permutations((first + second, first + third, second + third))))


def three_partition_input(draw: Draw) -> Numbers:
    """Six numbers that sum to 2A and lie strictly between A/4 and A/2."""
    target = draw.integer(13, 30)
    low, high = target // 4 + 1, (target - 1) // 2
    numbers: list[int] = []
    for to_come in range(5, -1, -1):
        left = 2 * target - sum(numbers)
        numbers.append(draw.integer(max(low, left - to_come * high), min(high, left - to_come * low)))
    return numbers
