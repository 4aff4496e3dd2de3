"""Seeded instances with a maximum objective, full of ties, zeros and tight dates."""

from random import Random

from sched_problems.batch_machine import BatchMachine, Job


def drawn(seed, least, most, tops=(2, 5, 20, 1000)):
    random = Random(seed)
    count, top = random.randint(least, most), random.choice(tops)
    objective = random.choice(
        ["makespan", "makespan", "max-lateness", "max-lateness", "max-tardiness", "max-cost"]
    )
    capacity, machines = (
        random.choice([1, 1, 1, 2, 3, 7, 10, 10, 100, None]),
        random.choice([1, 1, 1, 2, 2, 3, 5]),
    )
    released, bound, parted, rationed, zeros = (
        random.random() < share for share in (0.45, 0.2, 0.2, 0.15, 0.3)
    )
    largest = random.choice([1, capacity or 3, capacity or 3, (capacity or 3) // 2 + 1])
    shortest = 0 if zeros else random.choice([1, 1, top // 2 + 1])
    span = 1 + int(top * count / machines * random.choice([0.03, 0.1, 0.25, 0.5]))
    origin = random.choice([0, 0, 0, 3])

    def job(number):
        time, release = random.randint(shortest, top), origin + random.randint(0, span) * released
        steps = [sorted(random.randint(0, high) for _ in range(3)) for high in (3 * span + top, 3 * top)]
        return Job(
            f"j{number}",
            time,
            due_date=random.choice([0, release]) + random.randint(-1, span),
            size=random.randint(0 if zeros and capacity != 1 else 1, largest),
            release_date=release,
            deadline=release + time + random.randint(0, 2 * span)
            if bound and random.random() < 0.5
            else None,
            cost=tuple(zip(*steps)),
            family=random.choice([None, "a", "b"]) if parted else None,
        )

    return BatchMachine(
        objective=objective,
        capacity=capacity,
        machines=machines,
        max_batches=random.randint(count // 3 + 1, count) if rationed and machines == 1 else None,
        jobs=tuple(map(job, range(count))),
    )
