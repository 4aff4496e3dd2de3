"""Instances with none of the default run's shapes, on which to see whether a mutant changes any answer."""

from itertools import accumulate
from random import Random

from crosscheck.notation import ProblemClass
from sched_problems import IntegerInstance


def plain_instance(of: ProblemClass, random: Random) -> IntegerInstance:
    """Every field is uniform up to a top of its own, and those tops are drawn as well."""
    count, longest = (
        random.randint(1 + (of.capacity == "bounded"), 12),
        random.choice((2, 3, 5, 9, 20, 60, 500)),
    )
    machines = of.machines or random.randint(1, 5)
    capacity = random.randint(1, 30 if of.sizes else max(1, count - 1))
    length = count * (1 if of.times == "unit" else longest) // machines

    def up_to(low: int, top: float) -> list[int]:
        return [random.randint(low, max(low, int(top))) for _ in range(count)]

    def dates() -> list[int]:
        return up_to(0, 1 + length * random.choice((0.05, 0.15, 0.3, 0.5, 1)))

    def steps() -> tuple[tuple[int, int], ...]:
        times = sorted(random.sample(range(length + 4), random.randint(1, 4)))
        return tuple(zip(times, accumulate(random.randint(1, 9) for _ in times)))

    draws = {
        "machines": lambda: [machines],
        "capacity": lambda: [capacity],
        "processing_time": lambda: up_to(1, longest),
        "size": lambda: up_to(1, capacity * random.choice((0.4, 0.7, 1))),
        "deadline": lambda: [length // 3 + date + other for date, other in zip(dates(), dates())],
        "cost": lambda: [steps() for _ in range(count)],
        **dict.fromkeys(("release_date", "tail", "due_date"), dates),
    }

    def column(field: str) -> list:
        return draws[field]() if field in draws else up_to(1, random.choice((2, 5, 10, 100)))

    top = {field: column(field)[0] for field in of.top_fields}
    return of.instance(count, top, {field: column(field) for field in of.job_fields})
