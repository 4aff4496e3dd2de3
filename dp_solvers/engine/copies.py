"""The search for any number of paths through the same arcs, as for identical machines.

The ascent is that of one path, counted m times. Remembering jobs in the nodes would not stop two paths from
running the same job, so the paths are searched together, by ever wider `sweep`s. A narrow one gives a
schedule and a bound, and one that drops nothing is a proof.
"""

from collections.abc import Callable
from typing import Any

from dp_solvers.engine.arcs import Arcs
from dp_solvers.engine.ascent import Ascent
from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.bundle import Floats
from dp_solvers.engine.grid import COARSE_ARCS, affordable_arcs
from dp_solvers.engine.neighbours import Pairs
from dp_solvers.engine.network import SECONDS_PER_ARC, Network, Priced, dearest_path, fits_64_bits, network_of
from dp_solvers.engine.pool import NODES
from dp_solvers.engine.shares import shares_of
from dp_solvers.engine.sweep import Sweep
from dp_solvers.engine.timeline import Timeline
from dp_solvers.kernel import Ints
from sched_problems import Schedule

ScheduleOfPaths = Callable[[list[Ints]], Schedule[Any] | None]

FIRST_WIDTH = 30
BRIEF_WIDTH = 2_000
"""As far as a caller goes that has a surer way to finish."""
ANY_WIDTH = 1 << 30
GROWTH = 4
MOST_BYTES = 1_200_000_000
MANY_ARCS = 500_000
HASTY_PATIENCE = 8
ASCENT_SHARE = 0.6
"""Of the time left."""


def search_copies(
    arcs: Arcs,
    bracket: Bracket,
    schedule_of: ScheduleOfPaths,
    prices: Floats | None = None,
    widest: int = ANY_WIDTH,
    timeline: Timeline | None = None,
) -> None:
    """Narrow the bracket until the cheapest solution is known, or time or memory runs out.

    `schedule_of` turns a solution, as the indices of each path's arcs, into a schedule. If the arcs are only
    a relaxation, that may cost more than the paths, or be None. `prices` is a guess to start from. No sweep
    is wider than `widest`. No demand may reach 2^15. Given the arcs' `timeline`, wide sweeps leave out the
    neighbours that are better swapped.
    """
    if bracket.is_over(4 * SECONDS_PER_ARC * len(arcs.tails)) or not fits_64_bits(arcs):
        return
    network = network_of(arcs)
    if network is None:
        bracket.rule_out()
        return
    ceiling = dearest_path(network) + 1 if bracket.cost is None else bracket.cost
    width, stale_under, has_solution = FIRST_WIDTH, ceiling + 1, False
    # A large network first gets a hasty ascent, since a good schedule lets the next one drop most arcs.
    is_hasty = network.arc_count > MANY_ARCS
    while width and bracket.bound < ceiling and not bracket.is_over(3 * SECONDS_PER_ARC * network.arc_count):
        if ceiling < stale_under:
            priced, was_cut = _climbed(network, prices, ceiling, is_hasty, bracket)
            if priced.bound >= ceiling or bracket.is_over(SECONDS_PER_ARC * priced.network.arc_count):
                break
            network, prices, shares = priced.network, priced.guess, shares_of(priced, ceiling)
            # An ascent stops once its gains are small beside the gap, so a much smaller gap is worth another.
            stale_under, is_hasty = ceiling + 1 if was_cut else (ceiling + priced.bound) // 2, False
        sweep = Sweep(priced, shares, ceiling, width)
        sweep.run(bracket)
        bracket.states += sweep.state_count
        if sweep.cost is not None:
            bracket.offer(schedule_of(sweep.paths()))
            ceiling = sweep.cost if bracket.cost is None else min(sweep.cost, bracket.cost)
            has_solution = True
        bracket.raise_bound(min(ceiling, sweep.bound))
        width = _wider(width, widest, network, sweep.state_count)
        if timeline and width > BRIEF_WIDTH and bracket.bound < ceiling and _can_pair(network, bracket):
            paired, threshold = Pairs(priced, timeline, ceiling).network(ceiling, COARSE_ARCS)
            if threshold == ceiling and paired is None:
                bracket.raise_bound(ceiling)
            elif threshold == ceiling and paired:
                network, stale_under = paired, ceiling + 1
            timeline = None
    if bracket.bound >= ceiling and bracket.cost is None and not has_solution:
        bracket.rule_out()


def _climbed(
    network: Network, prices: Floats | None, ceiling: int, is_hasty: bool, bracket: Bracket
) -> tuple[Priced, bool]:
    """The best prices, on the arcs that they leave, and whether haste or time cut the ascent short."""
    with bracket.share(ASCENT_SHARE):
        ascent = Ascent(network, prices, ceiling, bracket)
        ascent.run(HASTY_PATIENCE if is_hasty else 10 + len(network.demands) // 2)
        was_cut = is_hasty or bracket.is_over()
    best = ascent.best
    pruned = None if bracket.is_over(2 * SECONDS_PER_ARC * best.network.arc_count) else best.pruned(ceiling)
    return Priced(pruned, best.guess) if pruned else best, was_cut


def _can_pair(network: Network, bracket: Bracket) -> bool:
    """Pairing takes a step for each arc and job."""
    return network.arc_count * len(network.demands) <= 5 * affordable_arcs(bracket)


def _wider(width: int, widest: int, network: Network, state_count: int) -> int:
    """The next width, or 0 if no great step is allowed. Two pools and two layers hold six rows a place."""
    row = 8 * (NODES + network.copies) + 2 * len(network.demands)
    wider = min(GROWTH * width, widest, MOST_BYTES // (6 * row + 128 + 8 * state_count // width))
    return wider if 2 * wider >= 3 * width else 0
