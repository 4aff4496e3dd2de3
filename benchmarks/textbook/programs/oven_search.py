"""Makespan of an oven with sizes: each job, longest first, joins a batch or opens one."""


def solve(instance):
    capacity = instance["capacity"]
    jobs = sorted(((job["processing_time"], job["size"]) for job in instance["jobs"]), reverse=True)
    best = sum(p for p, _ in jobs)

    def search(k, rooms, cost):
        nonlocal best
        if k == len(jobs):
            best = min(best, cost)
            return
        overflow = sum(size for _, size in jobs[k:]) - sum(rooms)
        if cost + max(0, (overflow + capacity - 1) // capacity) * jobs[-1][0] >= best:
            return
        p, size = jobs[k]
        for room in set(rooms):
            if size <= room:
                i = rooms.index(room)
                search(k + 1, [*rooms[:i], room - size, *rooms[i + 1 :]], cost)
        search(k + 1, [*rooms, capacity - size], cost + p)

    search(0, [], 0)
    return best
