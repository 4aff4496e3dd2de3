"""Seeded instances with every option of every problem, zeros, ties and, if asked, huge times."""

from random import Random

from crosscheck.formats.instances import parse_instance
from sched_problems.batch_machine import OBJECTIVES

OVEN = {
    "problem": "batch-machine",
    "objective": "total-completion",
    "capacity": 2,
    "jobs": [{"processing_time": 1}, {"processing_time": 2}, {"processing_time": 5}],
}
"""Its optimum is 11."""


def variant(problem, seed, job_count=None, largest=None):
    random = Random(f"{problem}/{seed}")
    count = job_count or random.randint(1, 5)
    largest = largest or random.choice((1, 3, 6, 12))
    zeros = random.choice((0, 0, 0.3)) if job_count is None else 0

    def time(jobs=1):
        return 0 if random.random() < zeros else random.randint(1, jobs * largest)

    def sometimes(chance, **fields):
        """A function that draws these fields for a job, in that share of the instances."""
        is_on = random.random() < chance
        return lambda: {name: draw() for name, draw in fields.items() if is_on}

    def weighted():
        weights = {"earliness_weight": random.randint(0, 5), "tardiness_weight": random.randint(0, 5)}
        return {"processing_time": time(), **weights}

    def date():
        return time(random.randint(1, count))

    def parts():
        cuts = sorted(random.sample(range(1, count), random.randint(0, count - 1)))
        return [end - start for start, end in zip([0, *cuts], [*cuts, count])]

    def steps():
        return list(map(list, zip(sorted(date() for _ in range(2)), sorted(random.choices(range(9), k=2)))))

    released = sometimes(0.6, release_date=date)
    if problem == "group-et":
        groups = [{"setup_time": time(), "jobs": [weighted() for _ in range(size)]} for size in parts()]
        record = {"due_date": time(count + 1), "groups": groups}
    elif problem == "release-et":
        due = sometimes(0.6, due_date=date)
        record = {"due_date": date(), "jobs": [weighted() | released() | due() for _ in range(count)]}
    elif problem == "batch-delivery":
        record = {
            "due_date": random.choice((None, date(), date())),
            "delivery_cost": random.choice((0, time(), time(10))),
            "fixed_sequence": random.random() < 0.3,
            "jobs": [weighted() for _ in range(count)],
        }
    elif problem == "parallel-setup":
        record = {
            "machines": random.choice((1, 2, 3, 9)),
            "allow_splitting": random.random() < 0.6,
            "families": [{"setup_time": time(), "processing_time": time(), "job_count": n} for n in parts()],
        }
    else:
        machines = random.choice((1, 1, 1, 2, 3, 9))
        options = (
            released,
            sometimes(0.3, deadline=lambda: random.choice((None, time(count + 1)))),
            sometimes(0.5, size=lambda: random.choice((0, 1, 1, 2, 3))),
            sometimes(0.3, family=lambda: random.choice((None, "a", "b"))),
            sometimes(1, due_date=lambda: date() - time(), weight=lambda: random.randint(0, 5), cost=steps),
        )
        record = {
            "objective": random.choice((*OBJECTIVES, "makespan")),
            "capacity": random.choice((None, 1, 2, 3, 3, 4)),
            "machines": machines,
            "max_batches": random.choice((None, None, random.randint(1, count))) if machines == 1 else None,
            "jobs": [
                {"processing_time": time()} | {k: v for option in options for k, v in option().items()}
                for _ in range(count)
            ],
        }
    return parse_instance({"problem": problem, **record})
