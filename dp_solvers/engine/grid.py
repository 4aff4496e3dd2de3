"""The choice of a grid for time. A coarser one has fewer arcs, but its paths only bound the schedules."""

from collections.abc import Callable, Sequence
from math import gcd

from dp_solvers.engine.bracket import Bracket

FEW_ARCS = 100_000
"""So many take no time to speak of."""
COARSE_ARCS = 3_000_000
EXACT_ARCS = 10_000_000
ARCS_PER_SECOND = 1_200_000
"""More arcs than this for each second left could not be built and priced in time."""
ARCS_PER_JOB = 2_000
"""What drawing and pricing a job is worth, however few its arcs."""


def affordable_arcs(bracket: Bracket) -> int:
    return int(min(EXACT_ARCS, FEW_ARCS + ARCS_PER_SECOND * bracket.seconds_left()))


def finest_unit(
    arc_count: Callable[[int], int], lengths: Sequence[int], span: int, bracket: Bracket
) -> int | None:
    """About the least unit for which `arc_count` is affordable, or None if even `span` is too fine.

    After 1 it tries what the `lengths` have in common, which rounds none of them. A grid that does round them
    is unlikely to give a proof, so it gets fewer arcs.
    """
    most_arcs = affordable_arcs(bracket)
    if len(lengths) * ARCS_PER_JOB > most_arcs or bracket.is_over():
        return None
    step = gcd(*lengths) or 1
    for unit in sorted({1, step}):
        if (count := arc_count(unit)) <= most_arcs:
            return unit
    most_arcs = min(most_arcs, COARSE_ARCS)
    while count > most_arcs:
        if unit > span or bracket.is_over():
            return None
        unit = max(unit + step, int(unit * (count / most_arcs) ** 0.5) // step * step)
        count = arc_count(unit)
    return unit
