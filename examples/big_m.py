"""Weighted completion time with release dates, 1|r_j|sum wjCj, as a disjunctive MIP in PuLP."""

from itertools import combinations

import pulp


def formulation(jobs, big_m):
    model = pulp.LpProblem("weighted_completion", pulp.LpMinimize)
    ends = [
        model.add_variable(f"end_{j}", job["release_date"] + job["processing_time"])
        for j, job in enumerate(jobs)
    ]
    model += pulp.lpSum(job["weight"] * end for job, end in zip(jobs, ends))
    for i, j in combinations(range(len(jobs)), 2):
        i_first = model.add_variable(f"first_{i}_{j}", 0, 1, pulp.LpInteger)
        model += ends[j] >= ends[i] + jobs[j]["processing_time"] - big_m * (1 - i_first)
        model += ends[i] >= ends[j] + jobs[i]["processing_time"] - big_m * i_first
    return model


def small_m(instance):
    """Wrong: with release dates, a schedule can be longer than its work."""
    jobs = instance["jobs"]
    return formulation(jobs, sum(job["processing_time"] for job in jobs))


def safe_m(instance):
    jobs = instance["jobs"]
    return formulation(
        jobs, sum(job["processing_time"] for job in jobs) + max(job["release_date"] for job in jobs)
    )
