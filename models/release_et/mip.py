"""`release-et` as a time-indexed MIP: a binary for each job and each time at which it may end."""

from models.entry import solver_for
from models.mip_adapter import Formulation, total
from models.release_et.horizon import window
from models.time_indexed import Activity, one_at_a_time
from sched_problems import Schedule
from sched_problems.release_et import ReleaseET, Row, ending_at
from sched_problems.weights import deviation_cost


def formulate(instance: ReleaseET, start: Schedule[Row] | None = None) -> Formulation:
    mip = Formulation()
    first, last = window(instance)
    runs, costs = {}, []
    for j, job in enumerate(instance.jobs):
        earliest = max(first, job.release_date) + job.processing_time
        run = runs[job.id] = Activity(mip, f"job_{j}", job.processing_time, earliest, last)
        due_date = instance.due_date_of(job)
        costs += [deviation_cost(job, end, due_date) * ends for end, ends in run.ends_at.items()]
    one_at_a_time(mip, list(runs.values()), first, last)
    mip.minimise(total(costs))
    for row in start.rows if start else ():
        runs[row.job].suggest(row.end)
    mip.read = lambda value: ending_at(instance.jobs, (run.end(value) for run in runs.values()))
    return mip


solve = solver_for(formulate)
