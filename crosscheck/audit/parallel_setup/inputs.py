"""The inputs on which the paper's statements are tested. All jobs have one processing time."""

from msgspec import structs

from crosscheck.audit.parallel_setup.as_printed import Machines
from crosscheck.audit.parallel_setup.enumeration import in_order
from crosscheck.generation.draw import Domain, Draw
from crosscheck.problems.parallel_setup.strategies import constant, instances
from sched_problems.parallel_setup import Family, ParallelSetup


def is_admitted(instance: ParallelSetup) -> bool:
    """Positive times, and at least as many families as machines, of which there are several."""
    is_positive = all(family.setup_time and family.processing_time for family in instance.families)
    return is_positive and 2 <= instance.machines <= len(instance.families)


def on_few_machines(domain: Domain) -> Domain:
    """Two or three, so that every schedule can be listed."""
    return lambda draw: structs.replace(domain(draw), machines=draw.integer(2, 3))


def identical(draw: Draw) -> ParallelSetup:
    """Section 3: a common setup time s and processing time p, both positive."""
    instance = instances(draw, constant(draw.times(1)), constant(draw.times(1)))
    return structs.replace(instance, machines=draw.integer(2, 5))


def family_for_each_machine(draw: Draw) -> ParallelSetup:
    """As `identical`, but with no machine left empty by the dealing."""
    setup, length, machines = draw.integer(1, 3), draw.integer(1, 3), draw.integer(2, 4)
    counts = draw.some(lambda: draw.integer(1, 6), machines, machines + 2)
    families = tuple(Family(f"F{number}", setup, count, length) for number, count in enumerate(counts, 1))
    return ParallelSetup(machines=machines, families=families)


def with_any_schedule(domain: Domain) -> Domain:
    """An instance, and one of its schedules that obey relation (1)."""

    def drawn(draw: Draw) -> tuple[ParallelSetup, Machines]:
        instance = on_few_machines(domain)(draw)
        return instance, draw.choice(list(in_order(instance)))

    return drawn
