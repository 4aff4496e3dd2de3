"""The domains of the `batch-machine` methods."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain

from msgspec import structs

from crosscheck.generation.draw import Domain, Draw, Sampler
from crosscheck.problems.batch_machine.stages import dated, sketches
from sched_problems.batch_machine import OBJECTIVES, BatchMachine, Objective

MAXIMA: tuple[Objective, ...] = ("makespan", "max-lateness", "max-cost")
PLAIN_OBJECTIVES = tuple(objective for objective in OBJECTIVES if objective != "max-tardiness")
"""Those that a program for the whole problem must know."""
SUMS = tuple(objective for objective in PLAIN_OBJECTIVES if objective not in MAXIMA)
COMPLETION: tuple[Objective, ...] = ("total-completion", "weighted-completion")
TARDY: tuple[Objective, ...] = ("tardy-jobs", "weighted-tardy-jobs")

Oven = Callable[[Draw, int], tuple[int, int | None]]
"""Draws, for a number of jobs, how many of them a batch holds and `max_batches`."""


def general(
    draw: Draw, objectives: Sequence[Objective] = PLAIN_OBJECTIVES, families: bool = False
) -> BatchMachine:
    """Every objective with any mix of the options. Deadlines, sizes or max_batches make some infeasible."""
    objective = draw.choice(objectives)
    size = draw.column(0, 5) if draw.one_in(3) else lambda: 1
    drawn = sketches(draw, objective, size=size, releases=draw.one_in(3), deadlines=draw.one_in(3))
    if families:
        names = draw.choice((("A", "B"), (None, "A"), ("A", "B", "C", None)))
        drawn = [
            structs.replace(each, job=structs.replace(each.job, family=draw.choice(names))) for each in drawn
        ]
    sizes = [sketch.job.size for sketch in drawn]
    largest = max(1, *sizes)
    capacity = None
    if draw.integer(0, 3):
        capacity = max(1, largest - 1) if draw.one_in(20) else draw.integer(largest, 3 * largest)
    extra = draw.choice(("none", "none", "machines", "max_batches"))
    machines = draw.integer(2, 3) if extra == "machines" else 1
    max_batches = None
    if extra == "max_batches":
        needed = -(-sum(sizes) // capacity) if capacity else 1
        needed += len({each.job.family for each in drawn}) - 1
        max_batches = max(1, needed + draw.choice((0, 0, 1, 1, 2, -1)))
    return dated(draw, objective, drawn, capacity, machines, max_batches)


def with_variants(draw: Draw) -> BatchMachine:
    """Families, maximum tardiness, and due dates that have passed, each in a share of the instances."""
    instance = general(draw, OBJECTIVES, families=draw.one_in(3))
    if not (instance.uses_due_dates and draw.one_in(3)):
        return instance
    passed = draw.integer(1, 1 + max(job.due_date or 0 for job in instance.jobs))
    jobs = (structs.replace(job, due_date=(job.due_date or 0) - passed) for job in instance.jobs)
    return structs.replace(instance, jobs=tuple(jobs))


def without_variants(instance: BatchMachine) -> BatchMachine:
    jobs = (
        structs.replace(job, family=None, due_date=job.due_date and max(0, job.due_date))
        for job in instance.jobs
    )
    objective = "max-lateness" if instance.objective == "max-tardiness" else instance.objective
    return structs.replace(instance, objective=objective, jobs=tuple(jobs))


def counted(
    draw: Draw,
    objectives: Sequence[Objective],
    oven: Oven,
    *,
    deadlines: bool = False,
    releases: bool = False,
    equal_weights: bool = False,
    most_machines: int = 1,
    time: Sampler | None = None,
) -> BatchMachine:
    """An instance whose capacity amounts to a number of jobs, however its sizes express that."""
    objective = draw.choice(objectives)
    if oven is holds_all and draw.one_in(2):
        time = partial(far_apart, draw)
    sizing = draw.choice(("unit", "unit", "equal", "unequal"))
    drawn = sketches(
        draw,
        objective,
        time=time,
        size=lambda: draw.integer(0, 1) if sizing == "unequal" else 0,
        releases=releases,
        deadlines=deadlines and draw.one_in(2),
    )
    count, max_batches = oven(draw, len(drawn))
    base = 1 if sizing == "unit" else count + draw.integer(1, 3)
    capacity = count * base + draw.integer(count if sizing == "unequal" else 0, base - 1)
    if oven is not holds_all and base > 1 and draw.one_in(20):
        capacity = base - 1
    shared = {"weight": draw.weights()()} if equal_weights and objective.startswith("weighted") else {}
    if not releases and draw.one_in(5):
        shared["release_date"] = draw.times()()
    drawn = [
        structs.replace(sketch, job=structs.replace(sketch.job, size=base + sketch.job.size, **shared))
        for sketch in drawn
    ]
    machines = 1 if max_batches else min(most_machines, draw.choice((1, 2, 2, 3)))
    unbounded = oven is holds_all and not draw.one_in(3)
    return dated(draw, objective, drawn, None if unbounded else capacity, machines, max_batches)


def far_apart(draw: Draw) -> int:
    """A time of any order of magnitude. An unbounded machine splits its jobs only when they differ widely."""
    largest = draw.scale.max_time * draw.scale.outlier
    top = 1 + (largest - 1 >> draw.integer(0, largest.bit_length() - 1))
    return draw.integer((top + 1) // 2, top)


def holds_all(draw: Draw, jobs: int) -> tuple[int, int | None]:
    return jobs + draw.integer(0, 1), jobs if draw.one_in(10) else None


def holds_one(draw: Draw, jobs: int) -> tuple[int, int | None]:
    return 1, max(1, jobs - draw.integer(0, 1)) if draw.one_in(12) else None


def holds_some(draw: Draw, jobs: int) -> tuple[int, int | None]:
    count = draw.integer(1, max(3, jobs) if draw.one_in(3) else 3)
    return count, max(1, -(-jobs // count) + draw.integer(-1, 1)) if draw.one_in(4) else None


def opens_rarely(draw: Draw, jobs: int) -> tuple[int, int | None]:
    """Few batches, which the jobs mostly fill tightly and sometimes overfill."""
    batches = draw.choice((2, 3, 1, 2, 3, 4) if jobs <= 20 else (2, 3, 1))
    count = max(1, -(-jobs // batches) + draw.choice((0, 0, 0, 0, 1, 1, jobs, -1)))
    return count, None if batches >= jobs and draw.one_in(2) else batches


def close_times(draw: Draw) -> Sampler:
    """The first time is a little shorter than all the others, so its job tends to be left for last."""
    top = draw.integer(max(4, draw.scale.max_time // 2), max(4, draw.scale.max_time))
    short = top - draw.integer(1, top // 3)
    return chain([short], iter(partial(draw.integer, short + 1, top), None)).__next__


def total_completion(draw: Draw, most_times: int | None = None, capacity_at_scale: int = 2) -> BatchMachine:
    """Mostly close times and a capacity that leaves a remainder, which makes the optimum defer a batch.

    Both algorithms are exponential in something, which is held down where there are many jobs.
    """
    defers = draw.choice((True, True, False, True))
    time = close_times(draw) if defers else draw.times()
    if most_times and draw.scale.max_jobs > most_times:
        time = partial(draw.choice, draw.some(time, 2, most_times))

    def oven(draw: Draw, jobs: int) -> tuple[int, int | None]:
        counts = range(1, (max(3, jobs) if jobs <= 20 else capacity_at_scale) + 1)
        with_remainder = [count for count in counts if count < jobs and jobs % count]
        return draw.choice(with_remainder if defers and with_remainder else counts), None

    return counted(draw, COMPLETION, oven, equal_weights=True, time=time)


unbounded = partial(counted, oven=holds_all)
classical = partial(counted, oven=holds_one)

_DEDICATED: dict[str, Domain] = {
    "unbounded-makespan": partial(unbounded, objectives=["makespan"], most_machines=2),
    "unbounded-sum": partial(unbounded, objectives=SUMS, deadlines=True),
    "unbounded-tardy-jobs": partial(unbounded, objectives=TARDY, deadlines=True, equal_weights=True),
    "unbounded-weighted-tardy-jobs": partial(unbounded, objectives=[*TARDY, *TARDY[1:] * 3], deadlines=True),
    "unbounded-completion": partial(unbounded, objectives=[*COMPLETION, COMPLETION[1]]),
    "unbounded-lateness": partial(unbounded, objectives=["max-lateness"]),
    "unbounded-max-cost": partial(unbounded, objectives=[*MAXIMA, "max-cost"], deadlines=True),
    "unbounded-mirror": partial(unbounded, objectives=["makespan"], releases=True),
    "unbounded-parallel": partial(unbounded, objectives=PLAIN_OBJECTIVES, deadlines=True, most_machines=3),
    "bounded-makespan": partial(counted, objectives=["makespan"], oven=holds_some),
    "deferred-batches": total_completion,
    "distinct-times": partial(total_completion, most_times=10, capacity_at_scale=12),
    "few-batches-sum": partial(counted, objectives=SUMS, oven=opens_rarely, deadlines=True),
    "few-batches-max": partial(counted, objectives=MAXIMA, oven=opens_rarely, deadlines=True),
    "spt": partial(classical, objectives=COMPLETION, equal_weights=True, most_machines=3),
    "wspt": partial(classical, objectives=[*COMPLETION, *COMPLETION[1:] * 3]),
    "edd": partial(classical, objectives=["max-lateness"]),
    "lawler-rule": partial(classical, objectives=[*MAXIMA, "max-cost"], deadlines=True),
    "moore-hodgson": partial(classical, objectives=TARDY, equal_weights=True),
    "lawler-moore": partial(classical, objectives=[*TARDY, *TARDY[1:] * 3]),
    "lawler-decomposition": partial(
        classical, objectives=["total-tardiness", "weighted-tardiness"], equal_weights=True
    ),
}

DOMAINS: dict[str, Domain] = {f"batch-machine/{name}": domain for name, domain in _DEDICATED.items()}
