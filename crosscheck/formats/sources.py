"""Opening a source as what it turns out to be: JSON documents or a table."""

import re
from pathlib import Path
from typing import Any

from crosscheck.formats.decoding import decoded
from crosscheck.formats.files import name_of, read_bytes
from crosscheck.formats.json_parser import documents
from crosscheck.formats.options import Note, ReadOptions
from crosscheck.formats.tables.delimited import delimited_table
from crosscheck.formats.tables.table import Table

WORKBOOK_FORMATS = ("xlsx", "xls", "ods")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_JSON_SUFFIXES = (".json", ".jsonl", ".ndjson")
_FENCE = re.compile(r"\s*(```)\w*(?=[\r\n])")
_JSON_START = re.compile(r"\s*(\{|\[\s*[\[\]{])")


def read_text(source: str | Path, options: ReadOptions, note: Note) -> str:
    """With a layout, a workbook's cells are text too."""
    where, data = name_of(source), read_bytes(source)
    if options.layout is not None and _is_workbook(data, options):
        from crosscheck.formats.tables.workbook import workbook_text

        return workbook_text(bytes(data), where, options.sheet)
    return _unfenced(decoded(data, where, options.encoding, note))


def _unfenced(text: str) -> str:
    """Without the fence of a Markdown code block. Lines keep their numbers."""
    fence = _FENCE.match(text)
    return text[: fence.start(1)] + text[fence.end() :].rstrip().removesuffix("```") if fence else text


def _is_workbook(data: bytearray, options: ReadOptions) -> bool:
    return options.format in WORKBOOK_FORMATS or data.startswith(_WORKBOOKS)


def read_content(source: str | Path, options: ReadOptions, note: Note) -> Table | list[tuple[str, Any]]:
    """A table, or each JSON object with its place. A top-level list is left for the caller to interpret."""
    where, data = name_of(source), read_bytes(source)
    named = [header for header, _ in options.columns]
    if _is_workbook(data, options):
        from crosscheck.formats.tables.workbook import workbook_table

        return workbook_table(bytes(data), where, options.sheet, named)
    text = _unfenced(decoded(data, where, options.encoding, note))
    del data  # a million jobs are over 100 MB, as bytes and again as text
    looks_like_json = Path(source).suffix.lower() in _JSON_SUFFIXES or _JSON_START.match(text)
    if options.format in ("json", "jsonl") or (options.format is None and looks_like_json):
        found = documents(text, where)
        return [(f"{where}, line {line}" if len(found) > 1 else where, value) for line, value in found]
    return delimited_table(text, where, named)
