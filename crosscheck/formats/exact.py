"""Exact numbers: from whatever Python offers, into scaled integers, and back into text."""

from collections.abc import Collection
from decimal import Context, Decimal
from fractions import Fraction
from itertools import repeat
from math import gcd, isqrt, lcm
from numbers import Integral, Rational, Real
from operator import eq
from typing import Any

from crosscheck.formats.limits import MAX_DIGITS
from crosscheck.formats.messages import shown
from sched_problems import Units
from sched_problems.instance import unscaled
from sched_problems.quantities import Quantity

Number = int | Decimal
Exact = int | Decimal | Fraction
"""A Fraction only where the decimals would not end."""

FLOAT_DIGITS = 15
"""A number with this many digits may be a float that a program printed."""

_WIDE = Context(prec=5 * MAX_DIGITS)
_FINEST = Decimal(f"1e-{MAX_DIGITS}")
_TOO_FINE = f"has more than the limit of {MAX_DIGITS} decimal places; round it"
_COINCIDENCE = 10**5
"""A float drawn at random passes for a simple fraction less than once in this many times."""


class BadValue(Exception):
    """What is wrong with a value. Whoever catches it knows the place."""


def exact(value: Any, digits: int = MAX_DIGITS) -> Exact:
    """An int if the value is whole. A float counts as the digits that it prints."""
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
    if isinstance(value, Fraction):
        return value
    if value != _WIDE.quantize(value, _FINEST):
        raise BadValue(f"{shown(value)} {_TOO_FINE}")
    return _WIDE.normalize(value)


def _converted(value: Real) -> Exact:
    """A fraction whose decimals do not end is taken if it will be read back from the digits that we write."""
    if isinstance(value, Integral):
        return int(value)
    if not isinstance(value, Rational):
        return Decimal(str(value))
    fraction = Fraction(int(value.numerator), int(value.denominator))
    if abs(fraction) >= 10 ** (2 * MAX_DIGITS):
        return int(fraction)
    if fraction.denominator <= 10**MAX_DIGITS:
        written = rounded(fraction.numerator, fraction.denominator)
        if written == fraction:
            return written
        if simple_fraction(Decimal(written)) == fraction:
            return fraction
    raise BadValue(f"the fraction is not a simple one, and {_TOO_FINE}")


def float_error(number: Decimal) -> Fraction | None:
    """How far a printed float may be from what it stands for, or None if the number is too short for one."""
    _, digits, exponent = number.as_tuple()
    if len(digits) < FLOAT_DIGITS or int(exponent) > -6:
        return None
    return max(Fraction(1, 2 * 10 ** -int(exponent)), abs(Fraction(number)) / 10**FLOAT_DIGITS)


def simple_fraction(number: Decimal) -> Fraction | None:
    """The fraction that a printed float stands for, such as 1/12, if one is too near to be a coincidence."""
    error = float_error(number)
    largest = min(10**5, isqrt(int(1 / (error * _COINCIDENCE)))) if error else 0
    if not error or not largest:
        return None
    near = Fraction(number).limit_denominator(largest)
    return near if abs(near - Fraction(number)) <= error else None


def within_limits(numbers: Collection[Any], types: set[type], signed: bool) -> bool:
    """Whether `exact` would take all these ints and Decimals, and any minus sign. It is much quicker."""
    decimals = [number for number in numbers if type(number) is Decimal] if Decimal in types else []
    if not all(map(Decimal.is_finite, decimals)):
        return False
    least = -(10**MAX_DIGITS) + 1 if signed else 0
    return bool(least <= min(numbers) <= max(numbers) < 10**MAX_DIGITS) and all(
        map(eq, decimals, map(_WIDE.quantize, decimals, repeat(_FINEST)))
    )


def denominator_of(numbers: Collection[Exact | None]) -> int:
    """The least factor that makes them all whole."""
    return lcm(*{number.as_integer_ratio()[1] for number in numbers if number is not None})


def places_for(denominator: int) -> int | None:
    """How many decimal places fractions with this denominator need, or None if they do not end."""
    places = 0
    while (shared := gcd(denominator, 10)) > 1:
        denominator, places = denominator // shared, places + 1
    return places if denominator == 1 else None


def shifted(number: Exact, scale: int) -> int:
    numerator, denominator = number.as_integer_ratio()
    return numerator * scale // denominator


def scale_of(quantity: Quantity, units: Units) -> int:
    """How many of the instance's integers make one of the user's."""
    time, weight = 10**units.time * units.time_divisor, 10**units.weight * units.weight_divisor
    scales: dict[Quantity, int] = {
        Quantity.TIME: time,
        Quantity.WEIGHT: weight,
        Quantity.COST: time * weight,
        Quantity.SIZE: 10**units.size * units.size_divisor,
    }
    return scales.get(quantity, 1)


def quotient(value: int, scale: int) -> Exact:
    """`value / scale`, exactly."""
    shared = gcd(value, scale)
    places = places_for(scale // shared)
    return Fraction(value, scale) if places is None else unscaled(value * 10**places // scale, places)


def rounded(value: int, scale: int) -> Number:
    """`value / scale`. Decimals that do not end are cut after enough digits to be read back exactly."""
    number = quotient(value, scale)
    if not isinstance(number, Fraction):
        return number
    whole = _WIDE.divide(number.numerator, number.denominator)
    places = max(18 - whole.adjusted(), len(str(scale)) + 6)
    return _WIDE.quantize(whole, Decimal(f"1e-{min(places, MAX_DIGITS)}"))


def scaled_text(value: int, scale: int) -> str:
    """`value / scale` in plain digits."""
    places = len(str(scale)) - 1
    if scale != 10**places:
        return f"{Decimal(rounded(value, scale)):f}"
    digits = str(abs(value)).zfill(places + 1)
    text = f"{digits[:-places]}.{digits[-places:]}".rstrip("0").rstrip(".") if places else digits
    return "-" * (value < 0) + text
