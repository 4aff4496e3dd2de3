"""Branch and bound for total completion time with release dates, bounded by the preemptive optimum."""

import heapq


def srpt(jobs, t):
    total = 0
    ready = []
    i = 0
    while i < len(jobs) or ready:
        if not ready:
            t = max(t, jobs[i][0])
        while i < len(jobs) and jobs[i][0] <= t:
            heapq.heappush(ready, jobs[i][1])
            i += 1
        rest = heapq.heappop(ready)
        if i < len(jobs) and t + rest > jobs[i][0]:
            heapq.heappush(ready, rest - (jobs[i][0] - t))
            t = jobs[i][0]
        else:
            t += rest
            total += t
    return total


def solve(instance):
    jobs = sorted((job["release_date"], job["processing_time"], job["id"]) for job in instance["jobs"])
    best = {"objective": float("inf")}

    def search(left, t, cost, order):
        if not left:
            best.update(objective=cost, order=order)
            return
        first_end = min(max(t, r) + p for r, p, _ in left)
        children = []
        for k, (r, p, name) in enumerate(left):
            if r < first_end:
                end = max(t, r) + p
                rest = left[:k] + left[k + 1 :]
                children.append((cost + end + srpt(rest, end), end, name, rest))
        for bound, end, name, rest in sorted(children):
            if bound < best["objective"]:
                search(rest, end, cost + end, [*order, name])

    search(jobs, 0, 0, [])
    return best
