"""Partition, from which two of the papers reduce."""

from collections.abc import Sequence
from itertools import combinations

Numbers = Sequence[int]


def can_halve(numbers: Numbers) -> bool:
    """For six numbers between A/4 and A/2 this is 3-Partition too, as only a triple can sum to A."""
    subsets = (subset for size in range(len(numbers)) for subset in combinations(numbers, size))
    return any(2 * sum(subset) == sum(numbers) for subset in subsets)
