"""Weighted tardiness with release dates: a beam gives an upper bound, which prunes an exact pass."""


def bound(jobs, done, t):
    return sum(w * max(0, max(t, r) + p - d) for j, (r, p, w, d) in enumerate(jobs) if not done >> j & 1)


def sweep(jobs, limit, width):
    labels = [(0, 0, 0, 0)]
    for _ in jobs:
        children = []
        for _, t, cost, done in labels:
            for j, (r, p, w, d) in enumerate(jobs):
                if not done >> j & 1:
                    end = max(t, r) + p
                    children.append((done | 1 << j, end, cost + w * max(0, end - d)))
        labels = []
        cheapest = {}
        for done, t, cost in sorted(children):
            if done in cheapest and cheapest[done] <= cost:
                continue
            cheapest[done] = cost
            estimate = cost + bound(jobs, done, t)
            if estimate < limit:
                labels.append((estimate, t, cost, done))
        labels = sorted(labels)[:width]
    return labels[0][0] if labels else limit


def solve(instance):
    jobs = [(j["release_date"], j["processing_time"], j["weight"], j["due_date"]) for j in instance["jobs"]]
    upper = sweep(jobs, float("inf"), 5)
    return sweep(jobs, upper, None)
