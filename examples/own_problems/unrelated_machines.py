"""Unrelated machines, R||Cmax, with a CP-SAT model as a further reference. A solution is an assignment."""

from ortools.sat.python import cp_model

import crosscheck

TIMES = ("on_0", "on_1", "on_2")


def makespan(instance, assignment):
    loads = [0] * instance["machines"]
    for job, machine in zip(instance["jobs"], assignment):
        loads[machine] += job[TIMES[machine]]
    return max(loads)


def assignment_model(instance):
    jobs, machines = instance["jobs"], range(instance["machines"])
    model = cp_model.CpModel()
    runs = [[model.new_bool_var("") for _ in machines] for _ in jobs]
    end = model.new_int_var(0, sum(job["on_0"] for job in jobs), "makespan")
    for choices in runs:
        model.add_exactly_one(choices)
    for machine in machines:
        model.add(sum(job[TIMES[machine]] * choices[machine] for job, choices in zip(jobs, runs)) <= end)
    model.minimize(end)
    return model


problem = crosscheck.Problem(
    "R||Cmax",
    job={name: range(1, 40) for name in TIMES},
    fields={"machines": range(2, 4)},
    solutions=crosscheck.assignments,
    cost=makespan,
    references=[assignment_model],
)


def by_loads(instance, state_of=tuple):
    """A DP over the machines' loads, which drops those beyond the makespan of a greedy schedule."""
    machines = range(instance["machines"])
    fastest = [min(machines, key=lambda machine: job[TIMES[machine]]) for job in instance["jobs"]]
    bound = makespan(instance, fastest)
    partials = [([0] * len(machines), [])]
    for job in instance["jobs"]:
        kept = {}
        for loads, assignment in partials:
            for machine in machines:
                grown = [load + job[TIMES[machine]] * (other == machine) for other, load in enumerate(loads)]
                if max(grown) <= bound:
                    kept.setdefault(state_of(grown), (grown, [*assignment, machine]))
        partials = list(kept.values())
    return min(partials, key=lambda partial: max(partial[0]))[1]


def by_sorted_loads(instance):
    """Wrong: it takes the machines for interchangeable, as only identical ones are."""
    return by_loads(instance, lambda loads: tuple(sorted(loads)))
