"""What the XML inside a workbook tells, and its reader does not.

The reader allocates every cell up to the farthest, and gives errors and unsaved formulas as empty cells.
"""

import io
import re
import zipfile
from collections.abc import Callable
from xml.etree import ElementTree

from crosscheck.errors import InputError
from crosscheck.formats.limits import MAX_BYTES, MAX_VALUES
from crosscheck.formats.messages import shown

Faults = dict[tuple[int, int], str]
"""The text that stands for a faulty cell, by row and column from 0."""

_FILLED = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]+)(\d+)["'][^<>]*(?<!/)>""")
_ERROR = re.compile(rb"""<(?:\w+:)?c\s[^<>]*\bt=["']e["'][^<>]*(?<!/)>""")
_UNSAVED = re.compile(
    rb"""<(?:\w+:)?c\s(?![^<>]*\bt=["']str["'])[^<>]*><(?:\w+:)?f\b[^<>]*(?:/>|>[^<]*</(?:\w+:)?f>)(?!<(?:\w+:)?v>[^<])"""
)


def faulty_cells(data: bytes, where: str) -> Callable[[str], Faults]:
    """A function from a sheet's name to its faulty cells. Both refuse what passes the limits."""
    if not data.startswith(b"PK"):
        return lambda _: {}  # xls, whose sheets are small
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
        raise InputError(
            f"{where}: unpacks to more than the limit of {MAX_BYTES // 10**6} MB; save it as CSV"
        )
    if "content.xml" in archive.namelist():  # the reader loads every sheet of an ods at once
        tables = ElementTree.fromstring(archive.read("content.xml")).iterfind(".//{*}table")
        found = {(name := _attributes(table)["name"]): _ods_faults(table, name, where) for table in tables}
        return found.__getitem__
    parts = _sheet_parts(archive)
    return lambda name: _xlsx_faults(archive.read(parts[name]), name, where)


def _require_small(height: int, width: int, name: str, where: str) -> None:
    if height * width > MAX_VALUES:
        raise InputError(
            f"{where}, sheet {shown(name)}: spans more than {MAX_VALUES:,} cells; delete stray ones"
        )


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The path inside the archive of each worksheet, by name."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {
        link.get("Id"): link.attrib["Target"] for link in links if link.attrib["Type"].endswith("/worksheet")
    }
    return {
        sheet.attrib["name"]: "xl/" + targets[value].removeprefix("/").removeprefix("xl/")
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and value in targets
    }


def _xlsx_faults(xml: bytes, name: str, where: str) -> Faults:
    height, columns = 0, {b"A"}
    for cell in _FILLED.finditer(xml):
        height = max(height, int(cell[2]))
        columns.add(cell[1])
    _require_small(height, max(map(_column_index, columns)) + 1, name, where)
    return {
        (int(cell[2]) - 1, _column_index(cell[1])): text
        for pattern, text in ((_UNSAVED, "=..."), (_ERROR, "#ERROR"))
        for cell in filter(None, (_FILLED.match(found[0]) for found in pattern.finditer(xml)))
    }


def _column_index(letters: bytes) -> int:
    return sum(((letter & 31) * 26**power) for power, letter in enumerate(reversed(letters[:8]))) - 1


def _ods_faults(table: ElementTree.Element, name: str, where: str) -> Faults:
    faults, top, width = {}, 0, 0
    for row in table.iterfind(".//{*}table-row"):
        left, bottom = 0, top + int(_attributes(row).get("number-rows-repeated", 1))
        for cell in row:
            attributes = _attributes(cell)
            right = left + int(attributes.get("number-columns-repeated", 1))
            if len(cell) or "value-type" in attributes or "formula" in attributes:
                _require_small(bottom, width := max(width, right), name, where)
            if "error" in cell.attrib.values():
                faults[top, left] = "#ERROR"
            elif "formula" in attributes and "value-type" not in attributes and not len(cell):
                faults[top, left] = "=..."
            left = right
        top = bottom
    return faults


def _attributes(element: ElementTree.Element) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}
