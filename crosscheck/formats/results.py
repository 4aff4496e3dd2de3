"""Results and schedules in the user's units, as records, JSON lines and CSV."""

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, repeat
from json.encoder import encode_basestring_ascii
from operator import attrgetter
from typing import Any

from crosscheck.formats.escaping import spreadsheet
from crosscheck.formats.exact import Exact, Number, quotient, rounded, scale_of, scaled_text
from crosscheck.formats.fields import fields_of
from crosscheck.formats.instances import Divide, struct_records
from crosscheck.formats.json_text import dumps
from sched_problems import CheckedAnswer, IntegerInstance, Schedule, problem_of
from sched_problems.quantities import Quantity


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
    columns = _text_columns(instance, result.schedule, encode_basestring_ascii)
    template = "{" + ", ".join(f'"{name}": %s' for name in columns) + "}"
    rows = map(template.__mod__, zip(*columns.values()))
    pieces = [dumps(_summary(instance, result))[:-1], ', "schedule": [']
    while chunk := ", ".join(islice(rows, 10_000)):
        pieces += [", " * (len(pieces) > 2), chunk]
    return "".join([*pieces, "]}"])


def schedule_csv(pairs: Sequence[tuple[IntegerInstance, CheckedAnswer]]) -> str:
    """One table. With several results, the columns `instance` (from 1) and `name` tell them apart."""
    header = dict.fromkeys(["instance", "name"] if len(pairs) > 1 else [])
    for instance, _ in pairs:
        header |= dict.fromkeys(fields_of(problem_of(instance).row_type))
    if any(result.schedule and result.schedule.due_date is not None for _, result in pairs):
        header["due_date"] = None
    text = io.StringIO()
    writer = csv.writer(text)  # its CRLF line ends make it quote both CR and LF inside an id
    writer.writerow(header)
    for position, (instance, result) in enumerate(pairs, 1):
        if schedule := result.schedule:
            due_date = "" if schedule.due_date is None else dumps(time_number(instance, schedule.due_date))
            shared = {"instance": position, "name": spreadsheet(instance.name or ""), "due_date": due_date}
            columns = _text_columns(instance, schedule, spreadsheet)
            writer.writerows(zip(*(columns.get(name) or repeat(shared.get(name, "")) for name in header)))
    return text.getvalue()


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
    instance: IntegerInstance, schedule: Schedule[Any], quote: Callable[[str], str]
) -> dict[str, Iterator[Any]]:
    columns: dict[str, Iterator[Any]] = {}
    for name, field in fields_of(problem_of(instance).row_type).items():
        columns[name] = map(attrgetter(name), schedule.rows)
        if field.kind == "text":
            columns[name] = map(quote, columns[name])
        elif (scale := scale_of(field.quantities[0], instance.units)) > 1:
            columns[name] = map(scaled_text, columns[name], repeat(scale))
    return columns
