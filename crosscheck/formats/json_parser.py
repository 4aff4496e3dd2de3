"""Parsing JSON strictly, and saying where and why a text is refused."""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from itertools import chain
from typing import Any, NoReturn

import msgspec

from crosscheck.errors import InputError
from crosscheck.formats.limits import MAX_DEPTH, MAX_JSON_DIGITS, MAX_VALUES
from crosscheck.formats.messages import shown

_CONTENT = re.compile(r"[^ \t\r\n\ufeff]")
_TOO_DEEP = f"lists and objects are nested more than {MAX_DEPTH} deep, which is the limit"


def documents(text: str, where: str) -> list[tuple[int, Any]]:
    """The line number and value of each document: one for JSON, any number for JSON Lines."""
    if len(text) > MAX_VALUES and sum(map(text.count, ",\n")) > MAX_VALUES:
        raise InputError(f"{where}: more than the limit of {MAX_VALUES:,} values; split it")
    with suppress(msgspec.MsgspecError, _Refusal, ValueError, RecursionError):
        value = _QUICK.decode(text)
        if _is_plain(value, text):
            return [(text.count("\n", 0, _CONTENT.search(text).start()) + 1, value)]  # type: ignore[union-attr]
    found, line, counted, end = [], 1, 0, 0
    while content := _CONTENT.search(text, end):
        line, counted = line + text.count("\n", counted, content.start()), content.start()
        value, end = _document(text, counted, where, line)
        found.append((line, value))
    if not found:
        raise InputError(f"{where}: empty, where JSON was expected")
    return found


class _Refusal(Exception):
    """Something that JSON parsers commonly let through."""


class _Holder:
    """The attribute dicts of one class share their keys, which halves the memory of a million jobs."""


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = _Holder().__dict__
    record.update(pairs)
    if len(record) < len(pairs):
        raise _Refusal
    return record


@lru_cache(maxsize=1 << 16)  # equal decimals share one object, which keeps large files small
def _decimal(text: str) -> Decimal:
    try:
        number = Decimal(text)
    except InvalidOperation:
        raise _Refusal from None
    if max(len(text), abs(number.adjusted())) > MAX_JSON_DIGITS:
        raise _Refusal
    return number


def _constant(_: str) -> NoReturn:
    raise _Refusal


_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_float=_decimal, parse_constant=_constant)
_QUICK = msgspec.json.Decoder(float_hook=_decimal)
"""For one document without a fault. It neither names a fault's place nor notices a repeated key."""


def _is_plain(value: Any, text: str) -> bool:
    """Whether the value is not too deep and has lost no repeated key, which would take a colon with it."""
    keys = _key_count(value, text.count("{") + text.count("["))
    colons = text.count(":")
    if keys is None or keys == colons:
        return keys is not None
    return "\\u003" not in text and msgspec.json.encode(value).count(b":") == colons


def _document(text: str, start: int, where: str, line: int) -> tuple[Any, int]:
    try:
        try:
            value, end = _DECODER.raw_decode(text, start)
        except json.JSONDecodeError:
            raise
        except (_Refusal, ValueError):
            value, end = _LENIENT.raw_decode(text, start)
            path, cause = next(_faults(value, ""), ("", "a number has too many digits; round it"))
            place = f"{where}, line {line}" if line > 1 or _CONTENT.search(text, end) else where
            raise InputError(f"{place}: {path or 'top level'}: {cause}") from None
    except json.JSONDecodeError as error:
        raise InputError(f"{where}, line {error.lineno}, column {error.colno}: {_syntax(error)}") from None
    except RecursionError:
        raise InputError(f"{where}, line {line}: {_TOO_DEEP}") from None
    if _key_count(value, text.count("{", start, end) + text.count("[", start, end)) is None:
        raise InputError(f"{where}, line {line}: {_TOO_DEEP}")
    return value, end


def _key_count(value: Any, brackets: int) -> int | None:
    """The keys of all its objects, or None if it is nested too deep. It has at most `brackets` containers."""
    items: Iterable[Any] = [value]
    keys = 0
    for _ in range(MAX_DEPTH + 1):
        level = [item for item in items if type(item) is dict or type(item) is list] if brackets else []
        if not level:
            return keys
        objects = [item for item in level if type(item) is dict]
        keys, brackets = keys + sum(map(len, objects)), brackets - len(level)
        items = chain.from_iterable(item.values() if type(item) is dict else item for item in level)
    return None


def _syntax(error: json.JSONDecodeError) -> str:
    rest, before = error.doc[error.pos : error.pos + 20], error.doc[max(0, error.pos - 200) : error.pos]
    if not rest.strip() or error.msg.startswith("Unterminated"):
        return "the JSON ends too early; the file is cut short, or a closing bracket or quote is missing"
    if "trailing comma" in error.msg or (rest[0] in "]}" and before.rstrip().endswith(",")):
        return "JSON allows no comma before a closing bracket; remove it"
    if rest[0] in "/#":
        return "JSON allows no comments; remove it"
    if rest[0] in "'\u2018\u2019\u201c\u201d":
        return 'JSON needs straight double quotes (") around text'
    return f"not valid JSON at {shown(rest)} ({error.msg.lower().removesuffix(' at')})"


# A refused text is parsed again, with objects as tuples of pairs and numbers as bytes, to find the path.
_LENIENT = json.JSONDecoder(
    object_pairs_hook=tuple, parse_int=str.encode, parse_float=str.encode, parse_constant=float
)


def _faults(value: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, tuple):
        seen = set()
        for key, item in value:
            if key in seen:
                yield path, f"duplicate key {shown(key)}; keep one"
            seen.add(key)
            yield from _faults(item, f"{path}.{shown(key)[1:-1]}".removeprefix("."))
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _faults(item, f"{path}[{index}]")
    elif isinstance(value, float):
        yield path, f"{json.dumps(value)} is not a finite number; give a number, or null for none"
    elif isinstance(value, bytes):
        try:
            _decimal(value.decode())
        except _Refusal:
            yield path, f"the number has more than the limit of {MAX_JSON_DIGITS} digits; round it"
