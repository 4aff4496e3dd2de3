"""The instances that the three hardness reductions build, with the digits that we restored."""

from math import lcm

from crosscheck.audit.partition import Numbers
from sched_problems.batch_machine import BatchMachine, Job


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
