"""Hall, Kubiak and Sethi: a best schedule is V-shaped, and starts at 0 or has a job end at the due date."""


def keep(table, key, value):
    if key not in table or value < table[key]:
        table[key] = value


def solve(instance):
    d = instance["due_date"]
    times = sorted(job["processing_time"] for job in instance["jobs"])
    outward = {0: 0}
    total = 0
    for p in times:
        following = {}
        for early, cost in outward.items():
            if early + p <= d:
                keep(following, early + p, cost + early)
            keep(following, early, cost + total - early + p)
        outward = following
        total += p
    inward = {0: 0}
    for p in reversed(times):
        following = {}
        for front, cost in inward.items():
            keep(following, front + p, cost + abs(front + p - d))
            keep(following, front, cost + abs(front + total - d))
        inward = following
        total -= p
    return min(min(outward.values()), min(inward.values()))
