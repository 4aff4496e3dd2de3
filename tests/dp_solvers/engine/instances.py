"""Seeded instances that take the engine some work."""

from random import Random

from sched_problems import batch_machine, release_et


def oven(seed, count, objective, capacity, longest=30, machines=1):
    draw, jobs = Random(seed).randint, []
    for number in range(count):
        length, release = draw(1, longest), draw(0, count * longest // 6)
        due_date = release + length + draw(0, count * longest // 8)
        jobs.append(batch_machine.Job(str(number), length, due_date, draw(1, 9), draw(1, capacity), release))
    return batch_machine.BatchMachine(
        objective=objective, capacity=capacity, machines=machines, jobs=tuple(jobs)
    )


def just_in_time(seed, count, longest=30):
    """A due date for each job."""
    draw, span = Random(seed).randint, count * longest // 2
    jobs = (
        release_et.Job(
            str(number), draw(1, longest), draw(0, span // 2), draw(1, 9), draw(1, 9), draw(0, span)
        )
        for number in range(count)
    )
    return release_et.ReleaseET(due_date=0, jobs=tuple(jobs))
