"""Raising the bound of a network by moving the prices, and dropping the arcs that it rules out on the way."""

from collections import deque

import numpy as np

from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.bundle import Climb, Floats
from dp_solvers.engine.network import SECONDS_PER_ARC, Network, Priced

STEPS_PER_PRUNING = 30
LEAST_GAIN = 0.02
"""An ascent ends when its latest steps closed less than this share of the gap to the threshold."""


class Ascent:
    """`best` bounds the solutions that cost less than `threshold`. Others may have lost arcs."""

    def __init__(self, network: Network, guess: Floats | None, threshold: int, bracket: Bracket) -> None:
        self.threshold, self.bracket = threshold, bracket
        start = np.zeros(len(network.demands)) if guess is None else guess
        self.best = Priced(network, start)
        self.is_solved = False
        """Whether the shortest path of `best` is a solution, and so the cheapest."""
        self.climb = Climb(self._relax, start, 0.3 * max(self._gap(), 1.0))

    def run(self, patience: int, may_prune: bool = True) -> None:
        """Climb until `patience` steps in a row gain little, the threshold is reached or time is up."""
        climb = self.climb
        values, steps = deque([climb.value], patience + 1), 0
        while not (self.is_solved or self.best.bound >= self.threshold or self.bracket.is_over()):
            climb.step()
            values.append(climb.value)
            steps += 1
            enough = LEAST_GAIN * self._gap()
            if steps >= patience and values[-1] - values[0] < enough:
                if steps >= 4 * patience or not climb.can_gain(enough):
                    break
            if steps % STEPS_PER_PRUNING == 0:
                self.bracket.raise_bound(min(self.threshold, self.best.bound))
                if may_prune and not self.is_solved:
                    self._prune()
        self.bracket.raise_bound(min(self.threshold, self.best.bound))
        self.steps = steps

    def _gap(self) -> float:
        return max(0.5, self.threshold - 1 - self.best.value / self.best.network.scale)

    def _relax(self, guess: Floats) -> tuple[float, Floats]:
        network = self.best.network
        priced = self.best if guess is self.best.guess else Priced(network, guess)
        excess = network.excess(priced.path)
        self.bracket.states += network.node_count
        self.is_solved = not excess.any()
        if priced.value > self.best.value or self.is_solved:
            self.best = priced
        return priced.value / network.scale, excess

    def _prune(self) -> None:
        """Rebuild the network if that drops a good part of it."""
        best = self.best
        if self.bracket.is_over(SECONDS_PER_ARC * best.network.arc_count):
            return
        if np.mean(best.through[::7] <= best.longest_path(self.threshold)) < 0.7:
            if network := best.pruned(self.threshold):
                self.best = Priced(network, best.guess)
