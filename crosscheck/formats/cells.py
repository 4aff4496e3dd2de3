"""What the text of one cell means. Anything that could mean two things is refused."""

import re
from collections.abc import Collection, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any

import msgspec

from crosscheck.errors import InputError
from crosscheck.formats.exact import BadValue
from crosscheck.formats.fields import Field
from crosscheck.formats.json_text import loads
from crosscheck.formats.messages import shown

_INTS = msgspec.json.Decoder(list[int])
_SWITCH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_TYPOGRAPHY = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2019": "'"})
_TYPOGRAPHY |= {code + 0xFEE0: chr(code) for code in b"+,-.0123456789"}  # full-width forms
_NUMBER = {
    mark: re.compile(
        rf"([-+]?)(?=[{mark}]?\d)(\d*|[1-9]\d{{0,2}}([{other} '])\d{{3}}(?:\3\d{{3}})*)"
        rf"(?:[{mark}](\d*))?([eE][-+]?\d{{1,4}})?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_NUMERIC = re.compile(r"[^\w]*\d[^a-df-zA-DF-Z]*")
_MONTH = "(jan|feb|m[a\u00e4]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])"
_DATE = re.compile(rf"\d+[-/.]\d+[-/.]\d+|\d+[-/]\d+$|\d+[-/. ]+{_MONTH}|{_MONTH}\w*[-/. ]+\d", re.IGNORECASE)


def readings(text: str) -> dict[str, Decimal]:
    """The number under each decimal mark with which the text makes sense."""
    plain = text.translate(_TYPOGRAPHY)
    matches = {mark: pattern.fullmatch(plain) for mark, pattern in _NUMBER.items()}
    return {
        mark: Decimal(f"{found[1]}0{found[2].replace(found[3] or ' ', '')}.{found[4] or ''}{found[5] or ''}")
        for mark, found in matches.items()
        if found
    }


def is_number(cell: Any) -> bool:
    """Whether the cell is a number under either decimal mark."""
    if not isinstance(cell, str):
        return not callable(cell)
    return cell.isdecimal() or (_NUMERIC.fullmatch(cell) is not None and bool(readings(cell)))


def values_of(cell: Any) -> list[int | Fraction]:
    """What a cell may mean, for comparing cells before the decimal mark is known."""
    if isinstance(cell, str) and cell.isdecimal() and len(cell) < 100:
        return [int(cell)]
    found = readings(cell).values() if isinstance(cell, str) else [cell] * is_number(cell)
    return [Fraction(number) for number in found if not isinstance(number, Decimal) or _is_moderate(number)]


def _is_moderate(number: Decimal) -> bool:
    return number.is_finite() and abs(number.adjusted()) < 100


def whole_numbers(cells: list[Any]) -> list[int] | None:
    """The usual case, read without a loop in Python: every cell is an int as JSON would write it."""
    try:
        numbers = _INTS.decode(f"[{','.join(cells)}]")
    except (TypeError, ValueError, msgspec.MsgspecError):
        return None
    return numbers if len(numbers) == len(cells) else None


def plain_decimals(cells: Collection[Any], mark: str | None) -> Iterator[Decimal] | None:
    """The quick way, for cells that all hold just digits and perhaps the decimal mark."""
    plain = re.compile(f"[0-9]++[{mark}]?[0-9]*+").fullmatch
    if mark and set(map(type, cells)) == {str} and all(map(plain, cells)):
        return (Decimal(cell.replace(mark, ".")) for cell in cells)
    return None


def cell_value(cell: Any, field: Field, mark: str | None) -> Any:
    """None for an empty cell. `mark` is the decimal mark, if known."""
    if field.kind == "text":
        return str(cell) or None
    if not isinstance(cell, str):
        return cell
    word = cell.lower()
    if word in ("", "null", "none"):
        return None
    if field.kind == "number":
        return _number(cell, mark)
    if field.kind == "switch":
        return _SWITCH.get(word, cell)
    if field.kind == "choice":
        return re.sub(r"[\s_]+", "-", word)
    try:
        return loads(cell, "")
    except InputError:
        raise BadValue(
            f"{shown(cell)} is not a list of [time, cost] pairs, such as [[4, 1], [9, 2.5]]"
        ) from None


def _number(text: str, mark: str | None) -> Decimal:
    if text.isascii() and text.isdigit():
        return Decimal(text)
    found = readings(text)
    if len(set(found.values())) == 1 and (mark is None or mark in found):
        return found.popitem()[1]
    if mark in found:
        return found[mark]
    if len(found) == 2:
        small, large = sorted(found.values(), key=Decimal.copy_abs)
        raise BadValue(
            f"{shown(text)} is ambiguous: it could be {small:f} or {large:f}; "
            "pass --decimal . or --decimal , to name the decimal mark"
        )
    if found:
        raise BadValue(
            f"{shown(text)} does not use the table's decimal mark '{mark}'; use one mark throughout"
        )
    raise BadValue(f"{shown(text)} {_not_a_number(text[:100])}")


def _not_a_number(text: str) -> str:
    if _DATE.match(text):
        return "is a calendar date, where a number belongs; give the time elapsed since 0, in a number cell"
    if re.match(r"\d+:\d\d", text):
        return "is a clock time, where a number belongs; give it as a number, such as minutes"
    if text.startswith("="):
        return "is a formula without a saved value; recalculate and save it in a spreadsheet program"
    return "is not a number; give digits without a unit, or leave the cell empty for the default"
