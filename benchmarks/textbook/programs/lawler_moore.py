"""Lawler and Moore: the heaviest set of jobs on time, for each total length."""


def solve(instance):
    jobs = sorted(instance["jobs"], key=lambda job: job["due_date"])
    heaviest = {0: 0}
    for job in jobs:
        for t, weight in list(heaviest.items()):
            end = t + job["processing_time"]
            if end <= job["due_date"] and weight + job["weight"] > heaviest.get(end, -1):
                heaviest[end] = weight + job["weight"]
    return {"objective": sum(job["weight"] for job in jobs) - max(heaviest.values())}
