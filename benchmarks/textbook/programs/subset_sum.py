"""Makespan on two machines: the largest load within half the total that some jobs make up."""


def solve(instance):
    times = [job["processing_time"] for job in instance["jobs"]]
    half = sum(times) // 2
    loads = {0}
    for p in times:
        loads = loads | {load + p for load in loads if load + p <= half}
    return sum(times) - max(loads)
