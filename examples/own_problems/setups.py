"""One machine whose setups depend on the sequence, 1|s_ij|Cmax, with a PuLP model as a further reference."""

from functools import cache
from itertools import pairwise, permutations

import pulp

import crosscheck


def setup(before, after):
    """Cooling down from one job's temperature to the next takes twice as long as heating up."""
    change = after["enters"] - before["leaves"]
    return change if change > 0 else -2 * change


def makespan(instance, order):
    jobs = [instance["jobs"][position] for position in order]
    return sum(job["p"] for job in jobs) + sum(setup(*pair) for pair in pairwise(jobs))


def path_model(instance):
    jobs, count = instance["jobs"], len(instance["jobs"])
    model = pulp.LpProblem("setups", pulp.LpMinimize)
    follows = {
        (i, j): model.add_variable(f"follows_{i}_{j}", 0, 1, pulp.LpInteger)
        for i, j in permutations(range(count + 1), 2)
    }
    place = [model.add_variable(f"place_{j}", 1, count) for j in range(count)]
    between_jobs = list(permutations(range(count), 2))  # the node `count` starts and ends the tour
    setups = pulp.lpSum(setup(jobs[i], jobs[j]) * follows[i, j] for i, j in between_jobs)
    model += setups + sum(job["p"] for job in jobs)
    for node in range(count + 1):
        model += pulp.lpSum(chosen for (i, _), chosen in follows.items() if i == node) == 1
        model += pulp.lpSum(chosen for (_, j), chosen in follows.items() if j == node) == 1
    for i, j in between_jobs:
        model += place[j] >= place[i] + 1 - count * (1 - follows[i, j])
    return model


problem = crosscheck.Problem(
    "1|s_ij|Cmax",
    job={"p": range(1, 10), "enters": range(30), "leaves": range(30)},
    cost=makespan,
    references=[path_model],
)


def held_karp(instance):
    """The best order of each set of jobs, for each job that may end it."""
    jobs = instance["jobs"]

    @cache
    def best(others, last):
        extended = ((*best(others - {j}, j), j) for j in others)
        return min(
            ((cost + setup(jobs[j], jobs[last]), [*order, last]) for cost, order, j in extended),
            default=(0, [last]),
        )

    everything = frozenset(range(len(jobs)))
    return min(best(everything - {last}, last) for last in everything)[1]


def one_order_for_each_set(instance):
    """Wrong: it keeps one order of each set, though a dearer one may end with a better job."""

    @cache
    def best(chosen):
        orders = ([*best(chosen - {last}), last] for last in chosen)
        return min(orders, key=lambda order: makespan(instance, order), default=[])

    return best(frozenset(range(len(instance["jobs"]))))
