"""Maximum lateness in an unbounded oven: put each first batch before the best schedule of the longer jobs."""


def solve(instance):
    jobs = sorted((job["processing_time"], job["due_date"]) for job in instance["jobs"])
    n = len(jobs)
    lateness = [float("inf")] * n + [float("-inf")]
    for j in reversed(range(n)):
        due = jobs[j][1]
        for k in range(j, n):
            due = min(due, jobs[k][1])
            p = jobs[k][0]
            lateness[j] = min(lateness[j], max(lateness[k + 1] + p, p - due))
    return lateness[0]
