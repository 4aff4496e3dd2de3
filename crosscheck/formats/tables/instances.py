"""An instance from a table of jobs or families, with the top level from flags or from constant columns."""

import re
from collections.abc import Sequence
from functools import partial
from itertools import compress, repeat
from typing import Any
from unicodedata import normalize

from crosscheck.errors import InputError
from crosscheck.formats.assembly import assemble
from crosscheck.formats.entries import Entries, first_absent
from crosscheck.formats.fields import Field, Layer, layers_of
from crosscheck.formats.flags import flag_values
from crosscheck.formats.instances import type_named
from crosscheck.formats.messages import flag, shown
from crosscheck.formats.options import Note, ReadOptions
from crosscheck.formats.tables.reader import Reader, match_columns
from crosscheck.formats.tables.table import Table
from sched_problems import PROBLEMS, IntegerInstance

_PROBLEM = Field("problem", "choice", choices=tuple(PROBLEMS))
_GROUP = Field("group", "text")
_TOTAL = re.compile(r"((grand |sub)?totals?|sum|summe|gesamt|somme|totale|average|mean)\W*", re.IGNORECASE)


def table_instance(table: Table, options: ReadOptions, note: Note) -> IntegerInstance:
    _drop_remarks(table, note)
    instance_type = _instance_type(table, options)
    top, *middle, leaf = layers = layers_of(instance_type)
    if not table.rows:
        raise InputError(f"{table.where}: no {layers[-2].child}; add a row for each below the header")
    flags = flag_values(instance_type, options.fields, options.decimal)
    fields = {**leaf.own, **top.accepted, "problem": _PROBLEM, **({"group": _GROUP} if middle else {})}
    del fields["name"]  # such a column names the jobs
    reader = Reader(table, fields, options.decimal, note, entry=leaf.struct_type.__name__.lower())
    _drop_total(reader, note)
    count, found = len(table.rows), reader.positions
    for name in found.keys() & top.own.keys() - flags.keys():
        (flags[name],) = reader.shared(name, [range(count)], instance_type.problem)
    if "problem" in found and "problem" not in options.fields:
        reader.shared("problem", [range(count)], "a table")
    jobs = Entries(count, {name: reader.column(name) for name in leaf.own if name in found}, reader.place)
    _report_defaults(jobs, leaf, flags, table.where, note)
    depths = _grouped(reader, jobs, middle[0], note) if middle else [jobs]
    head = Entries(
        1, {name: [value] for name, value in flags.items()}, lambda *_: table.where, [depths[0].count]
    )
    return assemble(instance_type, [head, *depths], partial(_advice, top, found))


def _advice(top: Layer, found: dict[str, int], name: str) -> str:
    if name in found:
        return "fill in the cell"
    return f"pass {flag(name)}" if name in top.own else f"add a column named {name}"


def _instance_type(table: Table, options: ReadOptions) -> type[IntegerInstance]:
    position = match_columns(table, ["problem"]).get("problem")
    if "problem" in options.fields:
        return type_named(options.fields["problem"], "--problem")
    cells = [] if position is None else table.columns[position]
    return type_named(next((str(cell).lower() for cell in cells if cell), None), table.where)


def _drop_remarks(table: Table, note: Note) -> None:
    """Rows that start with `# `. An id may well start with `#` alone."""
    starts = map(str.startswith, map(str, table.columns[0]), repeat("# "))
    remarks = set(compress(range(len(table.rows)), starts))
    remarks = {
        index for index in remarks if not any(str(column[index])[:1].isdigit() for column in table.columns)
    }
    if remarks:
        note(f"{table.place(min(remarks))}: ignored this comment, and any like it")
        table.keep([index for index in range(len(table.rows)) if index not in remarks])


def _drop_total(reader: Reader, note: Note) -> None:
    """A last row of sums, with a label that says so or without the id that the others have, is no job."""
    table, last = reader.table, len(reader.table.rows) - 1
    ids = table.columns[reader.positions["id"]] if "id" in reader.positions else [""]
    labels = [column for column in table.columns if _TOTAL.fullmatch(str(column[-1]))]
    label = next((column[-1] for column in labels if column.count(column[-1]) == 1), None)
    if not last or not (label or (last > 1 and not ids[-1] and ids.count("") == 1 < len(ids))):
        return
    if label:
        for column in labels:
            column[-1] = ""
    numbers = [reader.column(name) for name in reader.positions if reader.fields[name].kind == "number"]
    adds_up = [column[-1] == sum(filter(None, column[:-1])) for column in numbers if column[-1]]
    if any(adds_up) and (label or all(adds_up)):
        note(f"{table.place(last)}: ignored this row, which holds the sums of the rows above")
        table.keep(range(last))
    elif label:
        raise InputError(
            f"{table.place(last)}: {shown(label)} looks like a summary; delete the row, or rename it"
        )


def _report_defaults(jobs: Entries, leaf: Layer, flags: dict[str, Any], where: str, note: Note) -> None:
    for name, column in jobs.columns.items():
        absent, default = first_absent(column), leaf.own[name].default
        if name in flags and absent is None:
            note(f"{where}: {flag(name)} changes nothing, since the file gives {name} throughout")
        elif name not in flags and absent is not None and default is not None:
            note(
                f"{jobs.place(absent, name)}: empty, so {name} is {default} here and in any other empty cell"
            )


def _grouped(reader: Reader, jobs: Entries, layer: Layer, note: Note) -> list[Entries]:
    """Groups in order of first appearance. Without a group column, all the jobs form one."""
    names = reader.column("group") if "group" in reader.positions else ["1"] * jobs.count
    if (absent := first_absent(names)) is not None:
        raise InputError(f"{reader.place(absent, 'group')}: the group is missing; name it on every row")
    members: dict[str, list[int]] = {}
    for index, name in enumerate(names):
        members.setdefault(name, []).append(index)
    blocks = list(members.values())
    alike: dict[str, str] = {}
    for name, block in members.items():
        if (other := alike.setdefault(normalize("NFKC", name).casefold(), name)) != name:
            note(f"{reader.place(block[0], 'group')}: {shown(name)} is not the same group as {shown(other)}")
    shared = {
        name: reader.shared(name, blocks, "a group")
        for name in layer.own
        if name != "id" and name in reader.positions
    }
    order: Sequence[int] = [index for block in blocks for index in block]
    ids = jobs.columns.get("id") or [None] * jobs.count
    jobs.columns["id"] = [name or str(position) for position, name in enumerate(ids, 1)]
    columns = {name: [column[index] for index in order] for name, column in jobs.columns.items()}
    return [
        Entries(
            len(blocks),
            {"id": list(members), **shared},
            lambda i, name: reader.place(blocks[i][0], name),
            list(map(len, blocks)),
        ),
        Entries(jobs.count, columns, lambda index, name: reader.place(order[index], name)),
    ]
