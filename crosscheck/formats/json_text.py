"""JSON text in which decimals stay exact, both ways."""

import json
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.exact import rounded
from crosscheck.formats.json_parser import documents

_encode = json.JSONEncoder(allow_nan=False).encode


def dumps(value: Any, indent: bool = False) -> str:
    """ASCII text. With `indent`, a list of objects has one of them on each line."""
    return _indented(value, "\n") if indent else _line(value)


def _line(value: Any) -> str:
    if isinstance(value, Decimal):
        return format(value, "f")
    if isinstance(value, Fraction):
        return _line(rounded(value.numerator, value.denominator))
    try:
        return _encode(value)
    except TypeError:  # there is a Decimal or a Fraction inside
        if isinstance(value, Mapping):
            return "{" + ", ".join(f"{_encode(str(k))}: {_line(item)}" for k, item in value.items()) + "}"
        if isinstance(value, list | tuple):
            return "[" + ", ".join(map(_line, value)) + "]"
        raise


def _indented(value: Any, margin: str) -> str:
    inner = margin + "  "
    if isinstance(value, Mapping) and (margin == "\n" or _holds_objects(value)) and value:
        items = (f"{_encode(str(key))}: {_indented(item, inner)}" for key, item in value.items())
        return "{" + inner + f",{inner}".join(items) + margin + "}"
    if isinstance(value, list | tuple) and _holds_objects(value):
        return "[" + inner + f",{inner}".join(_indented(item, inner) for item in value) + margin + "]"
    return _line(value)


def _holds_objects(value: Any) -> bool:
    items = value.values() if isinstance(value, Mapping) else value
    return any(
        isinstance(item, dict) or (isinstance(item, list | tuple) and _holds_objects(item)) for item in items
    )


def loads(text: str, where: str) -> Any:
    """The one document that the text holds."""
    (_, first), *others = documents(text, where)
    if others:
        raise InputError(f"{where}, line {others[0][0]}: a second JSON document starts; keep only one")
    return first
