"""The inputs of the three hardness reductions, and the instances that the paper builds from them."""

from collections.abc import Sequence
from itertools import combinations
from math import lcm

from crosscheck.generation.draw import Draw
from sched_problems.batch_machine import BatchMachine, Job

Numbers = Sequence[int]


def partition_input(draw: Draw) -> Numbers:
    """Two to four positive numbers with an even sum. None is over half of it, which would be a trivial no."""
    numbers = draw.some(lambda: draw.integer(1, 12), 1, 3)
    least = max(1, 2 * max(numbers) - sum(numbers))
    return [*numbers, draw.choice(range(sum(numbers), least - 1, -2))]


def three_partition_input(draw: Draw) -> Numbers:
    """Six numbers that sum to 2A and lie strictly between A/4 and A/2."""
    target = draw.integer(13, 30)
    low, high = target // 4 + 1, (target - 1) // 2
    numbers: list[int] = []
    for to_come in range(5, -1, -1):
        left = 2 * target - sum(numbers)
        numbers.append(draw.integer(max(low, left - to_come * high), min(high, left - to_come * low)))
    return numbers


def can_halve(numbers: Numbers) -> bool:
    """For six numbers between A/4 and A/2 this is 3-Partition too, as only a triple can sum to A."""
    subsets = (subset for size in range(len(numbers)) for subset in combinations(numbers, size))
    return any(2 * sum(subset) == sum(numbers) for subset in subsets)


def tardy_jobs_instance(numbers: Numbers) -> tuple[BatchMachine, int]:
    half, jobs = sum(numbers) // 2, []
    for j, number in enumerate(numbers, 1):
        time, due_date = 2 * j * half, (j * j + j + 1) * half
        jobs += [
            Job(f"light {j}", time + number, due_date, number),
            Job(f"heavy {j}", time, due_date, half + 1),
        ]
    return BatchMachine(objective="weighted-tardy-jobs", jobs=tuple(jobs)), half


def tardiness_instance(numbers: Numbers, repaired: bool = False) -> tuple[BatchMachine, int]:
    """The weights and the threshold are multiplied by a common denominator."""
    half, jobs = sum(numbers) // 2, []
    unit = len(numbers) * half**2
    scale = 2 * unit * lcm(*range(2, len(numbers) + 2))
    for j, number in enumerate(numbers, 1):
        time, due_date = 2 * j * unit, half + j * (j + 1) * unit
        jobs.append(Job(f"light {j}", time + number, due_date, scale * number // (2 * (j + 1) * unit)))
        jobs.append(Job(f"heavy {j}", time, due_date, scale * (half + 1)))
    if repaired:
        j = len(numbers) + 1
        jobs.append(Job(f"heavy {j}", 2 * j * unit, half + j * (j + 1) * unit, scale * (half + 1)))
    return BatchMachine(objective="weighted-tardiness", jobs=tuple(jobs)), scale * half


def deadline_instance(numbers: Numbers) -> BatchMachine:
    m = len(numbers) // 3
    target = sum(numbers) // m
    spacing = m**3 * target
    block = spacing * sum(range(1, 3 * m + 1))
    deadlines = [
        sum(block + (m - h) * m * target + h * target for h in range(1, j + 1)) for j in range(m + 1)
    ]
    jobs = tuple(
        Job(f"{i + copy * 3 * m},{j}", i * spacing + (m - j) * number, deadline=deadlines[j or m])
        for i, number in enumerate(numbers, 1)
        for j in range(m + 1)
        for copy in range(1 + (j >= 2))
    )
    return BatchMachine(objective="makespan", capacity=2, jobs=jobs)
