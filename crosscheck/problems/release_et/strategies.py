"""The domains of the `release-et` methods."""

from collections.abc import Callable

from msgspec import structs

from crosscheck.generation.draw import Domain, Draw, Sampler
from sched_problems.release_et import Job, ReleaseET

Weights = Callable[[], tuple[int, int]]
"""Draws a job's earliness and tardiness weights."""


def own_weights(draw: Draw) -> Weights:
    early, tardy = draw.weights(), draw.weights()
    return lambda: (early(), tardy())


def shared_weights(draw: Draw, least: int = 0) -> Weights:
    """Often in a small ratio, at which the weights of early and tardy positions tie."""
    weight = draw.weights(least)
    early, tardy = weight(), weight()
    pair = draw.choice(
        ((tardy, tardy), (early, tardy), (early, tardy), (2 * tardy, tardy), (early, 2 * early))
    )
    return lambda: pair


def release_dates(draw: Draw, typical_length: int) -> Sampler:
    """Dates on the scale of one job, spread over the whole schedule, a few stragglers, or all zero."""
    span = max(1, typical_length) * draw.scale.max_jobs
    shape = draw.choice(("short", "spread", "spread", "stragglers", "stragglers", "none"))
    if shape == "short":
        return draw.column(0, draw.choice((max(3, typical_length), draw.scale.max_time)))
    if shape == "spread":
        reach = draw.choice((span // 2, span, 2 * span))
        return lambda: draw.integer(0, reach)
    if shape == "stragglers":
        return lambda: draw.integer(0, 2 * span) if draw.one_in(3) else 0
    return lambda: 0


def instances(draw: Draw, weights: Weights, unit_times: bool = False, least_time: int = 0) -> ReleaseET:
    time: Sampler = (lambda: 1) if unit_times else draw.times(least_time)
    release = release_dates(draw, 1 if unit_times else draw.scale.max_time // 3)
    drawn = draw.jobs(lambda: (time(), release(), *weights()))
    jobs = tuple(Job(str(number), *data) for number, data in enumerate(drawn, 1))
    length = sum(job.processing_time for job in jobs)
    wait = max(job.release_date for job in jobs) if draw.one_in(2) else 0
    return ReleaseET(due_date=draw.due_date(length + wait), jobs=jobs)


def general(draw: Draw) -> ReleaseET:
    return instances(draw, shared_weights(draw) if draw.one_in(3) else own_weights(draw))


def with_variants(draw: Draw) -> ReleaseET:
    """Half the time jobs have due dates of their own: all or some, spread out or close enough to compete."""
    instance = general(draw)
    if not draw.one_in(2):
        return instance
    reach, some = instance.length // draw.choice((1, 2, 4)) + 1, draw.one_in(3)

    def dated(job: Job) -> Job:
        if some and draw.one_in(2):
            return job
        near = draw.choice((instance.due_date, job.release_date + job.processing_time))
        return structs.replace(job, due_date=max(0, near + draw.integer(-reach // 2, reach)))

    return structs.replace(instance, jobs=tuple(map(dated, instance.jobs)))


def without_variants(instance: ReleaseET) -> ReleaseET:
    return structs.replace(instance, jobs=tuple(structs.replace(job, due_date=None) for job in instance.jobs))


def common(draw: Draw) -> ReleaseET:
    return instances(draw, shared_weights(draw))


def unit(draw: Draw) -> ReleaseET:
    return instances(draw, shared_weights(draw), unit_times=True)


def unit_with_own_weights(draw: Draw) -> ReleaseET:
    return instances(draw, own_weights(draw), unit_times=True)


def non_restrictive(draw: Draw) -> ReleaseET:
    """Any optimal schedule without release dates, and then release dates that it meets, often only just.

    It owes nothing to `min_due_date`, so a fault there cannot hide by narrowing the domain.
    """
    weights = shared_weights(draw)
    early, tardy = weights()
    if tardy == 0:  # every due date is then non-restrictive
        return instances(draw, weights)
    time, spare = draw.times(), draw.times()
    drawn = draw.jobs(
        lambda: (time(), draw.one_in(2), draw.choice(("at 0", "just in time", "sooner")), spare())
    )
    front: list[int] = []
    back: list[int] = []
    for j in sorted(range(len(drawn)), key=lambda j: -drawn[j][0] if early else 0):
        lead, early_on_a_tie = tardy * (len(back) + 1) - early * len(front), drawn[j][1]
        (front if lead > 0 or (lead == 0 and early_on_a_tie) else back).append(j)
    start = draw.choice((0, spare(), draw.due_date(sum(length for length, *_ in drawn))))
    due_date = start + sum(drawn[j][0] for j in front)
    jobs = {}
    for j in front + back[::-1]:
        length, _, released, margin = drawn[j]
        release = {"at 0": 0, "just in time": start, "sooner": max(0, start - margin)}[released]
        jobs[j] = Job(str(j + 1), length, release, early, tardy)
        start += length
    return ReleaseET(due_date=due_date, jobs=tuple(jobs[j] for j in sorted(jobs)))


DOMAINS: dict[str, Domain] = {
    "release-et/unit": unit,
    "release-et/non-restrictive": non_restrictive,
    "release-et/heuristic": general,
    "release-et/matching": unit_with_own_weights,
}
