"""`group-et` in CP-SAT: an interval for each job, inside an interval for its group."""

from models.cpsat_adapter import Formulation, Value
from models.cpsat_deviation import minimise_deviation
from models.cpsat_times import possible_ends
from models.entry import solver_for
from models.group_et.horizon import window
from sched_problems import Schedule
from sched_problems.group_et import GroupET, Row


def formulate(instance: GroupET, start: Schedule[Row] | None = None) -> Formulation:
    cp = Formulation()
    model = cp.model
    # Time is counted from the due date.
    first, last = (time - instance.due_date for time in window(instance))
    lengths = [job.processing_time for job in instance.jobs] + [group.setup_time for group in instance.groups]
    times = possible_ends([0, -instance.due_date], lengths, first, last)
    ends, spans, blocks = {}, [], []
    for g, group in enumerate(instance.groups):
        opens = model.new_int_var_from_domain(times, f"opens_{g}")
        closes = model.new_int_var_from_domain(times, f"closes_{g}")
        length = model.new_int_var(group.length, last - first, f"length_{g}")
        spans.append((opens, closes))
        blocks.append(model.new_interval_var(opens, length, closes, f"group_{g}"))
        intervals = []
        for j, job in enumerate(group.jobs):
            time = job.processing_time
            end = ends[job.id] = model.new_int_var_from_domain(times, f"end_{g}_{j}")
            intervals.append(model.new_fixed_size_interval_var(end - time, time, f"job_{g}_{j}"))
            model.add(end - time >= opens + group.setup_time)
            model.add(end <= closes)
        model.add_no_overlap(intervals)
    model.add_no_overlap(blocks)
    minimise_deviation(cp, instance.jobs, list(ends.values()), [0] * len(ends), last)
    for row in start.rows if start else ():
        model.add_hint(ends[row.job], row.end - instance.due_date)

    def read(value: Value) -> Schedule[Row]:
        runs = []
        for group, span in zip(instance.groups, spans):
            timed = [(value(ends[job.id]) + instance.due_date, job) for job in group.jobs]
            rows = [Row(job.id, group.id, end - job.processing_time, end) for end, job in timed]
            place = value(span[0]), value(span[1])
            runs.append((place, sorted(rows, key=lambda row: (row.start, row.end))))
        return Schedule(tuple(row for _, rows in sorted(runs, key=lambda run: run[0]) for row in rows))

    cp.read = read
    return cp


solve = solver_for(formulate)
