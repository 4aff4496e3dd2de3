"""Weighted tardy jobs of unit length: heaviest first, each into the latest free slot by its due date."""


def solve(instance):
    jobs = sorted(instance["jobs"], key=lambda job: -job["weight"])
    taken = [False] * (len(jobs) + 1)
    lost = 0
    for job in jobs:
        slot = min(job["due_date"], len(jobs))
        while slot >= 1 and taken[slot]:
            slot -= 1
        if slot >= 1:
            taken[slot] = True
        else:
            lost += job["weight"]
    return lost
