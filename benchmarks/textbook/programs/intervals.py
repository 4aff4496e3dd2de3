"""Earliness and tardiness with release dates in CP-SAT, with an interval for each job."""

from ortools.sat.python import cp_model


def solve(instance):
    jobs = instance["jobs"]
    horizon = max(max(job["due_date"], job["release_date"]) for job in jobs)
    horizon += sum(job["processing_time"] for job in jobs)
    model = cp_model.CpModel()
    intervals = []
    cost = 0
    for job in jobs:
        p = job["processing_time"]
        start = model.new_int_var(job["release_date"], horizon - p, "start")
        early = model.new_int_var(0, horizon, "early")
        tardy = model.new_int_var(0, horizon, "tardy")
        intervals.append(model.new_fixed_size_interval_var(start, p, "job"))
        model.add(start + p + early - tardy == job["due_date"])
        cost += job["earliness_weight"] * early + job["tardiness_weight"] * tardy
    model.add_no_overlap(intervals)
    model.minimize(cost)
    return model
