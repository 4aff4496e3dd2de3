"""Sums of costs on several machines that run jobs singly: copies of one machine's path, swept together.

That is the better search where the true unit of time is affordable. Ovens, jobs that can be put off and long
times are left to the dynamic program over sets on real times, which serves any number of machines.
A few jobs that are released together have the `partition` to fall back on.
"""

from math import gcd

from msgspec import structs

from dp_solvers.batch_machine.machines import partition
from dp_solvers.batch_machine.machines.arcs import Lanes
from dp_solvers.batch_machine.sums import Sums
from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.copies import ANY_WIDTH, BRIEF_WIDTH, search_copies
from dp_solvers.engine.grid import ARCS_PER_JOB, affordable_arcs
from dp_solvers.engine.sketch import items_along
from dp_solvers.kernel import Ints
from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Row, earliest

ARCS_PER_SQUARE = 2_000
"""With more arcs than this for each pair of jobs, a coarse grid is quicker."""
FEW_JOBS = 20
"""So few have so few sets that wide sweeps do not pay."""


def search(instance: BatchMachine, bracket: Bracket) -> None:
    """Narrow the bracket until it is closed or time or memory runs out, if the instance is of this kind."""
    count = instance.job_count
    if bracket.is_over() or count * ARCS_PER_JOB > affordable_arcs(bracket):
        return
    sums = Sums(instance)
    if sums.is_oven:
        return
    if not sums.put_off:
        _sweep(sums, bracket)
    is_released_together = len({job.release_date for job in instance.jobs}) == 1
    if is_released_together and count <= partition.MOST_JOBS and not bracket.is_over():
        partition.search(instance, bracket)


def _sweep(sums: Sums, bracket: Bracket) -> None:
    instance, count = sums.instance, len(sums.jobs)
    lanes = Lanes(structs.replace(instance, jobs=tuple(sums.jobs)), gcd(*sums.times) or 1)
    if lanes.arc_count > min(affordable_arcs(bracket), ARCS_PER_SQUARE * count**2):
        return
    arcs = lanes.arcs()

    def schedule_of(paths: list[Ints]) -> Schedule[Row]:
        return earliest([[sums.jobs[job]] for (job,) in items_along(arcs, path)] for path in paths)

    prices = None if bracket.schedule is None else sums.first_prices(bracket.schedule)
    widest = BRIEF_WIDTH if count <= FEW_JOBS else ANY_WIDTH
    search_copies(arcs, bracket, schedule_of, prices, widest, lanes.timeline(arcs))
