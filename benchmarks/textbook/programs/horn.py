"""Horn's rule for unit jobs on parallel machines: at each time, run the released jobs that are due first."""

import heapq


def solve(instance):
    jobs = sorted((job["release_date"], job["due_date"]) for job in instance["jobs"])
    ready = []
    lateness = []
    t = 0
    while jobs or ready:
        if not ready:
            t = max(t, jobs[0][0])
        while jobs and jobs[0][0] <= t:
            heapq.heappush(ready, jobs.pop(0)[1])
        t += 1
        for _ in range(min(instance["machines"], len(ready))):
            lateness.append(t - heapq.heappop(ready))
    return max(lateness)
