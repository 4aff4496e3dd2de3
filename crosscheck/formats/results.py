"""Results and schedules in the user's units, as records, JSON lines and CSV."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import repeat
from json.encoder import encode_basestring_ascii
from operator import attrgetter, itemgetter, truediv
from typing import Any

import msgspec

from crosscheck.formats.escaping import spreadsheet
from crosscheck.formats.exact import FLOAT_DIGITS, Exact, Number, quotient, rounded, scale_of, scaled_text
from crosscheck.formats.fields import fields_of
from crosscheck.formats.instances import Divide, struct_records
from crosscheck.formats.json_text import dumps
from sched_problems import CheckedAnswer, IntegerInstance, Schedule, problem_of
from sched_problems.quantities import Quantity

_QUOTED = re.compile(r'[",\r\n]')


def objective_number(instance: IntegerInstance, value: int) -> Number:
    return rounded(value, _objective_scale(instance))


def exact_objective(instance: IntegerInstance, value: int) -> Exact:
    """The same, but a Fraction where the decimals would not end."""
    return quotient(value, _objective_scale(instance))


def _objective_scale(instance: IntegerInstance) -> int:
    time, weight = (scale_of(quantity, instance.units) for quantity in (Quantity.TIME, Quantity.WEIGHT))
    time_power, weight_power = instance.objective_powers
    return int(time**time_power * weight**weight_power)


def time_number(instance: IntegerInstance, value: int) -> Number:
    return rounded(value, scale_of(Quantity.TIME, instance.units))


def schedule_records(instance: IntegerInstance, schedule: Schedule[Any]) -> list[dict[str, Any]]:
    return struct_records(schedule.rows, instance.units)


def result_record(
    instance: IntegerInstance, result: CheckedAnswer, divide: Divide = rounded
) -> dict[str, Any]:
    rows = None if result.schedule is None else struct_records(result.schedule.rows, instance.units, divide)
    return {**_summary(instance, result, divide), "schedule": rows}


def result_line(instance: IntegerInstance, result: CheckedAnswer) -> str:
    """`dumps(result_record(...))`, without building an object for each row."""
    if result.schedule is None:
        return dumps(result_record(instance, result))
    head = dumps(_summary(instance, result))[:-1]
    return f'{head}, "schedule": [{", ".join(_json_rows(instance, result.schedule))}]}}'


def _json_rows(instance: IntegerInstance, schedule: Schedule[Any]) -> Iterator[str]:
    """Many rows at a time. msgspec is quickest, but writes neither decimals nor escapes as we do."""
    is_whole = scale_of(Quantity.TIME, instance.units) == 1
    for rows in _chunks(schedule):
        with suppress(TypeError, ValueError):
            text = msgspec.json.format(msgspec.json.encode(rows), indent=0).decode() if is_whole else ""
            if text and text.isascii() and "\x7f" not in text:
                yield text[1:-1]
                continue
        columns = _text_columns(instance, rows, lambda ids: map(encode_basestring_ascii, ids))
        template = "{" + ", ".join(f'"{name}": %s' for name in columns) + "}"
        yield ", ".join(map(template.__mod__, zip(*columns.values())))


def _chunks(schedule: Schedule[Any]) -> Iterator[Sequence[Any]]:
    return (schedule.rows[start : start + 10_000] for start in range(0, len(schedule.rows), 10_000))


def schedule_csv(pairs: Sequence[tuple[IntegerInstance, CheckedAnswer]]) -> str:
    """One table. With several results, the columns `instance` (from 1) and `name` tell them apart."""
    header = dict.fromkeys(["instance", "name"] if len(pairs) > 1 else [])
    for instance, _ in pairs:
        header |= dict.fromkeys(fields_of(problem_of(instance).row_type))
    if any(result.schedule and result.schedule.due_date is not None for _, result in pairs):
        header["due_date"] = None
    pieces = [",".join(header) + "\r\n"]
    for position, (instance, result) in enumerate(pairs, 1):
        if schedule := result.schedule:
            due_date = "" if schedule.due_date is None else dumps(time_number(instance, schedule.due_date))
            shared = {"instance": position, "name": _csv_cell(instance.name or ""), "due_date": due_date}
            for rows in _chunks(schedule):
                columns = _text_columns(instance, rows, _csv_cells)
                lines = zip(*(columns.get(name) or repeat(shared.get(name, "")) for name in header))
                pieces.append(_csv_lines(list(lines)))
    return "".join(pieces)


def _csv_lines(rows: list[tuple[Any, ...]]) -> str:
    """Where JSON escapes nothing, its text is ours but for brackets and quotes, and much quicker to make."""
    with suppress(TypeError, ValueError):
        if "\\" not in (text := msgspec.json.encode(rows).decode()):
            return text[2:-2].replace("],[", "\r\n").replace('"', "") + "\r\n"
    return "".join(",".join(map(str, row)) + "\r\n" for row in rows)


def _csv_cells(ids: list[str]) -> Iterable[str]:
    is_plain = not _QUOTED.search("".join(ids)) and "".join(map(itemgetter(slice(1)), ids)).isalnum()
    return ids if is_plain else map(_csv_cell, ids)


def _csv_cell(text: str) -> str:
    cell = spreadsheet(text)
    return '"' + cell.replace('"', '""') + '"' if _QUOTED.search(cell) else cell


def _summary(instance: IntegerInstance, result: CheckedAnswer, divide: Divide = rounded) -> dict[str, Any]:
    objective, bound = result.objective, result.lower_bound
    gap = None
    if objective is not None and bound is not None:
        gap = (objective - bound) / max(abs(objective), abs(bound), 1)
    summary = {
        "name": instance.name,
        "problem": instance.problem,
        "status": result.status,
        "objective": None if objective is None else divide(objective, _objective_scale(instance)),
        "lower_bound": None if bound is None else divide(bound, _objective_scale(instance)),
        "gap": gap,
        "method": result.method,
        "seconds": round(result.seconds, 6),
        "states": result.states,
        "reason": result.reason,
    }
    if result.schedule and result.schedule.due_date is not None:
        summary["due_date"] = divide(result.schedule.due_date, scale_of(Quantity.TIME, instance.units))
    return summary


def _text_columns(
    instance: IntegerInstance, rows: Sequence[Any], quote: Callable[[list[str]], Iterable[str]]
) -> dict[str, Iterable[Any]]:
    columns: dict[str, Iterable[Any]] = {}
    for name, field in fields_of(problem_of(instance).row_type).items():
        values = list(map(attrgetter(name), rows))
        if field.kind == "text":
            columns[name] = quote(values)
        else:
            columns[name] = _numbers(values, scale_of(field.quantities[0], instance.units))
    return columns


def _numbers(values: list[int], scale: int) -> Iterable[Any]:
    """`scaled_text` of each. A decimal of 15 digits or fewer is printed exactly by its float, and sooner."""
    if scale == 1:
        return values
    if str(scale).rstrip("0") == "1" and max(map(abs, values)) < 10**FLOAT_DIGITS:
        text = msgspec.json.encode(list(map(truediv, values, repeat(scale)))).decode()
        if "e" not in text:
            return f"{text[1:-1]},".replace(".0,", ",").split(",")[:-1]
    return map(scaled_text, values, repeat(scale))
