"""When two numbers are the same but for rounding. A `Decimal` is one that a program or a solver printed."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

Number = int | float | Decimal | Fraction

PRINTED_ERROR = 5e-6
"""Six digits are the default of C's %g and of C++'s streams."""
FLOAT_ERROR = 1e-9


def without_noise(number: Any) -> int | float:
    """A whole number if it is within a solver's rounding of one: a millionth, and never over 0.01."""
    whole: int = round(number)
    return whole if abs(number - whole) <= min(0.01, 1e-6 * max(10, abs(whole))) else float(number)


def are_same(one: Number, other: Number) -> bool:
    """Exact numbers must be equal, and so must whole ones. Other floats may differ relative to their size."""
    inexact = [number for number in (one, other) if isinstance(number, float | Decimal)]
    if not inexact:
        return one == other
    is_printed = any(isinstance(number, Decimal) for number in inexact)
    if math.isclose(one, other, rel_tol=0, abs_tol=1e-12):
        return True
    if all(isinstance(number, int | Decimal) for number in (one, other)):
        wholes = without_noise(one), without_noise(other)
        if all(isinstance(whole, int) for whole in wholes) and (any(wholes) or len(inexact) == 1):
            return wholes[0] == wholes[1]
    if any(isinstance(number, int) and abs(number) < 1e12 for number in (one, other)):
        return without_noise(one) == without_noise(other) != 0
    return math.isclose(one, other, rel_tol=PRINTED_ERROR if is_printed else FLOAT_ERROR)
