"""Sums of costs on several machines: as many copies of one machine's path."""

from msgspec import structs

from dp_solvers.batch_machine import rules
from dp_solvers.batch_machine.arcs import Paths
from dp_solvers.batch_machine.machines.arcs import Lanes
from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.copies import ANY_WIDTH, search_copies
from dp_solvers.engine.grid import finest_unit
from dp_solvers.kernel import Ints
from sched_problems import InfeasibleSchedule, Schedule, evaluate
from sched_problems.batch_machine import BatchMachine, Row, earliest


def search(instance: BatchMachine, bracket: Bracket, widest: int = ANY_WIDTH) -> None:
    """Narrow the bracket until it is closed, or the arcs, the time or the memory can give no more."""
    jobs, machines = instance.jobs, min(instance.machines, instance.job_count)
    paths: Paths | Lanes
    if rules.why_not_one_job_at_a_time(instance):
        # The argument of `arcs` holds for batches too, whose lengths add up to no more than the jobs'.
        times = [job.processing_time for job in jobs]
        last_start = max(job.release_date for job in jobs) + (sum(times) - max(times)) // machines
        paths = Paths(instance, last_start + max(times))
    else:
        paths = Lanes(instance)
    unit = finest_unit(paths.arc_count, paths.times, paths.span, bracket)
    arcs = paths.arcs(unit) if unit else None
    if arcs is None:
        return

    def schedule_of(solution: list[Ints]) -> Schedule[Row] | None:
        return _if_feasible(instance, earliest(paths.batches(arcs, path) for path in solution))

    search_copies(structs.replace(arcs, copies=machines), bracket, schedule_of, widest=widest)


def _if_feasible(instance: BatchMachine, schedule: Schedule[Row]) -> Schedule[Row] | None:
    """With rounded times or sizes, a path can meet a deadline or a capacity that its schedule does not."""
    try:
        evaluate(instance, schedule)
    except InfeasibleSchedule:
        return None
    return schedule
