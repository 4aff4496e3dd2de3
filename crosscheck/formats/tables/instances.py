"""Understanding a table of jobs: its problem, its columns, the rows that are jobs, and its settings.

The rule: a column or a cell that could change the answer is used, or refused by name.
"""

from collections.abc import Mapping
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.cells import cell_value
from crosscheck.formats.columns import SYMBOLS, simplified, stems
from crosscheck.formats.messages import flag, shown
from crosscheck.formats.options import Note, ReadOptions
from crosscheck.formats.statement import Statement, flag_values, statement_of
from crosscheck.formats.tables.job_rows import PROBLEM, column_fields, instance_of_rows
from crosscheck.formats.tables.leftovers import note_unused, refuse_leftovers
from crosscheck.formats.tables.matching import match_columns, stated_columns
from crosscheck.formats.tables.needs import Needs, needs_of
from crosscheck.formats.tables.revising import revise_matches
from crosscheck.formats.tables.settings import SHARED, MarginSettings, read_settings, set_aside_side_columns
from crosscheck.formats.tables.stray_rows import set_aside_stray_rows
from crosscheck.formats.tables.table import Table
from crosscheck.formats.tables.values import TableValues
from crosscheck.notation import is_notation
from sched_problems import IntegerInstance


class Understood(Struct, frozen=True):
    instance: IntegerInstance
    headers: dict[str, str] = {}
    """The header of the column that gave each field."""


def table_instance(table: Table, options: ReadOptions, note: Note) -> Understood:
    statement = _statement(table, options)
    return understand(
        table, statement, flag_values(statement, options.fields, options.decimal), options, note
    )


def understand(
    table: Table, statement: Statement, flags: Mapping[str, Any], options: ReadOptions, note: Note
) -> Understood:
    """`flags` has the top-level fields that the user gave apart from the table."""
    fields = column_fields(statement)
    stated = stated_columns(table, options.columns, fields)
    set_aside_side_columns(table, fields)
    if (problem := match_columns(table, {"problem": PROBLEM}).get("problem")) is not None:
        table.clear(problem)
    positions = match_columns(table, fields, statement.layers[-1].struct_type.__name__.lower(), stated)
    set_aside_stray_rows(table, positions, fields, note)
    _require_full_rows(table)

    settings = read_settings(table, fields, {**flags, **statement.fixed}, options.decimal, note)
    given = {**settings.values, **flags}
    top = {**statement.fixed, **given}
    needs = _needs(table, statement, positions, top)
    revise_matches(table, positions, needs, stated, top)
    unused = refuse_leftovers(table, positions, fields, needs, top)
    _refuse_unclear(settings, needs.open([*positions, *top]), options, note)
    note_unused(table, unused, note)

    values = TableValues(table, fields, positions, options.decimal, note)
    values.require_one_time_unit(settings.labels)
    _note_synonyms(values, stated, note)
    if "weight" in needs.wanted and "weight" not in (*positions, *top) and not statement.problem_class:
        note(f"{table.where}: the objective is weighted, but no weights are given, so each is 1")
    used = sorted(filter(statement.has, positions), key=positions.__getitem__)
    headers = {name: table.header[positions[name]] for name in used}
    return Understood(instance_of_rows(values, statement, given, list(stated), note), headers)


def _statement(table: Table, options: ReadOptions) -> Statement:
    if "problem" in options.fields:
        return statement_of(options.fields["problem"], "--problem")
    position = match_columns(table, {"problem": PROBLEM}).get("problem")
    cells = [] if position is None else [str(cell) for cell in table.columns[position]]
    names = list(
        dict.fromkeys(name if is_notation(name) else name.lower() for name in dict.fromkeys(cells) if name)
    )
    if len(names) > 1:
        place = table.place([cell.lower() for cell in cells].index(names[1].lower()), position)
        raise InputError(
            f"{place}: {shown(names[1])} differs from {shown(names[0])}; a table has one problem"
        )
    return statement_of(names[0] if names else None, table.where)


def _require_full_rows(table: Table) -> None:
    """Between spaces, a row of another length does not show which value is whose. It came as one cell."""
    if table.separator == " " and len(table.header) > 1 and not table.turned_from:
        for index, cell in enumerate(table.columns[0]):
            if " " in cell and not any(table.row(index)[1:]):
                amount = "fewer" if len(cell.split()) < len(table.header) else "more"
                raise InputError(
                    f"{table.place(index)}: {amount} values than the header has names; "
                    "line the columns up, or separate them with commas"
                )


def _needs(table: Table, statement: Statement, positions: Mapping[str, int], top: Mapping[str, Any]) -> Needs:
    known = dict(top)
    for name in {"objective", "capacity"}.intersection(positions).difference(top):
        cell = next(filter(None, table.columns[positions[name]]), "")
        known[name] = 1 if cell == "1" else cell_value(str(cell), PROBLEM, None)
    objective = known.get("objective")
    return needs_of(statement, objective if isinstance(objective, str) else None, known.get("capacity") != 1)


def _refuse_unclear(
    settings: MarginSettings, open_fields: set[str], options: ReadOptions, note: Note
) -> None:
    """A list of a job field's values, on another sheet, has no flag to settle it but `--sheet`."""
    for place, setting in settings.unclear:
        if setting.field not in open_fields:
            continue
        cause = f"{place}: {shown(setting.label)} could change the answer, as {setting.field}"
        if setting.field in SHARED or not setting.is_list:
            raise InputError(f"{cause}; pass {flag(setting.field)}")
        if options.sheet is None:
            raise InputError(f"{cause}; make it a column of the jobs, or name their sheet with --sheet")
        note(f"{cause}, but is not on the sheet that was asked for")


def _note_synonyms(values: TableValues, stated: Mapping[str, int], note: Note) -> None:
    for name, index in values.positions.items():
        header = values.table.header[index]
        is_plain = name in stated or not {simplified(name), *SYMBOLS}.isdisjoint(stems(header))
        if values.fields[name].kind == "number" and not is_plain:
            note(f"{values.table.where}: read column {shown(header)} as {name}")
