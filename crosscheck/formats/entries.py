"""Checking the user's values a column at a time, which is what makes a million jobs quick."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from types import NoneType
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.exact import BadValue, Exact, exact, within_limits
from crosscheck.formats.fields import Field
from crosscheck.formats.limits import MAX_DIGITS
from crosscheck.formats.messages import shown, suggestion
from sched_problems.quantities import Quantity

Place = Callable[[int, str | None], str]
"""Where an entry, or one field of it, stands in the user's file."""


class Entries(Struct):
    """All the entries of one layer, be they from JSON or from a table. None marks an absent value.

    A column of one value holds for every entry.
    """

    count: int
    columns: dict[str, list[Any]]
    place: Place
    sizes: Sequence[int] = ()
    """How many entries of the next layer each one holds."""
    whole: set[str] = set()
    """The columns that `checked` found to be full of ints, which need no second look."""

    def full(self, name: str) -> list[Any]:
        column = self.columns[name]
        return column * self.count if len(column) == 1 < self.count else column


def checked(entries: Entries, field: Field, in_schedule: bool = False) -> list[Any]:
    """The field's column in exact values. The range of a schedule's numbers is for the evaluator to judge."""
    column = entries.columns.get(field.name) or [None] * entries.count
    types = set(map(type, column))
    if _is_plain(column, types, field):
        if types == {int}:
            entries.whole.add(field.name)
        return column
    values: list[Any] = []
    try:
        for value in column:
            values.append(None if value is None else _value(value, field, in_schedule))
    except BadValue as error:
        raise InputError(f"{entries.place(len(values), field.name)}: {error}") from None
    return values


def _is_plain(values: list[Any], types: set[type], field: Field) -> bool:
    """Whether the values are plainly valid as they stand."""
    if NoneType in types:
        values, types = [value for value in values if value is not None], types - {NoneType}
    if types == {str} and field.kind == "text":
        return all(values) and "".join(values).isprintable()
    if not values or field.kind != "number":
        return not values
    if Quantity.COUNT in field.quantities:
        return types == {int} and within_limits(values, types, False) and 0 not in values
    if Decimal in types and types <= {int, Decimal}:
        with suppress(TypeError):  # a signalling NaN has no hash
            values = list(set(values))
    return types <= {int, Decimal} and within_limits(values, types, field.signed)


def _value(value: Any, field: Field, in_schedule: bool) -> Any:
    match field.kind:
        case "number":
            return number(value, field.quantities[0], in_schedule, field.signed)
        case "text":
            return _text(value, field)
        case "steps":
            return value if callable(value) else _steps(value, field)
        case "choice" if not (isinstance(value, str) and value in field.choices):
            raise BadValue(f"unknown {field.name} {shown(value)}; {suggestion(value, field.choices)}")
        case "switch" if not isinstance(value, bool):
            raise BadValue(f"expected true or false, not {shown(value)}")
    return value if field.kind == "switch" else str(value)


def number(value: Any, quantity: Quantity, in_schedule: bool = False, signed: bool = False) -> Exact:
    result = exact(value, 2 * MAX_DIGITS if in_schedule else MAX_DIGITS)
    if quantity is Quantity.COUNT and (not isinstance(result, int) or (result < 1 and not in_schedule)):
        raise BadValue(f"{shown(value)} is not a count; give a whole number from 1")
    if result < 0 and not (in_schedule or signed):
        raise BadValue(f"{shown(value)} is negative; a {quantity.value} must be 0 or more")
    return result


def _text(value: Any, field: Field) -> str:
    if not isinstance(value, str):
        if isinstance(value, bool) or not hasattr(type(value), "__index__") or hasattr(value, "__len__"):
            raise BadValue(f"expected text in quotes, not {shown(value)}")
        return str(exact(value))
    if not value and field.required:
        raise BadValue("the text is empty; give it a name")
    if not value.isprintable() and any("\ud800" <= character <= "\udfff" for character in value):
        raise BadValue(f"{shown(value)} holds half of a Unicode character; retype it")
    return str(value)


def _steps(value: Any, field: Field) -> tuple[tuple[Exact, ...], ...]:
    steps = as_list(value)
    pairs = [as_list(step) or () for step in steps or ()]
    if steps is None or any(len(pair) != len(field.quantities) for pair in pairs):
        raise BadValue("expected a list of [time, cost] pairs, such as [[4, 1], [9, 2.5]]")
    return tuple(tuple(map(number, pair, field.quantities)) for pair in pairs)


def as_list(value: Any) -> Sequence[Any] | None:
    """The items of a list, a tuple or an array, and None for anything else."""
    if isinstance(value, list | tuple):
        return value
    return list(value) if getattr(value, "ndim", 0) and hasattr(value, "tolist") else None


def first_absent(column: list[Any]) -> int | None:
    """Types are compared, not values: comparing a Decimal with None is slow."""
    if NoneType not in set(map(type, column)):
        return None
    return next(index for index, value in enumerate(column) if value is None)
