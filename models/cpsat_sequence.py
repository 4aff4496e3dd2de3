"""Which job comes before which, for machines that run one job at a time, in CP-SAT.

Intervals alone bound neither a sum of ends nor a machine's load, so the solver tries times one by one. These
constraints add nothing to the definition. They say in linear terms what any schedule obeys: a job ends no
sooner than the work before it on its machine.
"""

from collections.abc import Sequence
from itertools import combinations, pairwise, permutations
from typing import Any, Protocol

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr, LinearExprT

Before = dict[tuple[int, int], Any]
"""Literals, true at (i, j) if job i runs before job j on the same machine."""


class Released(Protocol):
    @property
    def processing_time(self) -> int: ...
    @property
    def release_date(self) -> int: ...


def assign(model: CpModel, count: int, machines: int) -> list[dict[int, IntVar]]:
    """For each machine, the Boolean of each job that it may run.

    The machines are alike, so they are numbered in the order of their first jobs.
    """
    runs = [
        {j: model.new_bool_var(f"job_{j}_on_{m}") for j in range(m, count)}
        for m in range(min(machines, count))
    ]
    for j in range(count):
        model.add_exactly_one(machine[j] for machine in runs if j in machine)
    for previous, machine in pairwise(runs):
        for j, here in machine.items():
            model.add_bool_or(~here, *(earlier for i, earlier in previous.items() if i < j))
    return runs


def order_in_pairs(
    model: CpModel, jobs: Sequence[Released], ends: Sequence[LinearExprT], machines: int
) -> Before:
    """Order the jobs of each machine, and count the work before each."""
    indices, times = range(len(jobs)), [job.processing_time for job in jobs]
    before: Before = {}
    runs = assign(model, len(jobs), machines) if machines > 1 else []
    for i, j in combinations(indices, 2):
        before[i, j] = model.new_bool_var(f"job_{i}_before_{j}")
        before[j, i] = model.new_bool_var(f"job_{j}_before_{i}") if runs else ~before[i, j]
        for machine in (machine for machine in runs if j in machine):
            first, second, together = machine.get(i, 0), machine[j], before[i, j] + before[j, i]
            model.add(together >= first + second - 1)
            model.add(together <= 1 + first - second)
            model.add(together <= 1 - first + second)
    for (i, j), holds in before.items():
        model.add(ends[i] <= ends[j] - times[j]).only_enforce_if(holds)
    for i, j, k in permutations(indices, 3):
        if runs or i < min(j, k):
            model.add_bool_or(~before[i, j], ~before[j, k], before[i, k])
    for j, job in enumerate(jobs):
        others = [i for i in indices if i != j]
        for release, opener in {jobs[i].release_date: i for i in [*others, j]}.items():
            # The jobs released from then on that come before j run after that time, and so does j if it is
            # released then or follows one of them.
            later = [i for i in others if jobs[i].release_date >= release]
            work = LinearExpr.weighted_sum([before[i, j] for i in later], [times[i] for i in later])
            if release <= job.release_date:
                model.add(ends[j] >= release + work + times[j])
            else:
                wait = (release - job.release_date) * before[opener, j]
                model.add(ends[j] >= job.release_date + wait + work + times[j])
    return before


def fill_machines(
    model: CpModel, jobs: Sequence[Released], ends: Sequence[IntVar], machines: int
) -> list[LinearExprT]:
    """Give each job a machine, and return the load of each machine."""
    loads: list[LinearExprT] = []
    for machine in assign(model, len(jobs), machines):
        runs = [(jobs[j].processing_time, ends[j], here) for j, here in machine.items()]
        model.add_no_overlap(
            model.new_optional_fixed_size_interval_var(end - time, time, here, "") for time, end, here in runs
        )
        loads.append(sum(time * here for time, _, here in runs))
    return loads
