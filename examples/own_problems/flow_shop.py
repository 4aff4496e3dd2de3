"""Two machines in series, F2||Cmax, with Johnson's rule."""

import crosscheck


def makespan(instance, order):
    first = second = 0
    for position in order:
        job = instance["jobs"][position]
        first += job["first"]
        second = max(first, second) + job["second"]
    return second


problem = crosscheck.Problem("F2||Cmax", job={"first": range(1, 100), "second": range(1, 100)}, cost=makespan)


def johnson(instance, tail_key="second"):
    head = [job for job in instance["jobs"] if job["first"] <= job["second"]]
    tail = [job for job in instance["jobs"] if job["first"] > job["second"]]
    return sorted(head, key=lambda job: job["first"]) + sorted(tail, key=lambda job: -job[tail_key])


def johnson_by_first_times(instance):
    """Wrong: it sorts the second part by the first machine's times too."""
    return johnson(instance, tail_key="first")
