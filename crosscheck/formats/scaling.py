"""From the user's numbers to integers: the fractions behind printed floats, then the least common units."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import repeat
from math import gcd, lcm
from operator import mul
from types import NoneType
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.entries import Entries
from crosscheck.formats.exact import denominator_of, places_for, quotient, scale_of, shifted, simple_fraction
from crosscheck.formats.fields import Field, Layer
from crosscheck.formats.limits import MAX_DENOMINATOR, MAX_DIGITS
from crosscheck.formats.options import Note
from sched_problems import Units
from sched_problems.quantities import Quantity

_MOST_MISSES = 200
"""A column with more long numbers that are no simple fractions holds measurements, and is left as it is."""


def read_fractions(entries: Entries, field: Field, note: Note) -> None:
    """Replace the printed floats of a column by their fractions, and say so once."""
    column = [] if field.name in entries.whole else entries.columns[field.name]
    fractions: dict[Any, Any] = {}
    misses = 0
    for number in _distinct(column, field):
        if type(number) is not Decimal or len(str(number)) <= 15:
            continue
        if (fraction := simple_fraction(number)) is not None:
            fractions[number] = quotient(fraction.numerator, fraction.denominator)
        elif (misses := misses + 1) > _MOST_MISSES:
            return
    if not fractions or denominator_of(fractions.values()) > MAX_DENOMINATOR:
        return
    changed = entries.columns[field.name] = _replaced(column, field, [fractions] * len(field.quantities))
    index = next((index for index, value in enumerate(column) if value != changed[index]), None)
    if index is not None:
        number = next(number for number in _distinct([column[index]], field) if number in fractions)
        others = ", and the others like it as their fractions" if len(fractions) > 1 else ""
        note(f"{entries.place(index, field.name)}: read {number:f} as {fractions[number]}{others}")


def units_for(layers: Sequence[Layer], depths: Sequence[Entries]) -> Units:
    """The least units in which every number is whole. Costs take what times do not give from the weights."""
    needed = dict.fromkeys(Quantity, 1)
    for layer, entries in zip(layers, depths):
        for name, field in layer.own.items():
            for part, quantity in enumerate(() if name in entries.whole else field.quantities):
                numbers = _distinct(entries.columns[name], field, part)
                needed[quantity] = lcm(needed[quantity], denominator_of(numbers))
    time, time_divisor = places_and_divisor(needed[Quantity.TIME])
    of_costs = needed[Quantity.COST] // gcd(needed[Quantity.COST], 10**time * time_divisor)
    weight, weight_divisor = places_and_divisor(lcm(needed[Quantity.WEIGHT], of_costs))
    size, size_divisor = places_and_divisor(needed[Quantity.SIZE])
    if max(time_divisor, weight_divisor, size_divisor) > MAX_DENOMINATOR * 10**MAX_DIGITS:
        raise InputError(f"{depths[0].place(0, None)}: the fractions have no small denominator; round them")
    return Units(time, weight, size, time_divisor, weight_divisor, size_divisor)


def places_and_divisor(denominator: int) -> tuple[int, int]:
    """Decimals are shifted by a power of ten, and other fractions by their least common denominator."""
    places = places_for(denominator)
    return (0, denominator) if places is None else (places, 1)


def scaled_column(column: list[Any], field: Field, units: Units) -> list[Any]:
    scales = [scale_of(quantity, units) for quantity in field.quantities]
    types = set(map(type, column)) if scales else set()
    if types <= {NoneType} or (types <= {int, NoneType} and scales == [1]):
        return column
    if types == {int}:
        return list(map(mul, column, repeat(scales[0])))
    if field.kind == "steps":
        return [steps and tuple(tuple(map(shifted, step, scales)) for step in steps) for steps in column]
    return _replaced(column, field, [{value: shifted(value, scales[0]) for value in set(column) - {None}}])


def _distinct(column: list[Any], field: Field, part: int | None = None) -> list[int | Decimal | Fraction]:
    """The numbers that may not be whole, in order of appearance. `part` picks the times or costs of steps."""
    if field.kind == "steps":
        steps = (step for steps in filter(None, column) for step in steps)
        column = [number for step in steps for number in (step if part is None else [step[part]])]
    if set(map(type, column)) <= {int, NoneType}:
        return []
    return [number for number in dict.fromkeys(column) if number is not None]


def _replaced(column: list[Any], field: Field, changes: Sequence[Mapping[Any, Any]]) -> list[Any]:
    if field.kind != "steps":
        return list(map(changes[0].get, column, column))
    return [
        steps and tuple(tuple(change.get(old, old) for old, change in zip(step, changes)) for step in steps)
        for steps in column
    ]
