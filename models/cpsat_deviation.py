"""The earliness and tardiness of jobs that share one machine, in CP-SAT.

Intervals alone give the solver no bound: it tries completion times one by one, and six long jobs can take
a minute. So it is also told what any schedule obeys, idle time or not: a job lies at least as far from a
common due date as the work between them.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from ortools.sat.python.cp_model import IntVar, LinearExpr

from models.cpsat_adapter import PLAIN_SEARCH, Formulation
from sched_problems.weights import Timed

MOST_PAIRED_JOBS = 40
"""Beyond this the pairs cost more to build than they save."""


class Deviations(NamedTuple):
    earliness: list[IntVar]
    tardiness: list[IntVar]


def minimise_deviation(
    cp: Formulation, jobs: Sequence[Timed], ends: Sequence[IntVar], due_dates: Sequence[int], reach: int
) -> Deviations:
    """`ends` lie within `reach` of their due dates, and are already kept from overlapping.

    Time counts from the first due date.
    """
    model = cp.model
    earliness = [model.new_int_var(0, reach, f"earliness_{j}") for j in range(len(jobs))]
    tardiness = [model.new_int_var(0, reach, f"tardiness_{j}") for j in range(len(jobs))]
    for end, due_date, early, tardy in zip(ends, due_dates, earliness, tardiness):
        model.add(end - due_date == tardy - early)
    cp.minimise(
        sum(
            job.earliness_weight * early + job.tardiness_weight * tardy
            for job, early, tardy in zip(jobs, earliness, tardiness)
        )
    )
    if len(jobs) <= MOST_PAIRED_JOBS and not any(due_dates):
        _count_the_work_between(cp, [job.processing_time for job in jobs], ends, earliness, tardiness)
    return Deviations(earliness, tardiness)


def _count_the_work_between(
    cp: Formulation,
    times: list[int],
    ends: Sequence[IntVar],
    earliness: list[IntVar],
    tardiness: list[IntVar],
) -> None:
    model, jobs = cp.model, range(len(times))
    # Each job ends by the due date, starts at or after it, or is the one that runs across it.
    before, after, across = (
        [model.new_bool_var(f"{side}_{j}") for j in jobs] for side in ("before", "after", "across")
    )
    head, tail = (model.new_int_var(0, max(times), name) for name in ("head", "tail"))
    model.add_at_most_one(across)
    model.add(head + tail == sum(time * chosen for time, chosen in zip(times, across)))
    nearer: list[list[LinearExpr]] = [[] for _ in jobs]
    for i, j in combinations(jobs, 2):
        for side, sign in (before, 1), (after, -1):
            choices = []
            for near, far in (i, j), (j, i):
                choices.append(model.new_bool_var(f"nearer_{sign}_{near}_{far}"))
                first, second = (far, near)[::sign]
                model.add(ends[first] <= ends[second] - times[second]).only_enforce_if(choices[-1])
                model.add_bool_and(side[i], side[j]).only_enforce_if(choices[-1])
                nearer[far].append(times[near] * choices[-1])
            model.add(sum(choices) >= side[i] + side[j] - 1)
    for j in jobs:
        model.add_exactly_one(before[j], after[j], across[j])
        model.add(tardiness[j] == 0).only_enforce_if(before[j])
        model.add(earliness[j] == 0).only_enforce_if(~before[j])
        model.add(tardiness[j] == tail).only_enforce_if(across[j])
        model.add(earliness[j] >= head + sum(nearer[j])).only_enforce_if(before[j])
        model.add(tardiness[j] >= tail + times[j] + sum(nearer[j])).only_enforce_if(after[j])
        model.add(earliness[j] + tardiness[j] >= times[j] * after[j] + sum(nearer[j]))
    cp.parameters.update(PLAIN_SEARCH, linearization_level=2)
