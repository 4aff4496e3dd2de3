"""The user's schedules. Only their form is checked here: feasibility is for the evaluator."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import partial
from math import lcm
from pathlib import Path
from typing import Any

from msgspec import structs

from crosscheck.errors import InputError
from crosscheck.formats.entries import Entries, as_list, checked, first_absent
from crosscheck.formats.exact import Exact, denominator_of, float_error, scale_of, shifted, simple_fraction
from crosscheck.formats.fields import fields_of
from crosscheck.formats.files import name_of
from crosscheck.formats.instances import entries_of, json_place, require_objects
from crosscheck.formats.limits import MAX_DENOMINATOR, MAX_DIGITS
from crosscheck.formats.messages import shown
from crosscheck.formats.options import DEFAULTS, Note, ReadOptions, ignore
from crosscheck.formats.scaling import places_and_divisor, scaled_column
from crosscheck.formats.sources import read_content
from crosscheck.formats.tables.schedules import DUE_DATE, open_fields, schedule_entries
from crosscheck.formats.tables.table import Table
from sched_problems import IntegerInstance, Schedule, in_processing_order, problem_of
from sched_problems.fields import scaled
from sched_problems.quantities import Quantity


def parse_schedule(
    instance: IntegerInstance, record: Any, where: str = "schedule"
) -> tuple[IntegerInstance, Schedule[Any]]:
    """From a result object or a list of rows. The instance comes back in units fine enough for both."""
    result = record if isinstance(record, Mapping) else {"schedule": record}
    if result.get("problem") is not None and str(result["problem"]) != instance.problem:
        raise InputError(
            f"{where}: a result for {shown(result['problem'])}, but the instance is {instance.problem}"
        )
    rows = as_list(result.get("schedule"))
    if rows is None:
        raise InputError(f'{where}: holds no schedule; give a list of rows under "schedule"')
    place = partial(json_place, where, [("schedule" if result is record else "", [len(rows)])])
    require_objects(rows, place)
    top = entries_of([result], open_fields(instance), partial(json_place, where, []))
    entries = entries_of(rows, fields_of(problem_of(instance).row_type), place)
    return _built(instance, entries, checked(top, DUE_DATE, in_schedule=True)[0])


def read_schedule(
    path: str | Path,
    instance: IntegerInstance,
    options: ReadOptions = DEFAULTS,
    note: Note = ignore,
) -> tuple[IntegerInstance, Schedule[Any]]:
    """From a result file or a table. The format, layout and columns describe the instance's file only."""
    content = read_content(path, structs.replace(options, format=None, columns=()), note)
    if not isinstance(content, Table):
        where, record = _result_for(instance, content, options.instance, name_of(path))
        return parse_schedule(instance, record, where)
    return table_schedule(content, instance, options, note)


def table_schedule(
    table: Table, instance: IntegerInstance, options: ReadOptions, note: Note
) -> tuple[IntegerInstance, Schedule[Any]]:
    instance, schedule = _built(instance, *schedule_entries(table, instance, options, note))
    return instance, in_processing_order(instance, schedule)


def _result_for(
    instance: IntegerInstance, results: list[tuple[str, Any]], position: int | None, where: str
) -> tuple[str, Any]:
    named = [pair for pair in results if isinstance(pair[1], dict) and pair[1].get("name") == instance.name]
    if len(results) == 1 or (instance.name and len(named) == 1):
        return (named or results)[0]
    if position is None or not 1 <= position <= len(results):
        raise InputError(f"{where}: holds {len(results)} results; keep one, or pick it with --instance")
    return results[position - 1]


def _built(
    instance: IntegerInstance, entries: Entries, due_date: Exact | None
) -> tuple[IntegerInstance, Schedule[Any]]:
    row_type = problem_of(instance).row_type
    fields = fields_of(row_type)
    columns = {name: checked(entries, field, in_schedule=True) for name, field in fields.items()}
    for name, column in columns.items():
        if (absent := first_absent(column)) is not None:
            raise InputError(
                f"{entries.place(absent, None)}: {name} is missing; a row has {', '.join(fields)}"
            )
    scale = scale_of(Quantity.TIME, instance.units)
    timed = [name for name, field in fields.items() if Quantity.TIME in field.quantities]
    times = {time: _time_meant(time, scale) for time in {due_date}.union(*map(columns.__getitem__, timed))}
    columns |= {name: list(map(times.get, columns[name])) for name in timed}
    places, divisor = places_and_divisor(lcm(scale, denominator_of(times.values())))
    if (finer := 10**places * divisor) > MAX_DENOMINATOR * 10**MAX_DIGITS:
        raise InputError(f"{entries.place(0, None)}: the times have no small denominator; round them")
    if finer > scale:
        units = structs.replace(instance.units, time=places, time_divisor=divisor)
        instance = structs.replace(scaled(instance, time=finer // scale), units=units)
    rows = map(
        row_type, *(scaled_column(columns[name], field, instance.units) for name, field in fields.items())
    )
    return instance, Schedule(tuple(rows), None if due_date is None else shifted(times[due_date], finer))


def _time_meant(time: Any, scale: int) -> Any:
    """A printed float is the nearest time in the instance's units, or a simple fraction, if it is near."""
    if not isinstance(time, Decimal) or (error := float_error(time)) is None:
        return time
    nearest = Fraction(round(Fraction(time) * scale), scale)
    return nearest if abs(nearest - Fraction(time)) <= error else simple_fraction(time) or time
