"""Shrinking an instance by editing it, for failures that Hypothesis did not draw or cannot shrink further."""

from collections.abc import Callable, Iterator
from itertools import count

from msgspec import Struct, structs

from crosscheck.generation.entries import StructT, item_lists, plain_fields, renumbered
from sched_problems.fields import map_numbers
from sched_problems.quantities import Quantity

FEW_NUMBERS = 100
"""Up to so many numbers, it is affordable to try edits in pairs."""


class _Number(Struct, frozen=True):
    quantity: Quantity
    field: str
    value: int


def minimised(instance: StructT, fails: Callable[[StructT], bool]) -> StructT:
    """Take any edit that still fails, until none does. Every edit drops something or moves numbers towards 0.

    To stay inside a class or a range, let `fails` be false outside it. Ids that count from 1 go on doing so.
    """
    tried = {instance}
    counts_from_one = renumbered(instance) == instance

    def first_failing(candidates: Iterator[StructT]) -> StructT | None:
        for candidate in map(renumbered, candidates) if counts_from_one else candidates:
            if candidate not in tried:
                tried.add(candidate)
                if fails(candidate):
                    return candidate
        return None

    simple = (_with_fewer_items, _with_lower_columns, _with_fewer_steps, _with_a_lower_number)
    while True:
        before = instance
        for edits in (*simple, _with_fewer_items_and_lower_columns, _with_two_lower_numbers):
            while (smaller := first_failing(edits(instance))) is not None:
                instance = smaller
                if edits not in simple:
                    break
        if instance == before:
            return instance


def _with_fewer_items(struct: StructT) -> Iterator[StructT]:
    for name, items in item_lists(struct).items():
        run = len(items) // 2
        while run:
            for start in range(0, len(items), run):
                yield structs.replace(struct, **{name: items[:start] + items[start + run :]})
            run //= 2
    yield from _with_an_item_edited(struct, _with_fewer_items)


def _with_fewer_steps(struct: StructT) -> Iterator[StructT]:
    for name, steps in plain_fields(struct).items():
        for index in range(len(steps) if isinstance(steps, tuple) else 0):
            yield structs.replace(struct, **{name: steps[:index] + steps[index + 1 :]})
    yield from _with_an_item_edited(struct, _with_fewer_steps)


def _with_an_item_edited(struct: StructT, edits: Callable[[StructT], Iterator[StructT]]) -> Iterator[StructT]:
    for name, items in item_lists(struct).items():
        for index, item in enumerate(items):
            for edited in edits(item):
                yield structs.replace(struct, **{name: (*items[:index], edited, *items[index + 1 :])})


def _with_lower_columns(struct: StructT) -> Iterator[StructT]:
    """Edits that keep ties and common values, and so tend to stay inside a class: halve, cap, or shift."""
    numbers = _numbers(struct)
    for kind in dict.fromkeys(number.quantity for number in numbers):
        alike = {index: number.value for index, number in enumerate(numbers) if number.quantity is kind}
        for kept, parts in ((1, 10), (1, 2), (3, 4)):
            yield _replaced(struct, {i: _signed(n, -(-abs(n) * kept // parts)) for i, n in alike.items()})
    for kind, field in dict.fromkeys((number.quantity, number.field) for number in numbers):
        column = {i: n.value for i, n in enumerate(numbers) if (n.quantity, n.field) == (kind, field)}
        sizes = list(map(abs, column.values()))
        for cap in _lower(kind, max(sizes)):
            yield _replaced(struct, {i: _signed(n, min(abs(n), cap)) for i, n in column.items()})
        for floor in _lower(kind, min(sizes)):
            yield _replaced(struct, {i: _signed(n, abs(n) - min(sizes) + floor) for i, n in column.items()})


def _with_a_lower_number(struct: StructT) -> Iterator[StructT]:
    for index, number in enumerate(_numbers(struct)):
        for size in _lower(number.quantity, abs(number.value)):
            yield _replaced(struct, {index: _signed(number.value, size)})


def _with_fewer_items_and_lower_columns(struct: StructT) -> Iterator[StructT]:
    """A job often cannot go unless the dates, the machines or the capacity move with it."""
    if len(_numbers(struct)) <= FEW_NUMBERS:
        for smaller in _with_fewer_items(struct):
            yield from _with_lower_columns(smaller)


def _with_two_lower_numbers(struct: StructT) -> Iterator[StructT]:
    """A time often cannot fall unless a date that depends on it, or an equal time, falls as far."""
    numbers = _numbers(struct)
    movable = [(index, n) for index, n in enumerate(numbers) if n.value and len(numbers) <= FEW_NUMBERS // 2]
    for place, (one, first) in enumerate(movable):
        for other, second in movable[:place]:
            least = min(abs(first.value), abs(second.value))
            if first.quantity is second.quantity and first.quantity is not Quantity.COUNT:
                for fall in dict.fromkeys((max(1, least - 1), 1)):
                    lowered = ((one, first.value), (other, second.value))
                    yield _replaced(struct, {i: _signed(n, abs(n) - fall) for i, n in lowered})


def _lower(quantity: Quantity, size: int) -> list[int]:
    """Falls of every order of magnitude, so that the lower end of any range is reached in a few edits."""
    least = int(quantity is Quantity.COUNT)
    tries = {
        least,
        1,
        size // 2,
        size - 1,
        *(size - (size >> shift) for shift in range(2, size.bit_length(), 2)),
    }
    return sorted(lower for lower in tries if least <= lower < size)


def _signed(like: int, size: int) -> int:
    return -size if like < 0 else size


def _numbers(struct: Struct) -> list[_Number]:
    found = []

    def note(quantity: Quantity, field: str, value: int) -> int:
        found.append(_Number(quantity, field, value))
        return value

    map_numbers(struct, note)
    return found


def _replaced(struct: StructT, numbers: dict[int, int]) -> StructT:
    position = count()
    return map_numbers(struct, lambda _, __, number: numbers.get(next(position), number))
