"""The general proof: a Lagrangian bound, and a search of all that the bound leaves open.

Give each job a multiplier, and each arc the reduced cost: its cost less its jobs' multipliers. Let table[v]
be the least reduced cost of a path from node v, which may repeat jobs, miss jobs and stop anywhere. Then

    slack(arc) = reduced cost + table[head] - table[tail]

is not negative. A path from node 0 to node v that holds each job once costs exactly

    sum of the multipliers + table[0] + sum of its slacks - table[v],

and table[v] <= 0. So a partial path is dropped once its slacks exceed the gap between the first two terms
and the most that it may cost. This holds for any multipliers. With zeros, slack is cost: plain enumeration.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from crosscheck.certificates.checker.budget import Budget
from crosscheck.certificates.checker.evidence import Refuted, require
from crosscheck.certificates.checker.moves import Integers, integers
from crosscheck.certificates.checker.network import Network

STATE_STEPS, STATE_BYTES = 12, 200


def check_search(network: Network, scale: int, multipliers: Sequence[int], budget: Budget) -> int:
    """Require that no schedule is under the network's threshold, and return the number of states searched."""
    require(len(multipliers) == network.job_count, "there is not one multiplier for each job")
    require(scale > 0, "the scale is not positive")
    require(max(scale, *map(abs, multipliers)) < 2**512, "the multipliers are too large")
    table, slacks = _table_and_slacks(network, scale, multipliers, budget)
    gap = scale * network.most - sum(multipliers) - int(table[0])
    return 0 if gap < 0 else _search(network, table, slacks, gap, budget)


def _table_and_slacks(
    network: Network, scale: int, multipliers: Sequence[int], budget: Budget
) -> tuple[Integers, Integers]:
    tails, heads, costs = network.tails, network.heads, network.costs
    levels = [0, *(np.flatnonzero(np.diff(tails // network.statement.contexts)) + 1).tolist(), len(tails)]
    # No cost is negative and a path has one arc per level, so the table is above -levels * multipliers.
    largest = scale * (int(costs.max(initial=0)) + 1) + 2 * len(levels) * sum(map(abs, multipliers))
    kind = integers(largest)
    steps, size = (6, 100 + largest.bit_length() // 2) if kind is object else (1, 40)
    budget.spend(steps * len(tails) + 100 * len(levels), size * len(tails))
    refunds = [sum(m for job, m in enumerate(multipliers) if e.jobs >> job & 1) for e in network.effects]
    reduced: Integers = scale * costs.astype(kind) - np.array(refunds, kind)[network.moves]
    table: Integers = np.zeros(network.statement.machines * network.nodes_per_machine, kind)
    for last, first in pairwise(reversed(levels)):
        np.minimum.at(table, tails[first:last], reduced[first:last] + table[heads[first:last]])
    slacks = reduced + table[heads] - table[tails]
    require(slacks.min(initial=0) == 0, "the table is no bound")
    return table, slacks


def _search(network: Network, table: Integers, slacks: Integers, gap: int, budget: Budget) -> int:
    """Go through the nodes in order. A state is a node and a set of jobs done, with the least slack to it.

    A state is dropped if a job is overdue, having no arc from here on. Where sooner is better, it is also
    dropped if the same jobs were done sooner, on this machine and in this context, at no more cost.
    """
    statement, everything, count = network.statement, (1 << network.job_count) - 1, 0
    useful = np.flatnonzero(slacks <= gap)
    tails = network.tails[useful]
    last_chances = _last_chances(network, useful)
    waiting: defaultdict[int, dict[int, int]] = defaultdict(dict, {0: {0: 0}})
    cheapest: defaultdict[tuple[int, int], dict[int, int]] = defaultdict(dict)
    for node in filter(waiting.get, range(len(table))):
        states, to_go = waiting.pop(node), int(table[node])
        if everything in states and states[everything] - to_go <= gap:
            raise Refuted("the search finds a schedule that the certificate rules out")
        leaving = useful[slice(*tails.searchsorted([node, node + 1]))]
        leaving = leaving[slacks[leaving].argsort()]
        own_slacks = slacks[leaving].tolist()
        effects = map(network.effects.__getitem__, network.moves[leaving].tolist())
        heads = map(waiting.__getitem__, network.heads[leaving].tolist())
        arcs = [(slack, *effect, head) for slack, effect, head in zip(own_slacks, effects, heads)]
        budget.spend(300 + 8 * len(arcs))
        overdue = sum(1 << job for job, last in enumerate(last_chances) if last < node)
        lane = node // network.nodes_per_machine, node % statement.contexts
        sooner = cheapest[lane] if statement.sooner_is_better else {}
        remembered, count = len(sooner), count + len(states)
        for done, spent in states.items():
            if overdue & ~done or (done in sooner and sooner[done] <= spent - to_go):
                continue
            sooner[done] = spent - to_go
            reach, new = bisect_right(own_slacks, gap - spent), 0
            for slack, jobs, concerns, needs, head in arcs[:reach]:
                if done & concerns == needs:
                    known = head.get(done | jobs)
                    if known is None or spent + slack < known:
                        head[done | jobs] = spent + slack
                        new += known is None
            budget.spend(reach + STATE_STEPS * new, STATE_BYTES * new)
        kept = len(sooner) - remembered if statement.sooner_is_better else 0
        budget.spend(0, STATE_BYTES * (kept - len(states)))
    return count


def _last_chances(network: Network, arcs: Integers) -> list[int]:
    """For each job, the last node with one of these arcs that holds it."""
    latest = np.full(len(network.effects), -1)
    np.maximum.at(latest, network.moves[arcs], network.tails[arcs])
    moves = list(zip(network.effects, latest.tolist()))
    return [
        max((node for effect, node in moves if effect.jobs >> job & 1), default=-1)
        for job in range(network.job_count)
    ]
