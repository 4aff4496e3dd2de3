"""Carlier's branch and bound. A due date d becomes the tail D - d."""


def schrage(r, p, q):
    left = list(range(len(p)))
    t = 0
    order = []
    start = {}
    while left:
        t = max(t, min(r[j] for j in left))
        j = max((j for j in left if r[j] <= t), key=lambda j: q[j])
        left.remove(j)
        order.append(j)
        start[j] = t
        t += p[j]
    return order, start


def h(jobs, r, p, q):
    return min(r[j] for j in jobs) + sum(p[j] for j in jobs) + min(q[j] for j in jobs)


def branch(r, p, q, best):
    order, start = schrage(r, p, q)
    value = max(start[j] + p[j] + q[j] for j in order)
    best = min(best, value)
    b = max(k for k, j in enumerate(order) if start[j] + p[j] + q[j] == value)
    a = b
    while a > 0 and start[order[a - 1]] + p[order[a - 1]] == start[order[a]]:
        a -= 1
    c = b - 1
    while c >= a and q[order[c]] >= q[order[b]]:
        c -= 1
    if c < a:
        return best
    block = order[c + 1 : b + 1]
    job = order[c]
    length = sum(p[j] for j in block)
    later = list(r)
    later[job] = max(r[job], min(r[j] for j in block) + length)
    if max(h(block, r, p, q), h([*block, job], later, p, q)) < best:
        best = branch(later, p, q, best)
    longer = list(q)
    longer[job] = max(q[job], q[order[b]] + length)
    if max(h(block, r, p, q), h([*block, job], r, p, longer)) < best:
        best = branch(r, p, longer, best)
    return best


def solve(instance):
    jobs = instance["jobs"]
    latest = max(job["due_date"] for job in jobs)
    r = [job["release_date"] for job in jobs]
    p = [job["processing_time"] for job in jobs]
    q = [latest - job["due_date"] for job in jobs]
    return branch(r, p, q, float("inf")) - latest
