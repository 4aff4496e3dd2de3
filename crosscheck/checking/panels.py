"""Choosing among the built-in references for an instance, and hearing them."""

from collections.abc import Sequence

from msgspec import Struct

from crosscheck.checking.arena import Opinions, Panel
from crosscheck.checking.check import PATIENCE
from crosscheck.registry import references_for
from crosscheck.running.supervised import attempt, attempt_each
from sched_problems import IntegerInstance, Method, Options

SEARCHES = ("subsets", "exhaustive")
"""The engines that need no solver, and whose time can be forecast."""
MOST_MEMORY = 2e9
QUICK_SECONDS = 0.3
"""The longest forecast for a second opinion. It is dropped if it takes ten times that."""
FIRST_SECONDS = 5.0
"""For the one reference that an instance needs, unless the user asked for its size."""


class _Seat(Struct, frozen=True):
    method: Method
    forecast: float
    time_limit: float


def separates_costs(method: Method, instance: IntegerInstance) -> bool:
    """A MIP claims no optimum where floats could hide a difference of 1, so asking it there shows nothing."""
    return method.engine != "mip" or instance.magnitude() < 10**7


def is_within_search(instance: IntegerInstance) -> bool:
    """Whether a reference that needs no solver can settle it, given patience."""
    return any(seat.method.engine in SEARCHES for seat in _seats(instance, Panel(patient=True)))


def opinions_on(instances: Sequence[IntegerInstance], panel: Panel) -> list[Opinions]:
    """The searches take all their instances in one exchange, and the solvers one at a time."""
    seats = [_seats(instance, panel) for instance in instances]
    searches = {
        seat.method.name: seat.method for each in seats for seat in each if seat.method.engine in SEARCHES
    }
    searched = {}
    for name, method in searches.items():
        theirs = [one for one, each in zip(instances, seats) if any(seat.method is method for seat in each)]
        searched[name] = attempt_each(method, theirs, Options(time_limit=PATIENCE))
    heard = []
    for instance, each in zip(instances, seats):
        attempts = [
            next(searched[seat.method.name])
            if seat.method.name in searched
            else attempt(seat.method, instance, Options(time_limit=seat.time_limit))
            for seat in each
        ]
        heard.append(Opinions(attempts, each[0].forecast if each else 0.0))
    return heard


def _seats(instance: IntegerInstance, panel: Panel) -> list[_Seat]:
    """The first is the one that is relied on."""
    references = references_for(instance.problem)
    patience = PATIENCE if panel.patient or panel.breadth == "all" else FIRST_SECONDS
    searches = _able([m for m in references if m.engine in SEARCHES], instance, patience)
    searches = [seat for seat in searches if seat.forecast < patience / 2]
    if searches and panel.breadth == "one" and not panel.also:
        return searches[:1]
    solvers = _able([m for m in references if m.engine not in SEARCHES], instance, patience)
    if panel.breadth == "all":
        return searches + [seat for seat in solvers if seat.forecast < patience] or solvers[:1]
    seats = searches + solvers

    def is_wanted(seat: _Seat) -> bool:
        is_asked = panel.breadth == "quick" or (panel.breadth == "two" and seat.method.engine == "cpsat")
        return seat.method.name in panel.also or (is_asked and seat.forecast <= QUICK_SECONDS)

    others = [seat for seat in seats[1:] if is_wanted(seat)]
    if panel.breadth == "quick" and not others:
        others = solvers[:1] if searches else seats[1:2]
    return seats[:1] + [_Seat(seat.method, seat.forecast, 10 * QUICK_SECONDS) for seat in others]


def _able(methods: Sequence[Method], instance: IntegerInstance, time_limit: float) -> list[_Seat]:
    """The quickest first."""
    seats = []
    for method in methods:
        if method.refusal(instance) is None and separates_costs(method, instance):
            estimate = method.estimate(instance)
            if estimate.memory <= MOST_MEMORY:
                seats.append(_Seat(method, estimate.seconds, time_limit))
    return sorted(seats, key=lambda seat: seat.forecast)
