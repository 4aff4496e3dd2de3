"""Weighted completion time in an unbounded oven: batches of consecutive jobs, shortest first."""


def solve(instance):
    jobs = sorted(instance["jobs"], key=lambda job: job["processing_time"])
    n = len(jobs)
    cost = [0] * (n + 1)
    cut = [n] * n
    weight = 0
    for j in range(n - 1, -1, -1):
        weight += jobs[j]["weight"]
        cost[j], cut[j] = min(
            (cost[k] + jobs[k - 1]["processing_time"] * weight, k) for k in range(j + 1, n + 1)
        )
    batches = []
    j = 0
    while j < n:
        batches.append([job["id"] for job in jobs[j : cut[j]]])
        j = cut[j]
    return {"batches": batches, "objective": cost[0]}
