"""Jackson's earliest due date rule, for maximum tardiness."""


def solve(instance):
    t = 0
    worst = 0
    for job in sorted(instance["jobs"], key=lambda job: job["due_date"]):
        t = t + job["processing_time"]
        if t - job["due_date"] > worst:
            worst = t - job["due_date"]
    return float(worst)
