"""Columns of numbers within a range, in the shapes on which algorithms go wrong."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from random import Random

Shape = Callable[[Random, int, int, int], list[int]]
"""Draws so many values between a lowest and a highest one, both included."""


def clamped(values: Sequence[int], low: int, high: int) -> list[int]:
    return [low if value < low else high if value > high else value for value in values]


def uniform(random: Random, count: int, low: int, high: int) -> list[int]:
    return random.choices(range(low, high + 1), k=count)


def close(random: Random, count: int, low: int, high: int) -> list[int]:
    """Near the top of the range, so that no value dwarfs another."""
    return uniform(random, count, max(low, high - 1 - (high - low) // random.choice((2, 2, 3, 5, 20))), high)


def tied(random: Random, count: int, low: int, high: int) -> list[int]:
    """A few distinct values, or just one."""
    return random.choices(uniform(random, random.choice((1, 2, 2, 3, 3, 4)), low, high), k=count)


def nearly_tied(random: Random, count: int, low: int, high: int) -> list[int]:
    return clamped([value + random.randint(-1, 1) for value in tied(random, count, low, high)], low, high)


def far_apart(random: Random, count: int, low: int, high: int) -> list[int]:
    """Of every order of magnitude alike."""
    return clamped([low - 1 + int((high - low + 2) ** random.random()) for _ in range(count)], low, high)


def small_and_large(random: Random, count: int, low: int, high: int) -> list[int]:
    """Two clusters. Often the large values are few."""
    share, small = random.choice((0.15, 0.3, 0.5, 0.8)), low + (high - low) // random.choice((3, 5, 10))
    return [
        random.randint((low + high + 1) // 2, high) if random.random() < share else random.randint(low, small)
        for _ in range(count)
    ]


def multiples(random: Random, count: int, low: int, high: int) -> list[int]:
    """Small multiples of one unit, so that sums coincide although the values are large."""
    unit = max(1, high // random.randint(3, 10))
    return clamped([unit * factor for factor in uniform(random, count, 1, max(1, high // unit))], low, high)


SHAPES: tuple[Shape, ...] = (
    *[uniform] * 6,
    *[close, far_apart, small_and_large] * 2,
    *(tied, nearly_tied, multiples),
)


def any_shape(random: Random, count: int, low: int, high: int) -> list[int]:
    return random.choice(SHAPES)(random, count, low, high)


def filling(random: Random, count: int, low: int, high: int, total: int, parts: int) -> list[int]:
    """Values that fall into `parts` sets of the same `total`, as far as the range allows."""
    values: list[int] = []
    for part in range(parts):
        members = len(range(part, count, parts))
        spare = max(0, total - members * low)
        cuts = [0, *sorted(uniform(random, max(0, members - 1), 0, spare)), spare]
        shares = [min(high, low + after - before) for before, after in pairwise(cuts)][:members]
        missing = max(0, total - sum(shares))
        for share in shares:
            values.append(min(high, share + missing))
            missing -= values[-1] - share
    random.shuffle(values)
    return values


def following(random: Random, leader: Sequence[int], low: int, high: int) -> list[int]:
    """Values tied to another column: in proportion, a constant above that, or against it, with some noise."""
    top = max(1, *leader)
    noise = random.choice((0, 1, 1, 2, (high - low) // 10))
    match random.choice(("equal", "multiple", "proportional", "above", "against", "against")):
        case "equal":
            values = [value * min(high, top) // top for value in leader]
        case "multiple":
            factor = random.randint(1, max(1, high // top))
            values = [factor * value * min(high, top) // top for value in leader]
        case "proportional":
            values = [value * high // top for value in leader]
        case "above":
            lead = 1 + high // 10
            values = [lead + value * min(high - lead, top) // top for value in leader]
        case _:
            values = [low + (top - value) * (high - low) // top for value in leader]
    return clamped([value + random.randint(-noise, noise) for value in values], low, high)
