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
from dp_solvers.engine.outlook import Outlook, outlook_of, unpriced_outlook
from dp_solvers.engine.rounds import Rounds
from dp_solvers.engine.timeline import Timeline
from dp_solvers.kernel import INFINITY
from sched_problems import Schedule

MOST_JOBS = 1500
ARCS_PER_SQUARE = 700
"""The first unit gives at most this many arcs for each pair of jobs."""
UNITS_PER_JOB = 20
"""Unless it must, it cuts the mean job into no fewer, since each job loses half a unit to rounding."""
SECONDS_PER_VISIT = 2e-9
"""Of an arc, in one step of an ascent."""
BRIEF_WORK = 4_000_000
"""The widest pass on a unit that is not the last, times the square of the number of jobs."""
ASCENT_SHARE = 0.5
"""Of the time left."""


class Machine(Protocol):
    """What a problem supplies. Its `times` are counted from `start`, and nothing need end after `span`."""

    start: int
    span: int
    length: int
    """The total processing time."""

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
    units = _units_for(machine, bracket)
    for unit in units:
        timeline = None if bracket.is_over() else machine.timeline(unit)
        if timeline is None or bracket.is_over(3 * SECONDS_PER_ARC * len(timeline.arcs.tails)):
            return
        if not fits_64_bits(timeline.arcs):
            Frontiers(machine.moves(unpriced_outlook(timeline, machine.start, unit)), bracket).widen()
            return
        ascent = _first_ascent(timeline, prices, bracket)
        if ascent.is_solved:
            bracket.offer(machine.schedule_of([timeline.batches(ascent.best.arcs_used())]))
        _take_turns(
            machine, timeline, ascent, unit, INFINITY if unit == units[-1] else BRIEF_WORK // count**2
        )
        prices = ascent.best.guess


def _units_for(machine: Machine, bracket: Bracket) -> list[int]:
    """The units of time to try in turn: one that is quick for so many jobs, and the true one if it fits."""
    count, exact = bracket.instance.job_count, gcd(*machine.times) or 1
    finest = finest_unit(machine.arc_count, [exact] * (count // 2 + 1), machine.span, bracket)
    if finest is None:
        return []
    finest = max(finest, exact)
    priceable = ASCENT_SHARE * bracket.seconds_left() / (SECONDS_PER_VISIT * (100 + 2 * count))
    most_arcs = int(max(FEW_ARCS, min(ARCS_PER_SQUARE * count**2, priceable)))
    longest_unit = machine.length // (count * UNITS_PER_JOB)
    quick = finest * max(1, min(-(machine.arc_count(finest) // -most_arcs), longest_unit // finest))
    return [quick, finest] if finest == exact != quick else [quick]


def _first_ascent(timeline: Timeline, prices: Floats | None, bracket: Bracket) -> Ascent:
    """Without a schedule, a bound above the dearest path proves that there is none."""
    network = network_of(timeline.arcs)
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
    magnitude = ascent.bracket.instance.magnitude()
    return machine.moves(outlook_of(ascent.best, timeline, machine.start, unit).within(magnitude))
