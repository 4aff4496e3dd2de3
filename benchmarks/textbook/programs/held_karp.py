"""Held and Karp's recursion over sets, for weighted tardiness."""


def solve(instance):
    jobs = [(job["processing_time"], job["weight"], job["due_date"]) for job in instance["jobs"]]
    layer = {0: (0, 0)}
    for _ in jobs:
        following = {}
        for done, (cost, t) in layer.items():
            for j, (p, w, d) in enumerate(jobs):
                if done & (1 << j) == 0:
                    total = cost + w * max(0, t + p - d)
                    key = done | (1 << j)
                    if key not in following or total < following[key][0]:
                        following[key] = (total, t + p)
        layer = following
    return layer[2 ** len(jobs) - 1][0]
