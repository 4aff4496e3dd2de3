"""Bartholdi's rule for the makespan of an oven: full batches, longest jobs first."""


def solve(instance):
    b = instance["capacity"]
    p = [job["processing_time"] for job in instance["jobs"]]
    order = sorted(range(len(p)), key=lambda j: p[j], reverse=True)
    return {"batches": [order[k : k + b] for k in range(0, len(p), b)]}
