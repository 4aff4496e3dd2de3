"""The inputs on which the paper's statements are tested."""

from collections.abc import Callable

from crosscheck.generation.draw import Domain, Draw, Scale
from crosscheck.problems.group_et import strategies
from crosscheck.problems.group_et.strategies import Weights
from sched_problems.group_et import Group, GroupET, Job

SMALL = Scale(min_jobs=2, max_jobs=5, max_time=6, max_weight=6, outlier=2)
"""Small enough to list every order at every start."""


def is_admitted(instance: GroupET) -> bool:
    """Two groups or more, and positive data. Setups may all be zero, as in the case of identical jobs."""
    data = [min(job.processing_time, job.earliness_weight, job.tardiness_weight) for job in instance.jobs]
    setups = [group.setup_time for group in instance.groups]
    return len(setups) >= 2 and min(instance.due_date, *data) > 0 and (all(setups) or not any(setups))


def positive(draw: Draw) -> Weights:
    early, tardy = draw.weights(1), draw.weights(1)
    return lambda _: (early(), tardy())


def common(draw: Draw) -> Weights:
    pair = draw.integer(1, 6), draw.integer(1, 6)
    return lambda _: pair


def proportional(least: int, *, by_group: bool = False) -> Callable[[Draw], Weights]:
    """Weights from `least` up, in a ratio r with 0 < r < infinity, as the paper requires."""
    return lambda draw: strategies.scaled(
        draw.integer(1, 3), draw.integer(1, 3), draw.weights(least), by_group
    )


def two_groups(
    dated: Callable[[Draw, tuple[Group, ...]], GroupET], weights: Callable[[Draw], Weights]
) -> Domain:
    """The fewest that the paper allows, with positive times and setups. The second has one job."""

    def domain(draw: Draw) -> GroupET:
        weigh, longest = weights(draw), draw.scale.max_time
        *first, second = (
            Job(str(number), *data)
            for number, data in enumerate(draw.jobs(lambda: (draw.integer(1, longest), *weigh(0))), 1)
        )
        groups = (
            Group(id="G1", setup_time=draw.integer(1, 2), jobs=tuple(first)),
            Group(id="G2", setup_time=draw.integer(1, 2 * longest), jobs=(second,)),
        )
        return dated(draw, groups)

    return domain


def long_setup(draw: Draw) -> GroupET:
    """Groups of one job, with proportional weights and positive data. The first setup is longer than d."""
    due_date, (early, tardy) = draw.integer(1, 8), common(draw)(0)

    def data() -> tuple[int, int, int]:
        return draw.integer(1, 3), draw.integer(1, 4), draw.integer(1, 4)

    groups = tuple(
        Group(
            id=f"G{number}",
            setup_time=setup + (due_date if number == 1 else 0),
            jobs=(Job(str(number), time, early * weight, tardy * weight),),
        )
        for number, (setup, time, weight) in enumerate(draw.jobs(data), 1)
    )
    return GroupET(due_date=due_date, groups=groups)


def plain_jobs(least_time: int) -> Callable[[Draw], GroupET]:
    """One group with no setup, common positive weights and a restricted due date."""

    def domain(draw: Draw) -> GroupET:
        early, tardy = common(draw)(0)
        times = draw.jobs(lambda: draw.integer(least_time, draw.scale.max_time))
        jobs = tuple(Job(str(number), length, early, tardy) for number, length in enumerate(times, 1))
        return GroupET(due_date=draw.integer(0, max(0, sum(times) - 1)), groups=(Group(id="G1", jobs=jobs),))

    return domain


weighted = strategies.domain(strategies.with_any_due_date, positive)
