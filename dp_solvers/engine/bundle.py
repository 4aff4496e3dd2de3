"""A proximal bundle method, which climbs a concave function known by its values and supergradients.

Each call of the function gives a plane that lies above it. The next point maximises the lowest of the planes
less |x - centre|^2 / (2 stride). By duality it is centre + stride * (a weighted mean of the slopes), with the
weights that minimise

    stride / 2 * |mean slope|^2 + mean height above the function at the centre.

The centre moves only when a point gains a fair part of what the planes promised. All this is in floats, which
is harmless: it only chooses where a bound is computed.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from dp_solvers.kernel import kernel

Floats = NDArray[np.float64]
Concave = Callable[[Floats], tuple[float, Floats]]

MOST_PLANES = 120
LONGEST_STRIDE = 1e30


class Climb:
    """The function is passed to each step. Its owner's tables would outlive their use if it were kept."""

    def __init__(self, function: Concave, start: Floats, reach: float) -> None:
        """`function` returns its value and slope. `reach` is a guess at what the first steps can gain."""
        self.centre = start
        self.value, slope = function(start)
        self.promise = reach
        """What the planes promised for the last step. It tends to 0 at the top."""
        self.stride = reach / max(1.0, float(slope @ slope))
        self.slopes, self.products = np.zeros((MOST_PLANES, len(start))), np.zeros((MOST_PLANES, MOST_PLANES))
        self.heights, self.weights = np.zeros(MOST_PLANES), np.zeros(MOST_PLANES)
        self.count, self.has_failed = 0, False
        self._add(slope, 0.0)
        self.weights[0] = 1.0

    def step(self, function: Concave) -> None:
        """Call the function once more."""
        count, move = self.count, self._best_move()
        value, slope = function(self.centre + move)
        gain = value - self.value
        if gain > 0.02 * self.promise:
            self.heights[:count] += self.slopes[:count] @ move - gain
            self.centre, self.value, height = self.centre + move, value, 0.0
            self.stride = min(LONGEST_STRIDE, self.stride * (2.0 if gain > 0.5 * self.promise else 1.2))
            self.has_failed = False
        else:
            height = gain - float(slope @ move)
            self.stride *= 0.89 if self.has_failed else 1.0
            self.has_failed = True
        self._add(slope, height)

    def can_gain(self, amount: float) -> bool:
        """Whether the planes promise that much, if need be with a longer stride, which is then kept."""
        for _ in range(2):
            if self.promise < amount:
                self.stride = min(LONGEST_STRIDE, 8 * self.stride)
                self._best_move()
        return self.promise >= amount

    def spread(self) -> Floats:
        """The mean square of each coordinate's slope, over the planes that hold the centre up."""
        spread: Floats = self.weights @ self.slopes**2
        return spread

    def _best_move(self) -> Floats:
        _reweigh(self.products, self.heights, self.weights, self.count, self.stride)
        slope: Floats = self.weights @ self.slopes
        self.promise = float(self.weights @ self.heights + self.stride * (slope @ slope))
        return self.stride * slope

    def _add(self, slope: Floats, height: float) -> None:
        """A full bundle drops its highest unused plane, or else merges its two lightest."""
        place = self.count
        if place < MOST_PLANES:
            self.count += 1
        elif self.weights.min() == 0:
            place = int(np.where(self.weights == 0, self.heights, -np.inf).argmax())
        else:
            pair = np.argsort(self.weights)[:2]
            shares, place = self.weights[pair] / self.weights[pair].sum(), int(pair[0])
            self._put(int(pair[1]), shares @ self.slopes[pair], float(shares @ self.heights[pair]))
            self.weights[pair] = 0.0, self.weights[pair].sum()
        self._put(place, slope, height)

    def _put(self, place: int, slope: Floats, height: float) -> None:
        self.slopes[place], self.heights[place] = slope, height
        self.products[place] = self.products[:, place] = self.slopes @ slope


@kernel
def _reweigh(products: Floats, heights: Floats, weights: Floats, count: int, stride: float) -> None:
    """Move weight from one plane to a better, pair by pair, until the weights are nearly the best."""
    levels = heights.copy()
    for plane in range(count):
        for other in range(count):
            levels[other] += stride * weights[plane] * products[plane, other]
    for _ in range(3 * count):
        lowest, mean = 0, 0.0
        for plane in range(count):
            mean += weights[plane] * levels[plane]
            if levels[plane] < levels[lowest]:
                lowest = plane
        if levels[lowest] >= 0.9 * mean:
            return
        giver, best, amount = lowest, 0.0, 0.0
        for plane in range(count):
            if weights[plane] > 0:
                apart = products[plane, plane] + products[lowest, lowest] - 2 * products[lowest, plane]
                drop, curve = levels[plane] - levels[lowest], stride * max(apart, 1e-9)
                if drop * drop > best * curve:
                    giver, best, amount = plane, drop * drop / curve, min(weights[plane], drop / curve)
        weights[giver] -= amount
        weights[lowest] += amount
        for plane in range(count):
            levels[plane] += stride * amount * (products[lowest, plane] - products[giver, plane])
