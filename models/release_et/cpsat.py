"""`release-et` in CP-SAT: an interval for each job, and no two overlap."""

from collections.abc import Sequence

from ortools.sat.python.cp_model import LinearExprT

from models.cpsat_adapter import PLAIN_SEARCH, Formulation
from models.cpsat_deviation import Deviations, minimise_deviation
from models.cpsat_sequence import order_in_pairs
from models.cpsat_times import from_time, possible_ends
from models.entry import solver_for
from models.release_et.horizon import window
from models.rules import MOST_ORDERED_JOBS
from sched_problems import Schedule
from sched_problems.release_et import ReleaseET, Row, ending_at


def formulate(instance: ReleaseET, start: Schedule[Row] | None = None) -> Formulation:
    cp = Formulation()
    model, jobs = cp.model, instance.jobs
    origin = min(map(instance.due_date_of, jobs))  # time is counted from here
    first, last = (time - origin for time in window(instance))
    dates = [instance.due_date_of(job) - origin for job in jobs]
    releases = [job.release_date - origin for job in jobs]
    times = possible_ends(dates + releases, (job.processing_time for job in jobs), first, last)
    ends, intervals = {}, []
    for j, (job, release) in enumerate(zip(jobs, releases)):
        length = job.processing_time
        domain = from_time(times, max(first, release) + length)
        end = ends[job.id] = model.new_int_var_from_domain(domain, f"end_{j}")
        intervals.append(model.new_fixed_size_interval_var(end - length, length, f"job_{j}"))
    model.add_no_overlap(intervals)
    deviations = minimise_deviation(cp, jobs, list(ends.values()), dates, max(last, max(dates) - first))
    if any(dates) and len(jobs) <= MOST_ORDERED_JOBS:
        _count_the_clashes(cp, instance, [end + origin for end in ends.values()], deviations)
    for row in start.rows if start else ():
        model.add_hint(ends[row.job], row.end - origin)
    cp.read = lambda value: ending_at(jobs, (origin + value(end) for end in ends.values()))
    return cp


def _count_the_clashes(
    cp: Formulation, instance: ReleaseET, ends: Sequence[LinearExprT], deviations: Deviations
) -> None:
    """If j follows i and cannot fit between their due dates, i is early or j is tardy by the difference."""
    jobs = instance.jobs
    for (i, j), holds in order_in_pairs(cp.model, jobs, ends, machines=1).items():
        clash = instance.due_date_of(jobs[i]) + jobs[j].processing_time - instance.due_date_of(jobs[j])
        if clash > 0:
            cp.model.add(deviations.earliness[i] + deviations.tardiness[j] >= clash * holds)
    cp.parameters.update(PLAIN_SEARCH)


solve = solver_for(formulate)
