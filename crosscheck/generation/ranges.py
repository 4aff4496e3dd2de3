"""The ranges within which numbers are drawn, as users give them. Nothing here knows a field's name."""

import re
from collections.abc import Iterable, Mapping
from operator import index
from typing import Any

from crosscheck.errors import InputError

Ranges = dict[str, tuple[int, int]]
"""For each field, its lowest and its highest value, both included."""

LARGEST = 10**15

_NUMBER = r"\s*([+-]?[0-9]{1,30})\s*"
_FLAG = re.compile(rf"\s*([^=\s][^=]*?)\s*=(?:{_NUMBER}(?:\.\.\.?|:|-|,|\u2026))?{_NUMBER}")


def ranges_from_flags(flags: Iterable[str]) -> Ranges:
    """The ranges of flags such as `p=0..5` and `machines=2`. Raises `InputError` for a bad one."""
    ranges: Ranges = {}
    for flag in flags:
        match = _FLAG.fullmatch(flag) if len(flag) < 200 else None
        if not match:
            raise InputError(
                f"--range {flag[:60]!r}: write FIELD=LOW..HIGH or FIELD=VALUE in whole numbers, as in p=1..20"
            )
        field, low, high = match.groups()
        if field in ranges:
            raise InputError(f"--range {flag!r}: {field} already has a range")
        ranges[field] = _checked(f"--range {flag!r}", int(low or high), int(high))
    return ranges


def ranges_from_python(mapping: Mapping[str, Any] | None) -> Ranges:
    """Each value is a `range`, a pair (low, high) with both ends included, or one whole number.

    Raises `InputError` for anything else.
    """
    if mapping is None:
        return {}
    if not isinstance(mapping, Mapping) or not all(isinstance(field, str) for field in mapping):
        raise InputError("ranges: expected a dict by field, such as {'p': range(1, 21)}")
    return {field: _ends(f"ranges[{field!r}]", value) for field, value in mapping.items()}


def ranges_text(ranges: Ranges) -> list[str]:
    """Each range as `ranges_from_flags` reads it."""
    return [f"{field}={low}" + f"..{high}" * (low < high) for field, (low, high) in ranges.items()]


def _ends(place: str, value: Any) -> tuple[int, int]:
    if isinstance(value, range):
        if value.step != 1 or not value:
            raise InputError(f"{place}: {value} {'has a step other than 1' if value else 'is empty'}")
        return _checked(place, value.start, value.stop - 1)
    try:
        low, high = map(_whole, value if isinstance(value, tuple | list) else (value, value))
    except (TypeError, ValueError):
        raise InputError(
            f"{place}: expected a range, a pair (low, high) or a whole number, not {value!r:.60}"
        ) from None
    return _checked(place, low, high)


def _whole(value: Any) -> int:
    if isinstance(value, bool):
        raise TypeError
    return int(value) if isinstance(value, float) and value.is_integer() else index(value)


def _checked(place: str, low: int, high: int) -> tuple[int, int]:
    if max(-low, high, low, -high) > LARGEST:
        raise InputError(f"{place}: the ends of a range are at most 10^15")
    if low > high:
        raise InputError(f"{place}: the range is empty, since {low} is above {high}")
    return low, high
