"""Lawler's decomposition for total tardiness: the longest job splits the others by due date."""

from functools import cache


def solve(instance):
    jobs = sorted((job["due_date"], job["processing_time"]) for job in instance["jobs"])
    d = [job[0] for job in jobs]
    p = [job[1] for job in jobs]

    @cache
    def best(subset, t):
        if len(subset) == 0:
            return 0
        k = max(range(len(subset)), key=lambda i: (p[subset[i]], i))
        values = []
        for last in range(k, len(subset)):
            before = subset[:k] + subset[k + 1 : last + 1]
            end = t + sum(p[j] for j in before) + p[subset[k]]
            values.append(best(before, t) + max(0, end - d[subset[k]]) + best(subset[last + 1 :], end))
        return min(values)

    return best(tuple(range(len(jobs))), 0)
