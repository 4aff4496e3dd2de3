"""Numbers that are arguments, as Python, numpy and the decimal module supply them."""

import math
from decimal import Decimal
from numbers import Real
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.messages import shown


def positive_number(name: str, value: Any) -> float | None:
    """The value as a float, or None for None. Raises `InputError` unless it is finite and above 0."""
    if value is None:
        return None
    try:
        number = float(value) if isinstance(value, Real | Decimal) and not isinstance(value, bool) else 0.0
    except (OverflowError, ValueError):
        number = math.inf
    if not 0 < number < math.inf:
        raise InputError(f"{name}: expected a positive number, not {shown(value)}")
    return number


def positive_count(name: str, value: Any) -> int | None:
    """The value as an int, or None for None. Raises `InputError` unless it is a whole number from 1."""
    if positive_number(name, value) is None:
        return None
    if value != int(value):
        raise InputError(f"{name}: expected a whole number from 1, not {shown(value)}")
    return int(value)
