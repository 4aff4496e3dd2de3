"""The rows of a schedule from a table, such as `results.schedule_csv` writes."""

from collections import Counter
from operator import attrgetter
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.entries import Entries
from crosscheck.formats.escaping import spreadsheet
from crosscheck.formats.exact import Exact, scale_of
from crosscheck.formats.fields import Field, fields_of, layers_of
from crosscheck.formats.options import Note, ReadOptions
from crosscheck.formats.tables.leftovers import note_unused
from crosscheck.formats.tables.matching import match_columns
from crosscheck.formats.tables.settings import note_ignored
from crosscheck.formats.tables.table import Table
from crosscheck.formats.tables.values import TableValues
from sched_problems import IntegerInstance, problem_of
from sched_problems.quantities import Quantity

DUE_DATE = Field("due_date", "number", quantities=(Quantity.TIME,))
_NAMING = {name: Field(name, "text") for name in ("instance", "name")}


def open_fields(instance: IntegerInstance) -> dict[str, Field]:
    """The due date, for a problem that may leave it to the schedule."""
    return {DUE_DATE.name: DUE_DATE} if DUE_DATE in fields_of(type(instance)).values() else {}


def schedule_entries(
    table: Table, instance: IntegerInstance, options: ReadOptions, note: Note
) -> tuple[Entries, Exact | None]:
    """The rows, and the due date if the instance leaves it to the schedule."""
    row_fields = fields_of(problem_of(instance).row_type)
    fields = row_fields | open_fields(instance)
    if "instance" in match_columns(table, _NAMING):
        _keep_instance(table, instance, options.instance)
        fields = _NAMING | fields
    positions = match_columns(table, fields, entry=next(iter(row_fields)))
    for margin in table.margins:
        note_ignored(margin, note)
    note_unused(
        table, [name for at, name in enumerate(table.header) if name and at not in positions.values()], note
    )
    values = TableValues(table, fields, positions, options.decimal, note)
    values.require_one_time_unit()
    implied = _implied_fields(instance).difference(positions)
    if missing := [name for name in row_fields if name not in (*positions, *implied)]:
        raise InputError(f"{table.where}: no column {missing[0]}; a schedule has {', '.join(row_fields)}")
    columns = {name: values.column(name) for name in row_fields if name not in implied}
    if "machine" in implied:
        columns["machine"] = [1] * len(table.rows)
    if "batch" in implied:
        columns["batch"] = _batch_numbers(columns)
    for name, field in row_fields.items():
        if field.kind == "text":
            original = _originals(instance, name)
            columns[name] = [original.get(cell, cell) for cell in columns[name]]
    due_date = None
    if DUE_DATE.name in values.positions:
        (due_date,) = values.shared(DUE_DATE.name, [range(len(table.rows))], "a schedule", in_schedule=True)
    return Entries(len(table.rows), columns, values.place), due_date


def _implied_fields(instance: IntegerInstance) -> set[str]:
    """There is no need to name the only machine, or batches of one job."""
    is_plain = getattr(instance, "capacity", None) == scale_of(Quantity.SIZE, instance.units)
    return {*["machine"] * (getattr(instance, "machines", 0) == 1), *["batch"] * is_plain}


def _batch_numbers(columns: dict[str, list[Any]]) -> list[int]:
    """A batch for each row, counted on its machine in order of time."""
    numbers, counts = [0] * len(columns["machine"]), Counter[Any]()
    for index in sorted(
        range(len(numbers)), key=lambda at: (columns["start"][at] or 0, columns["end"][at] or 0)
    ):
        counts[columns["machine"][index]] += 1
        numbers[index] = counts[columns["machine"][index]]
    return numbers


def _originals(instance: IntegerInstance, column: str) -> dict[str | None, str]:
    """The ids that a table alters: by the apostrophe that guards a formula, or by losing outer spaces."""
    items: list[Any] = [instance]
    for layer in layers_of(type(instance)):
        if layer.child and layer.struct_type.__name__.lower() != column:
            items = [member for item in items for member in getattr(item, layer.child)]
        else:
            break
    ids = list(map(attrgetter("id"), items))
    written = {spreadsheet(name).strip() or None: name for name in ids if spreadsheet(name).strip() != name}
    for name in ids if written else ():
        if spreadsheet(name) == name:
            written.pop(name, None)
    return written


def _keep_instance(table: Table, instance: IntegerInstance, position: int | None) -> None:
    found = {name: table.columns[index] for name, index in match_columns(table, _NAMING).items()}
    numbers = found["instance"]
    wanted = spreadsheet(instance.name or "").strip()
    chosen = {
        number for number, name in zip(numbers, found.get("name", numbers)) if wanted and name == wanted
    }
    if len(chosen) != 1:
        chosen = set(numbers) if position is None else set(numbers) & {str(position)}
    if len(chosen) != 1:
        raise InputError(
            f"{table.where}: cannot tell which rows are this instance's; pick them with --instance"
        )
    table.keep([index for index, number in enumerate(numbers) if number in chosen])
