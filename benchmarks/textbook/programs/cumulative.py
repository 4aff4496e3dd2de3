"""Makespan on parallel machines with release dates and deadlines in CP-SAT, as one cumulative resource."""

from ortools.sat.python import cp_model


def solve(instance):
    jobs = instance["jobs"]
    horizon = max(job["deadline"] for job in jobs)
    model = cp_model.CpModel()
    makespan = model.new_int_var(0, horizon, "makespan")
    intervals = []
    for job in jobs:
        start = model.new_int_var(0, horizon, "start")
        end = start + job["processing_time"]
        intervals.append(model.new_fixed_size_interval_var(start, job["processing_time"], "job"))
        model.add(start >= job["release_date"])
        model.add(end <= job["deadline"])
        model.add(makespan >= end)
    model.add_cumulative(intervals, [1] * len(jobs), instance["machines"])
    model.minimize(makespan)
    return model
