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
        self.best = Priced(network, np.zeros(len(network.demands)) if guess is None else guess)
        self.is_solved = False
        """Whether the shortest path of `best` is a solution, and so the cheapest."""
        self.climb = Climb(self._relax, self.best.guess / network.leverage, 0.3 * max(self._gap(), 1.0))

    def run(self, patience: int, may_prune: bool = True) -> None:
        """Climb until the threshold is reached, time is up, or `patience` steps in a row gain little.

        Among many paths of equal cost the strides can grow too short, so it tries longer ones once.
        """
        climb, steps, may_retry = self.climb, 0, True
        values = deque([climb.value], patience + 1)
        while not (self.is_solved or self.best.bound >= self.threshold or self.bracket.is_over()):
            climb.step(self._relax)
            values.append(climb.value)
            steps += 1
            enough = LEAST_GAIN * self._gap()
            if len(values) > patience:
                if values[-1] - values[0] >= enough:
                    may_retry = True
                elif may_retry and climb.can_gain(2 * enough):
                    values, may_retry = deque([climb.value], patience + 1), False
                else:
                    break
            if steps % STEPS_PER_PRUNING == 0:
                self.bracket.raise_bound(min(self.threshold, self.best.bound))
                if may_prune and not self.is_solved:
                    self._prune()
        self.bracket.raise_bound(min(self.threshold, self.best.bound))

    def doubts(self) -> Floats:
        """For each job, how far the paths that hold the bound are from covering it once."""
        return self.climb.spread() / self.best.network.leverage**2

    def _gap(self) -> float:
        return max(0.5, self.threshold - 1 - self.best.value / self.best.network.scale)

    def _relax(self, point: Floats) -> tuple[float, Floats]:
        network = self.best.network
        guess = point * network.leverage
        priced = self.best if np.array_equal(guess, self.best.guess) else Priced(network, guess)
        excess = network.excess(priced.path)
        self.bracket.states += network.node_count
        self.is_solved = not excess.any()
        if priced.value > self.best.value or self.is_solved:
            self.best = priced
        return priced.value / network.scale, excess * network.leverage

    def _prune(self) -> None:
        """Rebuild the network if that drops a good part of it."""
        best = self.best
        if self.bracket.is_over(SECONDS_PER_ARC * best.network.arc_count):
            return
        kept = np.mean(best.through[::7] <= best.longest_path(self.threshold))
        if kept < 0.7 and (network := best.pruned(self.threshold)):
            self.best = Priced(network, best.guess)
