"""Any instance, by the engine."""

from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.search import search
from dp_solvers.release_et import heuristic
from dp_solvers.release_et.arcs import Paths
from sched_problems import Answer, Options
from sched_problems.release_et import ReleaseET


def solve(instance: ReleaseET, options: Options) -> Answer:
    bracket = Bracket(instance, options)
    if bracket.schedule is None:
        effort = min(heuristic.EFFORT, 3 * instance.job_count**2, 2e5 * bracket.seconds_left())
        bracket.offer(heuristic.solve(instance, int(effort) if instance.job_count > 12 else 0).schedule)
    search(Paths(instance), bracket)
    return bracket.answer()
