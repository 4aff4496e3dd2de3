"""Successive sublimation: the search for the cheapest path that covers every job once.

A *round* looks for a solution under a threshold. It alternates three steps: drop the arcs that the bound
rules out, make the network remember a few jobs that its shortest paths get wrong, and climb again. It ends
when a shortest path is a solution, or when no path is left, which proves the threshold.

A round has a budget of arcs. Its threshold starts at the best known cost, and is lowered whenever the network
outgrows the budget. So small rounds give bounds early, and the last one needs no guessing.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
from msgspec import Struct, structs

from dp_solvers.engine.arcs import MOST_ARCS
from dp_solvers.engine.ascent import Ascent
from dp_solvers.engine.bundle import Floats
from dp_solvers.engine.neighbours import Pairs
from dp_solvers.engine.network import SECONDS_PER_ARC, Network, Priced
from dp_solvers.engine.sublimation import WORD, TooLarge, remembering
from dp_solvers.engine.timeline import Timeline
from dp_solvers.kernel import Flags, Ints
from sched_problems import Schedule

FIRST_BUDGET = 60_000
MOST_BUDGET = MOST_ARCS // 3
GROWTH = 4
PATIENCE = 15
SECONDS_PER_PAIR = 4e-9


class Stage(Struct, frozen=True):
    """A network that holds a cheapest solution if that is under `threshold`, and what it has yet to learn."""

    priced: Priced
    threshold: int
    doubts: Floats
    """For each job, how far the shortest paths are from covering it once."""
    forgotten: Flags
    has_swaps: bool
    stride: int = 3
    """How many jobs to remember next."""


class Rounds:
    """Ever larger rounds, which can be taken up again after other work."""

    def __init__(
        self, ascent: Ascent, timeline: Timeline, schedule_of: Callable[[Ints], Schedule[Any] | None]
    ) -> None:
        """`schedule_of` takes a solution's arcs. If they are a relaxation, it may cost more or be None."""
        self.bracket, self.timeline, self.schedule_of = ascent.bracket, timeline, schedule_of
        doubts = ascent.doubts()
        forgotten = np.ones(len(doubts), np.bool_)
        self.root = Stage(ascent.best, ascent.threshold, doubts, forgotten, timeline.swaps is not None)
        self.budget, self.is_done = FIRST_BUDGET, False
        self.pairs: Pairs | None = None

    def run(self) -> None:
        """Make the next round. `is_done` tells whether another could add anything."""
        stage: Stage | None = self.root
        with suppress(TooLarge):
            while stage and not self.bracket.is_over(3 * SECONDS_PER_ARC * stage.priced.network.arc_count):
                if stage.threshold >= self._ceiling():
                    self.root = stage  # nothing has been lost, so later rounds can start here
                stage = self._advanced(stage)
            self.is_done |= bool(stage)
        if self.bracket.bound >= self._ceiling():
            self.bracket.rule_out()
        self.is_done |= self.budget == MOST_BUDGET
        self.budget = min(GROWTH * self.budget, MOST_BUDGET)

    def _ceiling(self) -> int:
        return self.root.threshold if self.bracket.cost is None else self.bracket.cost

    def _advanced(self, stage: Stage) -> Stage | None:
        """The next stage of a round, or None at its end."""
        stage = structs.replace(stage, threshold=min(stage.threshold, self._ceiling()))
        network, stage = self._paired(stage) if stage.has_swaps else self._sublimated(stage)
        if network is None or self.bracket.bound >= stage.threshold:
            self.bracket.raise_bound(stage.threshold)
            return None
        ascent = Ascent(network, stage.priced.guess, stage.threshold, self.bracket)
        ascent.run(PATIENCE * (2 if stage.forgotten.all() else 1))
        if ascent.is_solved:
            self.bracket.offer(self.schedule_of(ascent.best.arcs_used()))
            self.is_done = ascent.best.bound < stage.threshold
        if ascent.is_solved or self.bracket.bound >= stage.threshold:
            return None
        return structs.replace(stage, priced=ascent.best, doubts=ascent.doubts())

    def _paired(self, stage: Stage) -> tuple[Network | None, Stage]:
        """Forbid the neighbours that are better swapped, if there is the time and the room."""
        if self.pairs is None:
            whole, count = stage.priced.network, len(stage.forgotten)
            seconds = SECONDS_PER_PAIR * whole.arc_count * count
            if whole.node_count * count > MOST_ARCS or self.bracket.is_over(seconds):
                return whole, structs.replace(stage, has_swaps=False)
            self.pairs = Pairs(stage.priced, self.timeline, stage.threshold)
        network, threshold = self.pairs.network(stage.threshold, min(2 * self.budget, MOST_BUDGET))
        return network, structs.replace(stage, threshold=threshold, has_swaps=False)

    def _sublimated(self, stage: Stage) -> tuple[Network | None, Stage]:
        """Remember the most doubtful jobs: more of them while the network stays small, fewer if it bursts."""
        priced, stride = stage.priced, stage.stride
        if priced.network.arc_count > self.budget:  # but never so low that it would prove nothing new
            threshold = max(self.bracket.bound + 1, priced.threshold_keeping(self.budget))
            stage = structs.replace(stage, threshold=min(stage.threshold, threshold))
        if (network := priced.pruned(stage.threshold)) is None:
            return None, stage
        priced = Priced(network, priced.guess)
        size, is_wrong = priced.network.arc_count, priced.network.excess(priced.path) != 0
        jobs = np.flatnonzero(stage.forgotten)
        jobs = jobs[np.argsort(-(stage.doubts + 0.01 * is_wrong)[jobs], kind="stable")]
        while True:
            try:
                room = min(3 * self.budget, max(3 * size, self.budget))
                network = remembering(priced, jobs[:stride], stage.threshold, room)
                break
            except TooLarge:
                if stride == 1 or self.bracket.is_over(3 * SECONDS_PER_ARC * size):
                    raise
                stride //= 2
        forgotten = stage.forgotten.copy()
        forgotten[jobs[:stride]] = False
        if network and network.arc_count < max(1.5 * size, self.budget / 3):
            stride = min(WORD, 2 * stride)
        return network, structs.replace(stage, forgotten=forgotten, stride=stride)
