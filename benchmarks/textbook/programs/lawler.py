"""Lawler's rule: of the jobs left, the one that is cheapest in last place goes last."""


def f(job, t):
    value = 0
    for time, cost in job["cost"]:
        if time <= t:
            value = cost
    return value


def solve(instance):
    left = list(instance["jobs"])
    t = sum(job["processing_time"] for job in left)
    order = []
    worst = 0
    while len(left) > 0:
        last = min(left, key=lambda job: f(job, t))
        worst = max(worst, f(last, t))
        order.insert(0, last["id"])
        left.remove(last)
        t -= last["processing_time"]
    return {"order": order, "objective": worst}
