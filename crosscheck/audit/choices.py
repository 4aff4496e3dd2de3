"""An input as the list of choices that drew it, so that it can be shrunk without leaving its domain.

Whatever list is replayed, the domain itself builds the input, which therefore keeps the paper's assumptions.
A choice is the distance from its lowest value, and each item of a list is preceded by a 1 for "one more".
"""

import re
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import Any, TypeVar

from crosscheck.generation.draw import Domain, Draw, Scale, SeededDraw

T = TypeVar("T")
LONGEST_ITEM = 8
"""The most consecutive choices that one edit deletes."""


class RecordedDraw(Draw):
    """Draws as a `SeededDraw` does, and keeps its `choices`."""

    def __init__(self, scale: Scale, seed: int) -> None:
        super().__init__(scale)
        self.source = SeededDraw(scale, seed)
        self.choices: list[int] = []

    def integer(self, low: int, high: int) -> int:
        value = self.source.integer(low, high)
        self.choices.append(value - low)
        return value

    def some(self, make: Callable[[], T], least: int, most: int) -> list[T]:
        def one_more() -> T:
            self.choices.append(1)
            return make()

        items = self.source.some(one_more, least, most)
        self.choices.append(0)
        return items


class ReplayedDraw(Draw):
    """Repeats the given choices, cut down to what is allowed, and then takes the lowest."""

    def __init__(self, scale: Scale, given: list[int]) -> None:
        super().__init__(scale)
        self.given = iter(given)
        self.choices: list[int] = []

    def integer(self, low: int, high: int) -> int:
        self.choices.append(min(next(self.given, 0), high - low))
        return low + self.choices[-1]

    def some(self, make: Callable[[], T], least: int, most: int) -> list[T]:
        items: list[T] = []
        while (self.integer(0, 1) or len(items) < least) and len(items) < most:
            items.append(make())
        return items


def simplest(domain: Domain, scale: Scale, choices: list[int], fails: Callable[[Any], bool]) -> Any:
    """Edit the `choices` of a failing input while that gives a smaller failing one, and return the last."""
    best = domain(ReplayedDraw(scale, choices))
    least, tried = _size(repr(best)), set()
    while True:
        for edited in _edits(choices):
            draw = ReplayedDraw(scale, edited)
            value = domain(draw)
            if (text := repr(value)) not in tried and _size(text) < least:
                tried.add(text)
                if fails(value):
                    best, least, choices = value, _size(text), draw.choices
                    break
        else:
            return best


def _size(text: str) -> tuple[int, int]:
    """How many numbers a reader must take in, and then how large they are."""
    numbers = [int(digits) for digits in re.findall(r"\d+", text)]
    return len(numbers), sum(numbers)


def _edits(choices: list[int]) -> Iterator[list[int]]:
    """Delete a stretch, lower a choice, or change two at once, as when a date must follow a time."""
    for length in range(LONGEST_ITEM, 0, -1):
        for start in range(len(choices) - length + 1):
            yield choices[:start] + choices[start + length :]
    places = [place for place, choice in enumerate(choices) if choice]
    for place in places:
        for lower in range(choices[place]):
            yield [*choices[:place], lower, *choices[place + 1 :]]
    for pair in combinations(places, 2):
        yield [choice - (place in pair) for place, choice in enumerate(choices)]
        yield [choice // 2 if place in pair else choice for place, choice in enumerate(choices)]
