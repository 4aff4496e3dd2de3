"""Seeded instances with every field in play, zeros and ties included. They use none of our generators."""

from random import Random

from sched_problems import batch_delivery, batch_machine, group_et, parallel_setup, release_et


def _weights(random):
    return random.randint(0, 5), random.randint(0, 5)


def _sizes(random, total):
    """A random composition of `total`."""
    cuts = sorted(random.sample(range(1, total), random.randint(0, total - 1)))
    return [end - begin for begin, end in zip([0, *cuts], [*cuts, total])]


def _release_et(random, count, top):
    span, released, own = top * count // 2, random.random() < 0.6, random.random() < 0.6
    jobs = tuple(
        release_et.Job(
            f"j{j}",
            random.randint(0, top),
            random.randint(0, span) * released,
            *_weights(random),
            random.choice([None, random.randint(0, 2 * span), random.randint(0, span)]) if own else None,
        )
        for j in range(count)
    )
    return release_et.ReleaseET(due_date=random.randint(0, 2 * span), jobs=jobs)


def _group_et(random, count, top):
    groups = tuple(
        group_et.Group(
            id=f"g{g}",
            setup_time=random.randint(0, top),
            jobs=tuple(
                group_et.Job(f"j{g}.{j}", random.randint(0, top), *_weights(random)) for j in range(size)
            ),
        )
        for g, size in enumerate(_sizes(random, count))
    )
    return group_et.GroupET(due_date=random.randint(0, top * count), groups=groups)


def _batch_delivery(random, count, top):
    return batch_delivery.BatchDelivery(
        due_date=None if random.random() < 0.25 else random.randint(0, top * count * 2 // 3),
        delivery_cost=random.randint(0, random.choice([1, 5, 20]) * top),
        fixed_sequence=random.random() < 0.2,
        jobs=tuple(
            batch_delivery.Job(f"j{j}", random.randint(0, top), *_weights(random)) for j in range(count)
        ),
    )


def _parallel_setup(random, count, top):
    families = tuple(
        parallel_setup.Family(f"f{f}", random.randint(0, top), size, random.randint(0, top))
        for f, size in enumerate(_sizes(random, count))
    )
    return parallel_setup.ParallelSetup(
        machines=random.randint(1, 4), allow_splitting=random.random() < 0.7, families=families
    )


def _batch_machine(random, count, top):
    span, machines = top * count // 2 + 1, random.choice([1, 1, 1, 2, 3])
    sized, released, bound, parted = (random.random() < 0.4 for _ in range(4))

    def job(j):
        times, costs = (sorted(random.randint(0, most) for _ in range(3)) for most in (span, 9))
        return batch_machine.Job(
            f"j{j}",
            random.randint(0, top),
            due_date=random.randint(-top, span),
            weight=random.randint(0, 5),
            size=random.randint(0, 3) if sized else 1,
            release_date=random.randint(0, span) * released,
            deadline=random.randint(top, top + 2 * span) if bound and random.random() < 0.5 else None,
            cost=tuple(zip(times, costs))[: random.randint(0, 3)],
            family=random.choice([None, "a", "b"]) if parted else None,
        )

    return batch_machine.BatchMachine(
        objective=random.choice(batch_machine.OBJECTIVES),
        capacity=random.choice([None, 3, 4, 6] if sized else [None, 1, 1, 2, 3]),
        machines=machines,
        max_batches=random.randint(1, count) if machines == 1 and random.random() < 0.2 else None,
        jobs=tuple(map(job, range(count))),
    )


MAKERS = {
    "group-et": _group_et,
    "release-et": _release_et,
    "batch-delivery": _batch_delivery,
    "parallel-setup": _parallel_setup,
    "batch-machine": _batch_machine,
}


def varied(problem, count, jobs=(1, 6), tops=(1, 3, 10, 1000)):
    """`count` instances, each with a number of jobs in that range and times up to one of `tops`."""
    randoms = map(Random, range(count))
    return [MAKERS[problem](random, random.randint(*jobs), random.choice(tops)) for random in randoms]
