"""Weighted completion time on two machines: in Smith's order, the state is the first machine's load."""


def solve(instance):
    jobs = sorted(instance["jobs"], key=lambda job: job["processing_time"] / job["weight"])
    cost = {0: 0}
    total = 0
    for job in jobs:
        p = job["processing_time"]
        w = job["weight"]
        total += p
        following = {}
        for load, value in cost.items():
            for state, end in ((load + p, load + p), (load, total - load)):
                if state not in following or value + w * end < following[state]:
                    following[state] = value + w * end
        cost = following
    return min(cost.values())
