"""Tables from Python: a list of dicts, a dict of lists or arrays, or a data frame. No library is imported."""

import json
from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Integral, Rational, Real
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.messages import shown
from crosscheck.formats.tables.header import find_header
from crosscheck.formats.tables.table import Cell, Table


def is_frame(value: Any) -> bool:
    """Whether the value holds named columns."""
    return isinstance(value, Mapping) or hasattr(value, "columns") or bool(_array_names(value))


def is_missing(value: Any) -> bool:
    """None, NaN, and the NA and NaT of pandas."""
    if isinstance(value, Decimal):
        return value.is_nan()
    return (
        value is None
        or type(value).__name__ in ("NAType", "NaTType")
        or (isinstance(value, Real) and value != value)
    )


def frame_table(frame: Any, where: str) -> Table:
    """The rows are numbered from 0, as Python does."""
    pairs = _named_columns(frame, where)
    lengths = {len(column) for _, column in pairs if isinstance(column, list)}
    if len(lengths) != 1:
        cause = "differ in length" if lengths else "should be lists or arrays"
        raise InputError(f"{where}: the columns {cause}")
    count = lengths.pop()
    columns = [
        list(map(_cell, column)) if isinstance(column, list) else [_cell(column)] * count
        for _, column in pairs
    ]
    header = [str(name).strip() for name, _ in pairs]
    if columns and find_header([header, *map(list, zip(*(column[:50] for column in columns)))]).is_turned:
        turned = [[name, *column] for name, column in zip(header, columns)]
        header, columns = list(map(str, turned[0])), [list(column) for column in zip(*turned[1:])]
        count = len(turned) - 1
    table = Table(where, header, columns or [[] for _ in header], range(count), origin="frame")
    table.drop_blank_rows()
    return table


def _array_names(value: Any) -> tuple[str, ...]:
    return getattr(getattr(value, "dtype", None), "names", None) or ()


def _named_columns(frame: Any, where: str) -> list[tuple[Any, Any]]:
    if not is_frame(frame):
        rows = list(frame)
        return [
            (key, [row.get(key) for row in rows]) for key in dict.fromkeys(key for row in rows for key in row)
        ]
    is_nested = isinstance(frame, Mapping) and all(isinstance(row, Mapping) for row in frame.values())
    if is_nested and not find_header([list(frame)]).has_jobs:
        return _named_columns([{"": key, **row} for key, row in frame.items()], where)
    if is_nested:  # by field, and then by job
        keys = list(dict.fromkeys(key for column in frame.values() for key in column))
        index = [("", keys)] if all(isinstance(key, str) for key in keys) else []
        return [*index, *((name, list(map(column.get, keys))) for name, column in frame.items())]
    if isinstance(frame, Mapping):
        indexes = [list(column.index) for column in frame.values() if hasattr(column, "iloc")]
        if any(index != indexes[0] for index in indexes):
            raise InputError(f"{where}: the columns differ in their index; make a data frame of them first")
    if hasattr(frame, "items"):
        return [*_index(frame), *((name, _listed(column)) for name, column in frame.items())]
    names = _array_names(frame) or getattr(frame, "column_names", frame.columns)
    try:
        return [(name, _listed(frame[name])) for name in names]
    except (TypeError, LookupError):
        raise InputError(f"{where}: cannot read the columns of {shown(type(frame).__name__)}") from None


def _index(frame: Any) -> list[tuple[Any, Any]]:
    """The levels of a pandas index that have a name or hold text."""
    names = getattr(getattr(frame, "index", None), "names", ())
    levels = [(name, list(frame.index.get_level_values(at))) for at, name in enumerate(names)]
    return [
        ("" if name is None else name, values)
        for name, values in levels
        if (all(isinstance(value, str) for value in values) if name is None else name not in frame.columns)
    ]


def _listed(column: Any) -> Any:
    """A list, or else the one value that holds for every row."""
    if hasattr(column, "to_pylist"):
        return column.to_pylist()
    if str(getattr(column, "dtype", "")).lower() in ("float32", "float16") and hasattr(column, "to_numpy"):
        column = column.to_numpy()  # its items print as they were typed, unlike the floats that they widen to
    is_single = (
        isinstance(column, str | bytes) or not isinstance(column, Iterable) or getattr(column, "ndim", 1) == 0
    )
    return column if is_single else list(column)


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        return value.strip()
    if is_missing(value):
        return ""
    if isinstance(value, bool) or (isinstance(value, Integral) and "timedelta" in type(value).__name__):
        return str(value)
    if isinstance(value, Real | Decimal):
        number: Any = value if isinstance(value, Rational | Decimal) else Decimal(str(value))
        if abs(number) < 10**60 and number == int(number):
            return str(int(number))
        return Decimal(int(number)) if isinstance(number, Integral) else number
    if isinstance(value, list | tuple) or hasattr(value, "tolist"):
        return json.dumps(value, default=_jsonable, skipkeys=True)
    return value if callable(value) else str(value)


def _jsonable(value: Any) -> Any:
    return (
        value.tolist()
        if hasattr(value, "tolist")
        else float(value)
        if isinstance(value, Real | Decimal)
        else str(value)
    )
