"""Bagchi, Chang and Sullivan's positional weights, for a due date that leaves room for the early jobs."""


def solve(instance):
    jobs = instance["jobs"]
    alpha = jobs[0]["earliness_weight"]
    beta = jobs[0]["tardiness_weight"]
    early = []
    tardy = []
    for job in sorted(jobs, key=lambda job: -job["processing_time"]):
        if alpha * len(early) < beta * (len(tardy) + 1):
            early.append(job)
        else:
            tardy.insert(0, job)
    t = instance["due_date"] - sum(job["processing_time"] for job in early)
    if t < 0:
        return {"status": "skipped"}
    rows = []
    for job in early + tardy:
        rows.append({"job": job["id"], "start": t, "end": t + job["processing_time"]})
        t += job["processing_time"]
    lateness = [row["end"] - instance["due_date"] for row in rows]
    return {"objective": sum(max(-alpha * late, beta * late) for late in lateness), "schedule": rows}
