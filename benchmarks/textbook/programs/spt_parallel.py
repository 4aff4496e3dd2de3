"""Total completion time on parallel machines: deal the jobs out, shortest first."""


def solve(instance):
    m = instance["machines"]
    jobs = sorted(instance["jobs"], key=lambda job: job["processing_time"])
    machines = [[] for _ in range(m)]
    for k in range(len(jobs)):
        machines[k % m].append(jobs[k]["id"])
    return {"machines": machines}
