"""The domains of the `batch-machine` searches and of the models that lean on a lemma."""

from functools import partial

from msgspec import structs

from crosscheck.generation.draw import Domain, Draw
from crosscheck.problems.batch_machine.stages import dated, sketches
from crosscheck.problems.batch_machine.strategies import MAXIMA, SUMS, general
from sched_problems.batch_machine import BatchMachine, Objective

ALL_MAXIMA: tuple[Objective, ...] = (*MAXIMA, "max-tardiness")


def one_at_a_time(draw: Draw) -> BatchMachine:
    """Any sum, with every job larger than half the capacity."""
    objective: Objective = "weighted-tardiness" if draw.one_in(3) else draw.choice(SUMS)
    capacity = draw.choice((1, 1, 2, 5))
    drawn = sketches(draw, objective, size=partial(draw.integer, capacity // 2 + 1, capacity))
    return dated(draw, objective, drawn, capacity)


def sized_lateness(draw: Draw, limits_batches: bool = False) -> BatchMachine:
    """Mostly a capacity for a few jobs; sometimes none, or one that a job exceeds."""
    objective: Objective = "makespan" if draw.one_in(3) else "max-lateness"
    drawn = sketches(draw, objective, size=draw.column(0, 10))
    sizes = [sketch.job.size for sketch in drawn]
    largest = max(1, *sizes)
    capacity = max(1, largest - 1) if draw.one_in(20) else draw.integer(largest, 3 * largest)
    max_batches = None
    if limits_batches and draw.one_in(3):
        max_batches = max(1, -(-sum(sizes) // capacity) + draw.choice((0, 0, 1, -1)))
    return dated(draw, objective, drawn, None if draw.one_in(10) else capacity, 1, max_batches)


def any_maximum(draw: Draw, limits_batches: bool = True) -> BatchMachine:
    """Every option and variant, on up to three machines."""
    instance = general(draw, ALL_MAXIMA, families=draw.one_in(4))
    return instance if limits_batches else structs.replace(instance, max_batches=None)


def maximum_with_sizes(draw: Draw) -> BatchMachine:
    """Half are ovens with sizes in tenths, on which the packing bound and the dominances have work to do."""
    if draw.one_in(2):
        return any_maximum(draw)
    objective = draw.choice(ALL_MAXIMA)
    drawn = sketches(draw, objective, size=partial(draw.integer, 1, 7), releases=draw.one_in(2))
    return dated(draw, objective, drawn, 10, draw.choice((1, 1, 2)))


def windows_on_one_machine(draw: Draw) -> BatchMachine:
    objective = draw.choice((*ALL_MAXIMA, "max-lateness", "max-lateness"))
    return dated(draw, objective, sketches(draw, objective, releases=True, deadlines=draw.one_in(3)), 1)


def oven_makespan(draw: Draw, limits_batches: bool = False) -> BatchMachine:
    """Sizes up to a capacity or just past it, sometimes families, and one release date for all."""
    capacity, release = draw.choice((3, 6, 10, 10, 12, 50)), draw.choice((0, 0, 3))
    largest = draw.choice((capacity, capacity, 2 * capacity // 3, 2 * capacity // 3, capacity + 1))
    names = draw.choice(((None,), (None,), (None, "A")))
    drawn = [
        structs.replace(each, job=structs.replace(each.job, release_date=release, family=draw.choice(names)))
        for each in sketches(draw, "makespan", size=partial(draw.integer, draw.choice((0, 1, 2)), largest))
    ]
    needed = max(1, -(-sum(each.job.size for each in drawn) // capacity))
    max_batches = needed + draw.integer(0, 1) if limits_batches and draw.one_in(3) else None
    return dated(draw, "makespan", drawn, capacity, 1, max_batches)


def packing(draw: Draw) -> BatchMachine:
    if draw.one_in(2):
        return oven_makespan(draw)
    return dated(draw, "makespan", sketches(draw, "makespan"), 1, draw.integer(2, 4))


DOMAINS: dict[str, Domain] = {
    "batch-machine/local-search": general,
    "batch-machine/lagrangian": one_at_a_time,
    "batch-machine/branch-and-bound": maximum_with_sizes,
    "batch-machine/carlier": windows_on_one_machine,
    "batch-machine/packing": packing,
    "batch-machine/covering": partial(any_maximum, limits_batches=False),
    "batch-machine/patterns": partial(oven_makespan, limits_batches=True),
    "batch-machine/edd-leaders": partial(sized_lateness, limits_batches=True),
}
