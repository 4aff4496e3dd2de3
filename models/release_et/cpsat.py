"""`release-et` in CP-SAT: an interval for each job, and no two overlap."""

from models.cpsat_adapter import Formulation
from models.cpsat_deviation import minimise_deviation
from models.entry import solver_for
from models.release_et.horizon import window
from sched_problems import Schedule
from sched_problems.release_et import ReleaseET, Row, ending_at


def formulate(instance: ReleaseET, start: Schedule[Row] | None = None) -> Formulation:
    cp = Formulation()
    model, dates = cp.model, [instance.due_date_of(job) for job in instance.jobs]
    origin = min(dates)  # time is counted from here
    first, last = window(instance)
    ends, intervals = {}, []
    for j, job in enumerate(instance.jobs):
        length = job.processing_time
        least, most = max(first, job.release_date) + length - origin, last - origin
        end = ends[job.id] = model.new_int_var(least, most, f"end_{j}")
        intervals.append(model.new_fixed_size_interval_var(end - length, length, f"job_{j}"))
    model.add_no_overlap(intervals)
    reach = max(last - origin, max(dates) - first)
    minimise_deviation(cp, instance.jobs, list(ends.values()), [date - origin for date in dates], reach)
    for row in start.rows if start else ():
        model.add_hint(ends[row.job], row.end - origin)
    cp.read = lambda value: ending_at(instance.jobs, (origin + value(end) for end in ends.values()))
    return cp


solve = solver_for(formulate)
