"""The engine on paths over time: prices first, then two searches that take turns.

The `Frontiers` work on real times and whole sets. They find the good schedules, and are the better proof for
ovens and long times. The `Rounds` work on the paths, and are the better proof for many jobs that run singly.

Long times are rounded down to a coarser unit, which gives a relaxation. If the true unit is affordable too,
it gets the time that is left.
"""

from collections.abc import Sequence
from math import gcd
from typing import Any, Protocol

from dp_solvers.engine.ascent import Ascent
from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.bundle import Floats
from dp_solvers.engine.frontier import Frontiers, Moves
from dp_solvers.engine.grid import FEW_ARCS, finest_unit
from dp_solvers.engine.network import SECONDS_PER_ARC, dearest_path, fits_64_bits, network_of
from dp_solvers.engine.outlook import Outlook, blind_outlook, outlook_of
from dp_solvers.engine.paths import REAL
from dp_solvers.engine.rounds import Rounds
from dp_solvers.engine.timeline import Timeline
from dp_solvers.kernel import INFINITY
from sched_problems import Schedule

MOST_JOBS = 1500
ARCS_PER_SQUARE = 700
"""The first unit gives at most this many arcs for each pair of jobs."""
BRIEF_WIDTH = 4096
ASCENT_SHARE = 0.5
"""Of the time left."""


class Machine(Protocol):
    """What a problem supplies. Its `times` are counted from `start`, and nothing need end after `span`."""

    start: int
    span: int

    @property
    def times(self) -> Sequence[int]: ...

    def arc_count(self, unit: int) -> int:
        """About how many arcs the timeline has."""

    def timeline(self, unit: int) -> Timeline | None:
        """None if there are too many arcs after all."""

    def schedule_of(self, machines: list[list[list[int]]]) -> Schedule[Any] | None:
        """The best times for each machine's batches, or None if there are no feasible ones."""

    def moves(self, outlook: Outlook) -> Moves: ...

    def first_prices(self, schedule: Schedule[Any]) -> Floats:
        """A guess at what each job adds to a schedule."""


def search(machine: Machine, bracket: Bracket) -> None:
    """Narrow the bracket until it is closed, or time or memory runs out."""
    count = bracket.instance.job_count
    if bracket.is_over() or count > MOST_JOBS:
        return
    prices = None if bracket.schedule is None else machine.first_prices(bracket.schedule)
    units, is_priced = units_for(machine, bracket), False
    for unit in units:
        timeline = None if bracket.is_over() else machine.timeline(unit)
        ascent = timeline and first_ascent(timeline, prices, bracket)
        if timeline and ascent:
            prices, is_priced = ascent.best.guess, True
            if ascent.is_solved:
                bracket.offer(machine.schedule_of([timeline.batches(ascent.best.arcs_used())]))
            _take_turns(machine, timeline, ascent, unit, INFINITY if unit == units[-1] else BRIEF_WIDTH)
    if not is_priced and not bracket.is_over():
        Frontiers(machine.moves(blind_outlook(count)), bracket).widen()


def units_for(machine: Machine, bracket: Bracket) -> list[int]:
    """The units of time to try in turn: one that is quick for so many jobs, and the true one if it fits."""
    exact, finest = (
        gcd(*machine.times) or 1,
        finest_unit(machine.arc_count, machine.times, machine.span, bracket),
    )
    if finest is None:
        return []
    finest = max(finest, exact)
    quick = finest * -(
        machine.arc_count(finest) // -max(FEW_ARCS, ARCS_PER_SQUARE * bracket.instance.job_count**2)
    )
    return [quick, finest] if finest == exact != quick else [quick]


def first_ascent(timeline: Timeline, prices: Floats | None, bracket: Bracket) -> Ascent | None:
    """The ascent on all the arcs, or None if they cannot be priced or prove the instance infeasible."""
    arcs = timeline.arcs
    if bracket.is_over(3 * SECONDS_PER_ARC * len(arcs.tails)) or not fits_64_bits(arcs):
        return None
    network = network_of(arcs)
    assert network is not None, "running no job is a path"
    ceiling = dearest_path(network) + 1 if bracket.cost is None else bracket.cost
    ascent = Ascent(network, prices, ceiling, bracket)
    _climb(ascent)
    if ascent.best.bound >= ceiling:
        bracket.rule_out()
    return ascent


def _take_turns(machine: Machine, timeline: Timeline, ascent: Ascent, unit: int, widest: int) -> None:
    bracket, count = ascent.bracket, timeline.arcs.job_count
    if bracket.is_over(SECONDS_PER_ARC * len(timeline.arcs.tails)):
        return
    frontiers = Frontiers(_moves(machine, timeline, ascent, unit), bracket)
    is_exact = unit == (gcd(*machine.times) or 1) and timeline.arcs.copies == 1
    suits_rounds = is_exact and timeline.swaps is not None and not timeline.puts_off
    while frontiers.step(count // 3 if suits_rounds else widest):
        # An ascent stops once its gains are small beside the gap, so a much smaller gap is worth another.
        if bracket.cost is not None and 2 * bracket.cost < ascent.threshold + ascent.best.bound:
            ascent.threshold = bracket.cost
            if not suits_rounds:
                _climb(ascent)
                if bracket.is_over(SECONDS_PER_ARC * len(timeline.arcs.tails)):
                    return
                frontiers.moves = _moves(machine, timeline, ascent, unit)
    if widest < INFINITY or timeline.arcs.copies > 1:
        return
    rounds = Rounds(ascent, timeline, lambda path: machine.schedule_of([timeline.batches(path)]))
    while not (rounds.is_done or bracket.is_over()):
        rounds.run()
        frontiers.widen(rounds.budget // (20 * count))
    frontiers.widen()


def _climb(ascent: Ascent) -> None:
    with ascent.bracket.share(ASCENT_SHARE):
        ascent.run(10 + len(ascent.best.prices) // 3, may_prune=False)


def _moves(machine: Machine, timeline: Timeline, ascent: Ascent, unit: int) -> Moves:
    if ascent.best.network.scale * ascent.bracket.instance.magnitude() > REAL:
        return machine.moves(blind_outlook(timeline.arcs.job_count))
    return machine.moves(outlook_of(ascent.best, timeline, machine.start, unit))
