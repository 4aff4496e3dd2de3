"""From a table whose columns are settled to an instance. Top-level fields may be columns of one value."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any
from unicodedata import normalize

from crosscheck.errors import InputError
from crosscheck.formats.assembly import assemble
from crosscheck.formats.columns import symbol_of, words_of
from crosscheck.formats.entries import Entries, first_absent
from crosscheck.formats.fields import Field, Layer
from crosscheck.formats.messages import flag, shown
from crosscheck.formats.options import Note
from crosscheck.formats.statement import Statement
from crosscheck.formats.tables.calendar_dates import refuse_calendar_dates
from crosscheck.formats.tables.values import TableValues
from sched_problems import PROBLEMS, IntegerInstance

PROBLEM = Field("problem", "choice", choices=tuple(PROBLEMS))
_GROUP = Field("group", "text")


def column_fields(statement: Statement) -> dict[str, Field]:
    """The fields that a column may hold. One called `name` names the jobs."""
    top, *middle, leaf = statement.layers
    fields = {**leaf.own, **top.accepted, **({"group": _GROUP} if middle else {})}
    return {name: field for name, field in fields.items() if name != "name"}


def instance_of_rows(
    values: TableValues, statement: Statement, given: Mapping[str, Any], stated: Sequence[str], note: Note
) -> IntegerInstance:
    """`given` has the top-level fields from elsewhere, and `stated` those whose column the user named."""
    top, *middle, leaf = layers = statement.layers
    table, found, head = values.table, values.positions, dict(given)
    if not table.rows:
        raise InputError(f"{table.where}: no {layers[-2].child}; add a row for each below the header")
    columns = {name: values.column(name) for name in leaf.accepted if name in found}
    jobs = Entries(len(table.rows), columns, values.place)
    refuse_calendar_dates(jobs, stated, note)
    for name in (name for name in top.own if name in found):
        if name in columns and _is_each_jobs_own(columns[name], name in given):
            continue
        columns.pop(name, None)
        (value,) = values.shared(name, [range(jobs.count)], statement.instance_type.problem)
        if value is not None and head.setdefault(name, value) != value:
            cause = f"since it is given as {shown(head[name])}"
            note(f"{values.place(0, name)}: ignored {name} {shown(value)}, {cause}")
        if name == "due_date" and name not in given and value is not None:
            refuse_calendar_dates(Entries(1, {name: [value]}, values.place), stated, lambda _: None)
    _note_defaults(jobs, leaf, given, table.where, note)
    if "family" in columns:
        columns["family"] = _names(values, "family", note)
    _settle_capacity(values, statement, head, note)
    depths = _grouped(values, jobs, middle[0], note) if middle else [jobs]
    first = Entries(
        1, {name: [value] for name, value in head.items()}, lambda *_: table.where, [depths[0].count]
    )
    return assemble(statement, [first, *depths], partial(_advice, values, top), note)


def _is_each_jobs_own(column: list[Any], has_default: bool) -> bool:
    """Of a field that both the instance and a job may have."""
    return len(set(column) - {None}) > 1 or (has_default and first_absent(column) is not None)


def _advice(values: TableValues, top: Layer, name: str) -> str:
    if name in values.positions:
        return "fill in the cell"
    if values.table.origin == "frame":
        return "add it beside the jobs" if name in top.own else f"add a column named {name}"
    if name in top.own:
        return f"pass {flag(name)}"
    if values.table.origin == "layout":
        return f"add {symbol_of(name)} to --layout"
    return f"add a column named {name}, or name its column with --column HEADER={symbol_of(name)}"


def _settle_capacity(values: TableValues, statement: Statement, head: Mapping[str, Any], note: Note) -> None:
    """An oven without a capacity is unbounded, which few who leave it out of a table intend."""
    if "capacity" not in statement.layers[0].own or "capacity" in head or statement.problem_class:
        return
    where, is_frame = values.table.where, values.table.origin == "frame"
    say, unbounded = ('give "capacity"', "None") if is_frame else ("pass --capacity", "null")
    if "size" in values.positions and set(values.column("size")) - {None, 1}:
        raise InputError(
            f"{where}: the jobs have sizes, but no capacity is given, so all would fit in one batch; "
            f"{say} ({unbounded} for none)"
        )
    note(f"{where}: no capacity is given, so all the jobs may run at once; for one at a time, {say} 1")


def _note_defaults(jobs: Entries, leaf: Layer, given: Mapping[str, Any], where: str, note: Note) -> None:
    for name, column in jobs.columns.items():
        default = leaf.accepted[name].default
        absent = first_absent(column) if name in given or default is not None else None
        if name in given and absent is None:
            note(f"{where}: {flag(name)} changes nothing, since the file gives {name} throughout")
        elif name not in given and absent is not None:
            note(
                f"{jobs.place(absent, name)}: empty, so {name} is {default} here and in any other empty cell"
            )


def _names(values: TableValues, field: str, note: Note) -> list[Any]:
    """Of groups or families. Two ways to store an accent are one name. Case and punctuation get a note."""
    column = values.column(field)
    first: dict[str, str] = {}
    same = {name: first.setdefault(normalize("NFC", name), name) for name in dict.fromkeys(column) if name}
    alike: dict[str, str] = {}
    for name in first.values():
        key = "".join(words_of(name)) if any(map(str.isalpha, name)) else normalize("NFKC", name)
        if (other := alike.setdefault(key, name)) != name:
            place = values.place(column.index(name), field)
            note(f"{place}: {shown(name)} is not the same {field} as {shown(other)}")
    return list(map(same.get, column))


def _grouped(values: TableValues, jobs: Entries, layer: Layer, note: Note) -> list[Entries]:
    """Groups in order of first appearance. Without a group column, all the jobs form one."""
    names = _names(values, "group", note) if "group" in values.positions else ["1"] * jobs.count
    if (absent := first_absent(names)) is not None:
        raise InputError(f"{values.place(absent, 'group')}: the group is missing; name it on every row")
    members: dict[str, list[int]] = {}
    for index, name in enumerate(names):
        members.setdefault(name, []).append(index)
    blocks = list(members.values())
    shared = {
        name: values.shared(name, blocks, "a group")
        for name in layer.own
        if name != "id" and name in values.positions
    }
    order = [index for block in blocks for index in block]
    ids = jobs.columns.get("id") or [None] * jobs.count
    jobs.columns["id"] = [name or str(position) for position, name in enumerate(ids, 1)]
    columns = {name: list(map(column.__getitem__, order)) for name, column in jobs.columns.items()}
    return [
        Entries(
            len(blocks),
            {"id": list(members), **shared},
            lambda index, name: values.place(blocks[index][0], name),
            list(map(len, blocks)),
        ),
        Entries(jobs.count, columns, lambda index, name: values.place(order[index], name)),
    ]
