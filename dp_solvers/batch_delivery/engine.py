"""Any instance, by the engine's paths. A few jobs with long times go to the recurrence over `sets`."""

from dp_solvers.batch_delivery import local_search, sets
from dp_solvers.batch_delivery.arcs import Deliveries, arc_count, coarsened
from dp_solvers.batch_delivery.layout import laid_out
from dp_solvers.batch_delivery.lot_sizing import best_plan, schedule_in_order
from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.copies import ANY_WIDTH, BRIEF_WIDTH, search_copies
from dp_solvers.engine.grid import FEW_ARCS, finest_unit
from dp_solvers.engine.sketch import items_along
from dp_solvers.kernel import Ints
from sched_problems import Answer, Options, Schedule
from sched_problems.batch_delivery import BatchDelivery, Row

JOBS_PER_SECOND = 20_000
"""What the first schedule's descent may price for each second of the limit, which is a small part of it."""
FEW_JOBS = 12
"""Up to here any first schedule will do, and a poor one leaves the search's own work open to checking."""


def solve(instance: BatchDelivery, options: Options) -> Answer:
    if instance.fixed_sequence:
        plan = best_plan(instance, instance.jobs)
        return Answer.optimal(laid_out(instance, plan.batches, plan.lead), plan.cost)
    bracket = Bracket(instance, options)
    if bracket.schedule is None:
        count = instance.job_count
        allowance = min(30 * count**2, local_search.ALLOWANCE, JOBS_PER_SECOND * bracket.seconds_left())
        bracket.offer(local_search.solve(instance, int(allowance) if count > FEW_JOBS else 0).schedule)
    if instance.job_count <= sets.MOST_JOBS:
        if arc_count(instance) <= 3 * FEW_ARCS:
            search_paths(instance, 1, BRIEF_WIDTH, bracket)
        sets.search(instance, bracket)
    elif unit := _unit_of(instance, bracket):
        search_paths(instance, unit, ANY_WIDTH, bracket)
    return bracket.answer()


def _unit_of(instance: BatchDelivery, bracket: Bracket) -> int | None:
    lengths = [job.processing_time for job in instance.jobs]
    return finest_unit(lambda unit: arc_count(coarsened(instance, unit)), lengths, instance.length, bracket)


def search_paths(instance: BatchDelivery, unit: int, widest: int, bracket: Bracket) -> None:
    """Narrow the bracket on a grid of `unit`, by sweeps no wider than `widest`."""
    arcs = Deliveries(coarsened(instance, unit)).arcs(unit)

    def schedule_of(paths: list[Ints]) -> Schedule[Row]:
        return schedule_in_order(instance, [instance.jobs[job] for (job,) in items_along(arcs, *paths)])

    search_copies(arcs, bracket, schedule_of, widest=widest)
