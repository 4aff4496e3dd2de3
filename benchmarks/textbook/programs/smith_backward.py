"""Smith's backward rule: of the jobs whose deadlines allow it, the longest goes last."""


def solve(instance):
    jobs = instance["jobs"]
    left = set(range(len(jobs)))
    t = sum(job["processing_time"] for job in jobs)
    order = []
    while left:
        allowed = [j for j in left if jobs[j]["deadline"] >= t]
        if not allowed:
            return {"status": "infeasible"}
        last = max(allowed, key=lambda j: jobs[j]["processing_time"])
        left.remove(last)
        order.append(last + 1)
        t -= jobs[last]["processing_time"]
    return order[::-1]
