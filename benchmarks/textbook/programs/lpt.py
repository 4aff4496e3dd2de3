"""Graham's LPT rule, which is within 4/3 of the least makespan."""


def solve(instance):
    m = instance["machines"]
    p = [job["processing_time"] for job in instance["jobs"]]
    load = [0] * m
    machines = [[] for _ in range(m)]
    for j in sorted(range(len(p)), key=lambda j: -p[j]):
        i = load.index(min(load))
        machines[i].append(j)
        load[i] += p[j]
    return {"machines": machines, "objective": max(load)}
