"""Weighted tardy jobs in PuLP: in due-date order, a big M frees each tardy job from its due date."""

import pulp


def solve(instance):
    jobs = sorted(instance["jobs"], key=lambda job: job["due_date"])
    big = sum(job["processing_time"] for job in jobs)
    model = pulp.LpProblem("tardy", pulp.LpMinimize)
    tardy = [model.add_variable(f"u{j}", cat="Binary") for j in range(len(jobs))]
    model += pulp.lpSum(job["weight"] * tardy[j] for j, job in enumerate(jobs))
    for j, job in enumerate(jobs):
        load = pulp.lpSum(jobs[i]["processing_time"] * (1 - tardy[i]) for i in range(j + 1))
        model += load <= job["due_date"] + big * tardy[j]
    return model
