"""Instances and schedules from Python, where jobs and rows may also come as a data frame or as columns."""

from collections.abc import Collection, Iterable, Mapping
from types import NoneType
from typing import Any

from msgspec import structs

from crosscheck.formats.entries import Entries, as_list, checked
from crosscheck.formats.fields import fields_of
from crosscheck.formats.instances import REMARKS, instance_under, json_place, require_known, statement_in
from crosscheck.formats.options import DEFAULTS, Note
from crosscheck.formats.schedules import parse_schedule, table_schedule
from crosscheck.formats.statement import Statement
from crosscheck.formats.tables.frames import frame_table, is_frame, is_missing
from crosscheck.formats.tables.instances import understand
from sched_problems import IntegerInstance, Schedule, problem_of


def python_instance(record: Any, note: Note, times: Iterable[Any] = ()) -> IntegerInstance:
    """A record of the JSON format, or one whose jobs are a table. Cost functions are exact at `times` too."""
    statement = structs.replace(statement_in(record, "instance"), exact_at=tuple(times))
    top = statement.layers[0]
    key = "jobs" if top.child not in record and "jobs" in record else top.child or ""
    rows = _flattened(record.get(key), statement) if key == "groups" else record.get(key)
    if not _is_table(rows, statement.layers[-1].accepted if key == top.child != "groups" else ()):
        return instance_under(statement, record, "instance", note)
    given = {name: value for name, value in record.items() if name not in (key, "problem", *REMARKS)}
    head = Entries(
        1, {name: [value] for name, value in given.items()}, lambda *at: json_place("instance", (), *at)
    )
    require_known([given], set(given), list(top.accepted), head.place)
    flags = {name: checked(head, top.accepted[name])[0] for name in given}
    flags = {name: value for name, value in flags.items() if value is not None or name == "capacity"}
    return understand(frame_table(rows, key), statement, flags, DEFAULTS, note).instance


def python_schedule(
    instance: IntegerInstance, schedule: Any, note: Note
) -> tuple[IntegerInstance, Schedule[Any]]:
    """A result object, or its rows in any of the forms of jobs."""
    is_result = isinstance(schedule, Mapping) and not schedule.keys().isdisjoint(("schedule", "status"))
    rows, fields = (
        schedule.get("schedule") if is_result else schedule,
        fields_of(problem_of(instance).row_type),
    )
    listed = as_list(rows) if not is_frame(rows) else None
    if not _is_table(rows, ()) or (listed and fields.keys() <= listed[0].keys()):
        return parse_schedule(instance, schedule)
    table = frame_table(rows, "schedule")
    chosen = schedule.get("due_date") if is_result else None
    if chosen is not None and "due_date" not in table.header:
        table.header.append("due_date")
        table.columns.append(frame_table({"": [chosen]}, "due_date").columns[0] * len(table.rows))
    return table_schedule(table, instance, DEFAULTS, note)


def _is_table(rows: Any, fields: Collection[str]) -> bool:
    """Whether the rows need a table's reader: as columns, for other keys than `fields`, or for a NaN."""
    if is_frame(rows):
        return True
    listed = as_list(rows)
    if not listed or not all(issubclass(kind, Mapping) for kind in set(map(type, listed))):
        return False
    if set().union(*listed).difference(fields):
        return True
    plain = (int, str, NoneType)
    return any(is_missing(value) for row in listed for value in row.values() if type(value) not in plain)


def _flattened(groups: Any, statement: Statement) -> Any:
    """The jobs of all the groups as one table, if some group's jobs are a table."""
    listed = None if is_frame(groups) else as_list(groups)
    if listed is None or not all(isinstance(group, Mapping) for group in listed):
        return groups if is_frame(groups) else None
    are_tables = [_is_table(group.get("jobs"), ()) for group in listed]
    accepted = statement.layers[-1].accepted
    if not all(are_tables) or not any(_is_table(group["jobs"], accepted) for group in listed):
        return None
    rows = []
    for number, group in enumerate(listed, 1):
        table = frame_table(group["jobs"], f"groups[{number - 1}].jobs")
        shared = {name: value for name, value in group.items() if name not in ("id", "jobs")}
        shared["group"] = group.get("id") or number
        cells = (zip(table.header, row) for row in zip(*table.columns))
        rows += [shared | {name: cell for name, cell in row if cell != ""} for row in cells]
    return rows
