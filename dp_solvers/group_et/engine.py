"""Any instance, by the engine's paths. A few jobs with long times go to the recurrence over `sets`."""

from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.copies import ANY_WIDTH, BRIEF_WIDTH, search_copies
from dp_solvers.engine.grid import FEW_ARCS, finest_unit
from dp_solvers.engine.sketch import items_along
from dp_solvers.group_et import heuristic, sets
from dp_solvers.group_et.arcs import arc_count, arcs_of, coarsened
from dp_solvers.group_et.timing import schedule_in_order
from dp_solvers.kernel import Ints
from sched_problems import Answer, Options, Schedule
from sched_problems.group_et import GroupET, Row


def solve(instance: GroupET, options: Options) -> Answer:
    bracket = Bracket(instance, options)
    if bracket.schedule is None:
        bracket.offer(heuristic.solve(instance, work=0).schedule)
    if instance.job_count <= sets.MOST_JOBS:
        if arc_count(instance) <= FEW_ARCS:
            search_paths(instance, 1, BRIEF_WIDTH, bracket)
        sets.search(instance, bracket)
    elif unit := _unit_of(instance, bracket):
        search_paths(instance, unit, ANY_WIDTH, bracket)
    return bracket.answer()


def _unit_of(instance: GroupET, bracket: Bracket) -> int | None:
    lengths = [*(job.processing_time for job in instance.jobs), *(g.setup_time for g in instance.groups)]
    return finest_unit(lambda unit: arc_count(coarsened(instance, unit)), lengths, instance.length, bracket)


def search_paths(instance: GroupET, unit: int, widest: int, bracket: Bracket) -> None:
    """Narrow the bracket on a grid of `unit`, by sweeps no wider than `widest`."""
    arcs, count = arcs_of(coarsened(instance, unit), unit), instance.job_count

    def schedule_of(paths: list[Ints]) -> Schedule[Row]:
        return schedule_in_order(
            instance, (j for items in items_along(arcs, *paths) for j in items if j < count)
        )

    search_copies(arcs, bracket, schedule_of, widest=widest)
