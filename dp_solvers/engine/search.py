"""The search for the cheapest path that covers every job once.

After a first ascent, each *round* looks for a solution under a threshold. It alternates three steps: drop the
arcs that the bound rules out, make the network remember a few jobs that its shortest paths get wrong, and
climb again. It ends when a shortest path is a solution, or when no path is left, which proves the threshold.

A round has a budget of arcs. Its threshold starts at the best known cost, and is lowered whenever the network
outgrows the budget. So small rounds give bounds and schedules early, and the last one needs no guessing.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from msgspec import Struct, structs

from dp_solvers.engine.arcs import MOST_ARCS, Arcs, Swaps
from dp_solvers.engine.ascent import Ascent
from dp_solvers.engine.beam import beam_path
from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.bundle import Floats
from dp_solvers.engine.neighbours import without_swaps
from dp_solvers.engine.network import Network, Priced, dearest_path, fits_64_bits, network_of
from dp_solvers.engine.sublimation import WORD, TooLarge, remembering
from dp_solvers.kernel import Flags, Ints
from sched_problems import Schedule

ScheduleOf = Callable[[Ints], Schedule[Any] | None]

FIRST_BUDGET = 20_000
GROWTH = 5
SECONDS_PER_ARC = 5e-8
"""Roughly what rebuilding a network takes. No such step is begun that the time limit would cut."""
BEAM_WORK = 2
PATIENCE = 12
LOG = False


class Stage(Struct, frozen=True):
    """A network that holds a cheapest solution if that is under `threshold`, and what it has yet to learn."""

    priced: Priced
    threshold: int
    doubts: Floats
    """How far the shortest paths are from covering each job once."""
    forgotten: Flags
    swaps: Swaps | None
    stride: int = 3
    """How many jobs to remember next."""


def search(arcs: Arcs, bracket: Bracket, schedule_of: ScheduleOf, prices: Floats | None = None) -> Floats | None:
    """Narrow the bracket until the cheapest solution is known, or time or memory runs out.

    `schedule_of` turns the indices of a solution's arcs into a schedule. If the arcs are only a relaxation,
    that may cost more than the path, or be None. `prices` is a guess to start from. Returns the prices after
    the first ascent, or None if there was none.
    """
    if bracket.is_over(SECONDS_PER_ARC * len(arcs.tails)) or not fits_64_bits(arcs):
        return None
    network = network_of(arcs)
    if network is None:
        bracket.rule_out()
        return None
    return _Search(network, bracket, schedule_of).run(network, prices, arcs.swaps)


class _Search:
    def __init__(self, network: Network, bracket: Bracket, schedule_of: ScheduleOf) -> None:
        self.bracket, self.schedule_of = bracket, schedule_of
        self.ceiling = dearest_path(network) + 1 if bracket.cost is None else bracket.cost
        """Only paths that cost less are of use."""

    def run(self, network: Network, prices: Floats | None, swaps: Swaps | None) -> Floats:
        count = len(network.demands)
        ascent = self._climbed(network, prices, self.ceiling, 10 + count // 2)
        root = Stage(ascent.best, self.ceiling, ascent.climb.spread(), np.ones(count, np.bool_), swaps)
        prices, budget = root.priced.guess, FIRST_BUDGET
        del ascent
        while not self._is_over(0):
            stage: Stage | None = root
            try:
                while stage and not self._is_over(min(budget, stage.priced.network.arc_count)):
                    if stage.threshold >= self.ceiling:
                        root = stage  # nothing has been lost, so later rounds can start here
                    stage = self._advanced(stage, budget)
            except TooLarge:
                break
            if stage or budget == MOST_ARCS // 3:
                break
            budget = min(GROWTH * budget, MOST_ARCS // 3)
        if self.bracket.bound >= self.ceiling and self.bracket.cost is None and not self.has_solution:
            self.bracket.rule_out()
        return prices

    has_solution = False

    def _is_over(self, arcs: int) -> bool:
        return self.bracket.bound >= self.ceiling or self.bracket.is_over(3 * SECONDS_PER_ARC * arcs)

    def _advanced(self, stage: Stage, budget: int) -> Stage | None:
        """The next stage of a round, or None at its end."""
        threshold = self._threshold(stage.priced, stage.threshold, budget)
        network = stage.priced.pruned(threshold)
        if network is not None:
            priced = Priced(network, stage.priced.guess)
            self._take(network, beam_path(priced, self.ceiling, 1 + BEAM_WORK * 8))
            stage = structs.replace(stage, priced=priced, threshold=min(threshold, self.ceiling))
            network, stage = self._paired(stage, budget) if stage.swaps else self._sublimated(stage, budget)
            threshold = stage.threshold
        if network is None:
            self.bracket.raise_bound(threshold)
            return None
        ascent = self._climbed(network, stage.priced.guess, threshold, PATIENCE)
        if LOG: print(f"  b{budget} thr {threshold} ub {self.ceiling} lb {ascent.best.value/network.scale:.1f} arcs {stage.priced.network.arc_count} {network.arc_count} {ascent.best.network.arc_count} left {stage.forgotten.sum()} steps {ascent.steps} t {self.bracket.seconds_left():.2f}")
        if ascent.is_solved or self.bracket.bound >= threshold:
            return None
        return structs.replace(stage, priced=ascent.best, doubts=ascent.climb.spread())

    def _threshold(self, priced: Priced, threshold: int, budget: int) -> int:
        """The threshold that keeps the network within the budget, though never one that proves nothing new."""
        if priced.network.arc_count > budget:
            threshold = min(threshold, max(self.bracket.bound + 1, priced.threshold_keeping(budget)))
        return min(threshold, self.ceiling)

    def _paired(self, stage: Stage, budget: int) -> tuple[Network | None, Stage]:
        assert stage.swaps is not None
        threshold, room = stage.threshold, 3 * budget
        while True:
            try:
                network = without_swaps(stage.priced, stage.swaps, threshold, room)
                return network, structs.replace(stage, threshold=threshold, swaps=None)
            except TooLarge:
                if threshold > self.bracket.bound + 1:
                    threshold = self.bracket.bound + 1 + (threshold - self.bracket.bound - 1) * 2 // 3
                elif room < MOST_ARCS:
                    room = MOST_ARCS
                else:
                    return stage.priced.network, structs.replace(stage, swaps=None)

    def _sublimated(self, stage: Stage, budget: int) -> tuple[Network | None, Stage]:
        size, stride = stage.priced.network.arc_count, stage.stride
        wrong = stage.priced.network.excess(stage.priced.path) != 0
        candidates = np.flatnonzero(stage.forgotten)
        candidates = candidates[np.argsort(-(stage.doubts + 0.01 * wrong)[candidates], kind="stable")]
        while True:
            try:
                room = min(MOST_ARCS, max(3 * size, budget))
                network = remembering(stage.priced, candidates[:stride], stage.threshold, room)
                break
            except TooLarge:
                if stride == 1:
                    raise
                stride //= 2
        forgotten = stage.forgotten.copy()
        forgotten[candidates[:stride]] = False
        if network and network.arc_count < max(1.5 * size, budget / 3):
            stride = min(WORD, 2 * stride)
        return network, structs.replace(stage, forgotten=forgotten, stride=stride)

    def _climbed(self, network: Network, guess: Floats | None, threshold: int, patience: int) -> Ascent:
        ascent = Ascent(network, guess, threshold, self.bracket)
        ascent.run(patience)
        if ascent.is_solved:
            self._take(ascent.best.network, ascent.best.path)
        if LOG and patience != PATIENCE: print(f"root ub {self.ceiling} lb {ascent.best.value/network.scale:.1f} arcs {network.arc_count} {ascent.best.network.arc_count} steps {ascent.steps} t {self.bracket.seconds_left():.2f}")
        return ascent

    def _take(self, network: Network, solution: Ints | None) -> None:
        if solution is not None:
            self.has_solution = True
            self.bracket.offer(self.schedule_of(network.graph.origins[solution].astype(np.int64)))
            self.ceiling = min(self.ceiling, int(network.graph.costs[solution].sum()) // network.scale)
            if self.bracket.cost is not None:
                self.ceiling = min(self.ceiling, self.bracket.cost)
