"""Exact numbers: from whatever Python offers, into scaled integers, and back into text."""

from collections.abc import Iterable, Sequence
from decimal import Context, Decimal
from itertools import repeat
from numbers import Integral, Rational, Real
from operator import eq
from typing import Any

from crosscheck.formats.limits import MAX_DIGITS
from crosscheck.formats.messages import shown
from sched_problems import Units
from sched_problems.quantities import Quantity

Number = int | Decimal

_WIDE = Context(prec=5 * MAX_DIGITS)
_FINEST = Decimal(f"1e-{MAX_DIGITS}")
_TOO_FINE = f"has more than the limit of {MAX_DIGITS} decimal places; round it"


class BadValue(Exception):
    """What is wrong with a value. Whoever catches it knows the place."""


def exact(value: Any, digits: int = MAX_DIGITS) -> Number:
    """An int if the value is whole, else a Decimal. A float counts as the digits that it prints."""
    if isinstance(value, str):
        raise BadValue(f"{shown(value)} is text; give a number, without quotes")
    if isinstance(value, bool) or not isinstance(value, int | Decimal | Real):
        raise BadValue(f"expected a number, not {shown(value)}")
    if not isinstance(value, int | Decimal):
        value = _converted(value)
    if isinstance(value, Decimal) and not value.is_finite():
        raise BadValue(f"{shown(value)} is not a finite number; give a number, or leave it out")
    if not -(10**digits) < value < 10**digits:
        raise BadValue(f"{shown(value)} has more than the limit of {digits} digits; use larger units")
    if value == int(value):
        return int(value)
    if value != _WIDE.quantize(value, _FINEST):
        raise BadValue(f"{shown(value)} {_TOO_FINE}")
    return _WIDE.normalize(value)


def _converted(value: Real) -> Number:
    if isinstance(value, Integral):
        return int(value)
    if not isinstance(value, Rational):
        return Decimal(str(value))
    whole, rest = divmod(int(value.numerator) * 10**MAX_DIGITS, int(value.denominator))
    if rest:
        raise BadValue(f"the fraction {_TOO_FINE}")
    return _WIDE.scaleb(whole, -MAX_DIGITS)


def within_limits(numbers: Sequence[Any]) -> bool:
    """Whether `exact` would take all these ints and Decimals, and none is negative. It is much quicker."""
    decimals = [number for number in numbers if type(number) is Decimal]
    return (
        all(map(Decimal.is_finite, decimals))
        and 0 <= min(numbers) <= max(numbers) < 10**MAX_DIGITS
        and all(map(eq, decimals, map(_WIDE.quantize, decimals, repeat(_FINEST))))
    )


def places_needed(numbers: Iterable[Number | None]) -> int:
    """The least shift of the decimal point that makes them all whole."""
    decimals = [number for number in numbers if type(number) is Decimal]
    places = 0
    while any(map(_WIDE.remainder, decimals, repeat(Decimal(f"1e-{places}")))):
        places += 1
    return places


def shifted(number: Number, places: int) -> int:
    return int(number * 10**places if type(number) is int else _WIDE.scaleb(number, places))


def places_of(quantity: Quantity, units: Units) -> int:
    return {
        Quantity.TIME: units.time,
        Quantity.WEIGHT: units.weight,
        Quantity.COST: units.time + units.weight,
        Quantity.SIZE: units.size,
        Quantity.COUNT: 0,
    }[quantity]


def unscaled_text(value: int, places: int) -> str:
    """`value / 10**places` in plain digits."""
    if not places:
        return str(value)
    digits = str(abs(value)).zfill(places + 1)
    return "-" * (value < 0) + f"{digits[:-places]}.{digits[-places:]}".rstrip("0").rstrip(".")


def scaled_text(value: int, scale: int) -> str:
    return unscaled_text(value, len(str(scale)) - 1)
