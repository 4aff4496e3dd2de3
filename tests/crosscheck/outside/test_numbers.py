from decimal import Decimal
from fractions import Fraction

import pytest

from crosscheck.outside.numbers import are_same


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        (12, 12.0000001, True),
        (12, Decimal("11.999999"), True),
        (0, Decimal("1e-9"), True),
        (Decimal("24.6667"), 74 / 3, True),
        (Decimal("24.6667"), Fraction(74, 3), True),
        (2e15, 2e15 + 2, True),
        (0.1 + 0.2, Fraction(3, 10), True),
        (0, 3e-9, False),
        (Decimal(0), 3e-9, False),
        (24.6667, 74 / 3, False),
        (10**7, Decimal(10**7 + 1), False),
        (Decimal(10**7), Decimal(10**7 + 1), False),
        (10**10, 1e10 + 1, False),
        (10**30, 10**30 + 1, False),
    ],
)
def test_only_rounding_is_forgiven(one, other, same):
    assert are_same(one, other) == are_same(other, one) == same
