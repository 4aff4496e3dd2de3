"""The user's schedules. Only their form is checked here: feasibility is for the evaluator."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from msgspec import structs

from crosscheck.errors import InputError
from crosscheck.formats.assembly import scaled_column
from crosscheck.formats.entries import Entries, as_list, checked, first_absent
from crosscheck.formats.exact import Number, places_needed, shifted
from crosscheck.formats.fields import fields_of
from crosscheck.formats.files import name_of
from crosscheck.formats.instances import entries_of, json_place, require_objects
from crosscheck.formats.messages import shown
from crosscheck.formats.options import DEFAULTS, Note, ReadOptions, ignore
from crosscheck.formats.sources import read_content
from crosscheck.formats.tables.schedules import DUE_DATE, open_fields, schedule_entries
from crosscheck.formats.tables.table import Table
from sched_problems import IntegerInstance, Schedule, problem_of
from sched_problems.fields import scaled
from sched_problems.quantities import Quantity


def parse_schedule(
    instance: IntegerInstance, record: Any, where: str = "schedule"
) -> tuple[IntegerInstance, Schedule[Any]]:
    """From a result object or a list of rows. The instance comes back in units fine enough for both."""
    result = record if isinstance(record, Mapping) else {"schedule": record}
    if result.get("problem") not in (None, instance.problem):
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
    return _built(instance, entries, checked(top, DUE_DATE, signed=True)[0])


def read_schedule(
    path: str | Path,
    instance: IntegerInstance,
    options: ReadOptions = DEFAULTS,
    note: Note = ignore,
) -> tuple[IntegerInstance, Schedule[Any]]:
    """From a result file or a table. `options.format` describes the instance's file, and is not used."""
    content = read_content(path, structs.replace(options, format=None), note)
    if not isinstance(content, Table):
        where, record = _result_for(instance, content, options.instance, name_of(path))
        return parse_schedule(instance, record, where)
    instance, schedule = _built(instance, *schedule_entries(content, instance, options, note))
    return instance, structs.replace(schedule, rows=tuple(sorted(schedule.rows, key=_time_order)))


def _time_order(row: Any) -> tuple[int, ...]:
    """On each machine. Batches of length zero can tie in time, and then their numbers decide."""
    return getattr(row, "machine", 1), row.start, row.end, getattr(row, "batch", 1)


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
    instance: IntegerInstance, entries: Entries, due_date: Number | None
) -> tuple[IntegerInstance, Schedule[Any]]:
    row_type = problem_of(instance).row_type
    fields = fields_of(row_type)
    columns = {name: checked(entries, field, signed=True) for name, field in fields.items()}
    for name, column in columns.items():
        if (absent := first_absent(column)) is not None:
            raise InputError(
                f"{entries.place(absent, None)}: {name} is missing; a row has {', '.join(fields)}"
            )
    times = [columns[name] for name, field in fields.items() if Quantity.TIME in field.quantities]
    places = max(instance.units.time, *map(places_needed, [*times, [due_date]]))
    if places > instance.units.time:
        finer = scaled(instance, time=10 ** (places - instance.units.time))
        instance = structs.replace(finer, units=structs.replace(instance.units, time=places))
    rows = map(
        row_type, *(scaled_column(columns[name], field, instance.units) for name, field in fields.items())
    )
    return instance, Schedule(tuple(rows), None if due_date is None else shifted(due_date, places))
