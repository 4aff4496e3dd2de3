"""A problem's moves as a network without cycles, in which a schedule is a path that holds each job once.

A node is (machine, time, tie, context), numbered in that order. The tie counts the moves so far that took no
time. So every arc leads to a later level, where a level is the nodes that differ only in context.
"""

from collections.abc import Callable
from functools import reduce
from itertools import product
from operator import or_
from typing import Any, NamedTuple

import numpy as np

from crosscheck.certificates.checker import due_dates, machines
from crosscheck.certificates.checker.budget import Budget, OverBudget
from crosscheck.certificates.checker.moves import Integers, ProblemStatement
from sched_problems import IntegerInstance
from sched_problems.batch_machine import BatchMachine

MOST_JOBS = 250

STATEMENTS: dict[str, Callable[[Any, Budget], ProblemStatement]] = {
    "group-et": due_dates.group_et,
    "release-et": due_dates.release_et,
    "batch-delivery": due_dates.batch_delivery,
    "parallel-setup": machines.parallel_setup,
    "batch-machine": machines.batch_machine,
}


class Effect(NamedTuple):
    """A move adds `jobs` to the set that is done. It may if `done & concerns == needs`."""

    jobs: int
    concerns: int
    needs: int


class Network(NamedTuple):
    """If a schedule is under the threshold, a path from node 0 holds each job once and costs `most` or less.

    For a maximum, or with no threshold, all costs are 0, and the arcs that reach the threshold are left out.
    """

    tails: Integers
    """Of each arc, in rising order."""
    heads: Integers
    costs: Integers
    moves: Integers
    """Each arc's index into `effects`."""
    effects: list[Effect]
    most: int
    job_count: int
    nodes_per_machine: int
    statement: ProblemStatement


def network_of(instance: IntegerInstance, threshold: int | None, budget: Budget) -> Network:
    """With no threshold, every feasible schedule counts as under it."""
    if instance.job_count > MOST_JOBS:
        raise OverBudget(f"it has more than the limit of {MOST_JOBS} jobs")
    statement = STATEMENTS[instance.problem](instance, budget)
    is_maximum = isinstance(instance, BatchMachine) and instance.is_maximum
    is_sum = threshold is not None and not is_maximum
    effects, columns = _arcs(statement, is_sum, threshold if is_maximum else None, budget)
    starts, ends, befores, afters, costs, moves = columns
    unit = int(np.gcd.reduce(costs, initial=0)) or 1  # every path costs a multiple of it
    most = (threshold - 1) // unit * unit if threshold is not None and is_sum else 0

    is_instant = starts == ends
    instant_jobs = reduce(or_, (effects[move].jobs for move in np.unique(moves[is_instant])), 0)
    ties, contexts, machine_count = instant_jobs.bit_count() + 1, statement.contexts, statement.machines
    per_machine = len(statement.times) * ties * contexts
    copied = machine_count * (ties * len(starts) + per_machine)
    budget.spend(2 * copied, 80 * copied)

    tails, heads = starts * ties * contexts + befores, (ends * ties + is_instant) * contexts + afters
    parts = []
    for machine, tie in product(range(machine_count), range(ties)):
        shift = machine * per_machine + tie * contexts
        kept = ~is_instant if tie == ties - 1 and instant_jobs else slice(None)
        parts.append((tails[kept] + shift, heads[kept] + shift, costs[kept], moves[kept]))
        if machine < machine_count - 1:  # at any time, leave this machine for the next one at time 0
            leaving = np.arange(len(statement.times)) * ties * contexts + shift
            nothing = np.zeros_like(leaving)
            parts.append((leaving, nothing + shift + per_machine, nothing, nothing))
    tails, heads, costs, moves = map(np.concatenate, zip(*parts))
    order = tails.argsort(kind="stable")
    arcs = tails[order], heads[order], costs[order], moves[order]
    return Network(*arcs, effects, most, instance.job_count, per_machine, statement)


def _arcs(
    statement: ProblemStatement, has_costs: bool, ceiling: int | None, budget: Budget
) -> tuple[list[Effect], list[Integers]]:
    """The allowed moves that end at one of the times and cost less than `ceiling`, in columns."""
    times = statement.times
    steps, size = (8, 200) if times.dtype == object else (1, 100)
    budget.spend(0, size * len(times) * statement.contexts)  # no move has more entries
    effects, parts = [Effect(0, 0, 0)], [[np.zeros(0, np.int64)] * 6]
    for move in statement.moves:
        end = np.minimum(times.searchsorted(move.end), len(times) - 1)
        kept = (times[end] == move.end) & move.allowed & (ceiling is None or move.cost < ceiling)
        start, cost = times.searchsorted(move.start), move.cost if has_costs else 0
        kept, *columns = np.broadcast_arrays(kept, start, end, move.before, move.after, cost, len(effects))
        parts.append([column[kept] for column in columns])
        effects.append(Effect(move.jobs, move.jobs | move.needs | move.excludes, move.needs))
        budget.spend(1000 + steps * kept.size, 1000 + size * len(parts[-1][0]))
    return effects, list(map(np.concatenate, zip(*parts)))
