"""Any instance, by the engine: as many copies of one machine's path."""

from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.copies import search_copies
from dp_solvers.engine.grid import affordable_arcs
from dp_solvers.engine.sketch import items_along
from dp_solvers.kernel import Ints
from dp_solvers.parallel_setup import heuristic
from dp_solvers.parallel_setup.arcs import arc_count, arcs_of
from sched_problems import Answer, Options, Schedule
from sched_problems.parallel_setup import ParallelSetup, Row, back_to_back


def solve(instance: ParallelSetup, options: Options) -> Answer:
    bracket = Bracket(instance, options)
    if bracket.schedule is None:
        bracket.offer(heuristic.solve(instance, effort=0).schedule)
    if arc_count(instance) <= affordable_arcs(bracket):
        search_paths(instance, bracket)
    return bracket.answer()


def search_paths(instance: ParallelSetup, bracket: Bracket) -> None:
    """Narrow the bracket until it is closed, or time or memory runs out."""
    arcs, families = arcs_of(instance), instance.families

    def schedule_of(paths: list[Ints]) -> Schedule[Row]:
        machines = ([(families[run[0]], len(run)) for run in items_along(arcs, path)[::-1]] for path in paths)
        splits = instance.allow_splitting
        return back_to_back([(f, count if splits else f.job_count) for f, count in runs] for runs in machines)

    search_copies(arcs, bracket, schedule_of)
