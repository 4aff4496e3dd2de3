"""Instances from a file or standard input, in any of the formats."""

import gc
from pathlib import Path
from typing import Any, TypeVar

from crosscheck.errors import InputError
from crosscheck.formats.benchmark_files import PUBLIC_FORMATS, Numbers
from crosscheck.formats.describing import description
from crosscheck.formats.escaping import printable
from crosscheck.formats.files import name_of
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.json_text import loads
from crosscheck.formats.messages import flag, shown, suggestion
from crosscheck.formats.options import DEFAULTS, Note, ReadOptions, ignore
from crosscheck.formats.sources import WORKBOOK_FORMATS, read_content, read_text
from crosscheck.formats.statement import contradiction, flag_values, statement_of
from crosscheck.formats.tables.instances import Understood, table_instance
from crosscheck.formats.tables.laid_out import laid_out_instances
from crosscheck.formats.tables.table import Table
from sched_problems import IntegerInstance

__all__ = ["FORMATS", "ReadOptions", "ignore", "read_instances", "read_json"]

FORMATS = ("json", "jsonl", "csv", "tsv", *WORKBOOK_FORMATS, *PUBLIC_FORMATS)

ItemT = TypeVar("ItemT")


def read_instances(
    source: str | Path, options: ReadOptions = DEFAULTS, note: Note = ignore, explain: Note | None = None
) -> list[IntegerInstance]:
    """At least one instance, or an `InputError`. The source "-" is standard input.

    `note` hears each assumption, and `explain` what was understood: the class, the size and the columns.
    """
    _require_sensible(options)
    collecting = gc.isenabled()
    gc.disable()  # reading makes no cycles, and looking for them in long columns doubles the time
    try:
        found = _read(source, options, note)
        if explain:
            explain(f"{name_of(source)}: {description([one.instance for one in found], found[0].headers)}")
        return [one.instance for one in found]
    finally:
        if collecting:
            gc.enable()


def _read(source: str | Path, options: ReadOptions, note: Note) -> list[Understood]:
    where = name_of(source)
    if options.layout is not None:
        text = read_text(source, options, note)
        return _picked(list(laid_out_instances(text, where, options, note)), options, where)
    content = (
        _public_records(source, options, note)
        if options.format in PUBLIC_FORMATS
        else read_content(source, options, note)
    )
    if isinstance(content, Table):
        return [table_instance(_picked([content], options, where)[0], options, note)]
    if options.columns:
        raise InputError(f"--column is for tables, and {where} is none; leave it out")
    if len(content) == 1 and isinstance(content[0][1], list):
        content = [(f"{where}, instance {number}", record) for number, record in enumerate(content[0][1], 1)]
    return [
        Understood(_instance(record, place, options, note))
        for place, record in _picked(content, options, where)
    ]


def read_json(path: str | Path) -> Any:
    """One JSON document, with exact decimals."""
    return loads(read_text(path, DEFAULTS, ignore), name_of(path))


def _require_sensible(options: ReadOptions) -> None:
    if options.format not in (None, *FORMATS):
        raise InputError(
            f"--format: unknown format {shown(options.format)}; {suggestion(options.format, FORMATS)}"
        )
    if options.layout is not None and (
        options.columns or options.format in ("json", "jsonl", *PUBLIC_FORMATS)
    ):
        raise InputError("--layout describes the whole text, so leave --column and --format out")
    if options.decimal not in (None, ".", ","):
        raise InputError(f"--decimal: expected '.' or ',', not {shown(options.decimal)}")
    if options.due_date_factor is not None and options.format != "orlib-sch":
        raise InputError("--due-date-factor is for --format orlib-sch; add that, or leave the factor out")
    if options.job_count is not None and options.format != "orlib-wt":
        raise InputError("--job-count is for --format orlib-wt; add that, or leave the count out")


def _public_records(source: str | Path, options: ReadOptions, note: Note) -> list[tuple[str, Any]]:
    where, stem = name_of(source), "stdin" if str(source) == "-" else printable(Path(source).stem)
    records = PUBLIC_FORMATS[options.format or ""](Numbers(read_text(source, options, note), where), options)
    if len(records) == 1:
        return [(where, {"name": stem, **records[0]})]
    return [
        (f"{where}, instance {k}", {"name": f"{stem}-{k}", **record}) for k, record in enumerate(records, 1)
    ]


def _picked(items: list[ItemT], options: ReadOptions, where: str) -> list[ItemT]:
    if not items:
        raise InputError(f"{where}: holds no instance")
    if options.instance is None:
        return items
    if not 1 <= options.instance <= len(items):
        raise InputError(
            f"{where}: has no instance {options.instance}; pass --instance from 1 to {len(items)}"
        )
    return [items[options.instance - 1]]


def _instance(record: Any, where: str, options: ReadOptions, note: Note) -> IntegerInstance:
    if not options.fields or not isinstance(record, dict):
        return parse_instance(record, where, note)
    problem = options.fields.get("problem", record.get("problem"))
    statement = statement_of(problem, "--problem" if "problem" in options.fields else where)
    flags = flag_values(statement, options.fields, options.decimal)
    fixed = statement.fixed if "problem" in options.fields else {}
    for name in (name for name in fixed if record.get(name) not in (None, fixed[name])):
        note(f"{where}: ignored {name} {shown(record[name])}, since {contradiction(statement, name)}")
    instance = parse_instance({**record, **fixed, **flags, "problem": problem}, where, note)
    top, *deeper = statement.layers
    for name in sorted(flags.keys() - top.own.keys()):
        lacking = [record]
        for layer in (top, *deeper[:-1]):
            lacking = [item for holder in lacking for item in holder[layer.child] if item.get(name) is None]
        if not lacking:
            note(f"{where}: {flag(name)} changes nothing, since the file gives {name} throughout")
    return instance
