"""Manne's disjunctive model in PuLP, for maximum lateness with release dates."""

import pulp


def solve(instance):
    r = [job["release_date"] for job in instance["jobs"]]
    p = [job["processing_time"] for job in instance["jobs"]]
    d = [job["due_date"] for job in instance["jobs"]]
    big = max(r) + sum(p)
    model = pulp.LpProblem("lateness", pulp.LpMinimize)
    start = [model.add_variable(f"s{j}", r[j]) for j in range(len(p))]
    lateness = model.add_variable("L")
    model += lateness
    for j in range(len(p)):
        model += lateness >= start[j] + p[j] - d[j]
        for i in range(j):
            before = model.add_variable(f"y{i}_{j}", cat="Binary")
            model += start[i] + p[i] <= start[j] + big * (1 - before)
            model += start[j] + p[j] <= start[i] + big * before
    return model
