"""Moore and Hodgson: go through the jobs by due date, and drop the longest whenever one is late."""

import heapq


def solve(instance):
    jobs = sorted(instance["jobs"], key=lambda job: job["due_date"])
    kept = []
    t = 0
    for job in jobs:
        heapq.heappush(kept, -job["processing_time"])
        t += job["processing_time"]
        if t > job["due_date"]:
            t += heapq.heappop(kept)
    return len(jobs) - len(kept)
