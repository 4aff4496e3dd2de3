import io
import os
from datetime import date, time, timedelta
from pathlib import Path
from zipfile import ZipFile

import pytest
from openpyxl import Workbook

from crosscheck.errors import InputError
from crosscheck.formats.tables import workbook_parts

TOP = {"problem": "group-et", "due_date": 9}


def saved(*sheets, change=lambda sheet: None):
    book, stream = Workbook(), io.BytesIO()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Week {number}")
        for row in rows:
            sheet.append(row)
        change(sheet)
    book.save(stream)
    return stream.getvalue()


def test_a_sheet_reads_like_text(read):
    rows = [["Plan"], [], [None, "Job", "p"], [None, "007", 0.1 + 0.2], [None, 12, 1.234], [None, 1.5, " 3 "]]
    assert read(saved(rows), "a.xlsx", decimal=",", **TOP) == read("id,p\n007,0.3\n12,1.234\n1.5,3", **TOP)


def test_merged_cells_count_for_each_of_their_rows(read):
    data = saved([["group", "p"], ["red", 1], [None, 2]], change=lambda sheet: sheet.merge_cells("A2:A3"))
    assert read(data, **TOP) == read("group,p\nred,1\nred,2", **TOP)


def test_choosing_a_sheet(read):
    data = saved([["Read me"]], [["p"], [2]], [["p"], [3]], [])
    with pytest.raises(
        InputError, match="'Week 2', 'Week 3' each hold jobs, and differ; pick one with --sheet"
    ):
        read(data, **TOP)
    assert read(saved([["Read me"]], [["p"], [2]], [["p"], [2]]), **TOP)[0].length == 2
    assert read(data, sheet="week 3", **TOP)[0].length == read(data, sheet="3", **TOP)[0].length == 3
    with pytest.raises(InputError, match="no sheet 'x'; pass --sheet with one of 'Week 1'"):
        read(data, sheet="x", **TOP)


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (date(2026, 1, 5), "calendar date"),
        (time(1, 30), "clock time"),
        (timedelta(hours=30), "clock time"),
        (True, "not a number"),
        ("#DIV/0!", "'#ERROR' is not a number"),
        ("=1+1", "formula without a saved value"),
    ],
)
def test_odd_cells_in_an_optional_column_do_not_pass_for_empty(read, value, message):
    with pytest.raises(InputError, match=rf"sheet 'Week 1', row 2, cell B2 \(alpha\): .*{message}"):
        read(saved([["p", "alpha"], [1, value]]), **TOP)


def test_a_stray_far_cell_is_refused_before_the_grid_is_built(read):
    with pytest.raises(InputError, match="spans more than"):
        read(saved([["p"], [1]], change=lambda sheet: sheet.cell(10**6, 16_000, "x")), **TOP)


def test_the_unpacked_size_has_a_limit(read, monkeypatch):
    monkeypatch.setattr(workbook_parts, "MAX_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to more than"):
        read(saved([["p"], [1]]), **TOP)


@pytest.mark.parametrize("data", [saved([["p"], [1]])[:900], b"\xd0\xcf\x11\xe0 old"], ids=["cut", "xls"])
def test_other_archives(read, data):
    with pytest.raises(InputError, match="not a readable xlsx, xls or ods workbook"):
        read(data, **TOP)


def test_a_panic_in_the_reader_prints_nothing(read, capfd):
    whole = (Path(__file__).parent.parent / "inputs" / "two-sheets.xls").read_bytes()
    with pytest.raises(InputError, match="not a readable"):
        read(whole.replace(b"\x03\x00\x00job", b"\x1a\x00\x00job"), **TOP)
    os.write(2, b"heard again")
    assert capfd.readouterr().err == "heard again"


JOBS = [["job", "p", "d"], ["a", 4, 6], ["b", 3, 4], ["d", 2, 5]]
OVEN = {"problem": "batch-machine", "objective": "weighted-tardiness"}


@pytest.mark.parametrize(
    "other",
    [
        [["Setting", "Value"], ["Oven capacity", 2], ["Shift", 3]],
        [["machine", "capacity"], ["kiln", 2]],
        [["Capacity: 2"], ["Processing time", 9], ["Due date", 3]],
    ],
)
def test_settings_on_another_sheet_are_used(read, other):
    assert read(saved(other, JOBS), **OVEN) == read(saved(JOBS), capacity=2, **OVEN)


@pytest.mark.parametrize(
    "other",
    [
        [["job", "machine", "start", "end", "tardiness"], ["a", 1, 0, 4, 0], ["b", 1, 4, 7, 3]],
        [["job", "customer no"], ["a", 7], ["b", 8], ["d", 9]],
        [["Total tardiness", 25], ["Solved on", "Monday"]],
    ],
)
def test_other_sheets_that_change_nothing(read, other):
    assert read(saved(JOBS, other), **OVEN) == read(saved(JOBS), **OVEN)


@pytest.mark.parametrize(
    ("other", "message"),
    [
        ([["job", "weight"], ["a", 2], ["b", 5], ["d", 1]], "sheet 'Week 2', row 1: 'weight' could change"),
        ([["oven", "capacity"], [1, 6], [2, 4]], "could change the answer"),
    ],
)
def test_other_sheets_that_might(read, other, message):
    with pytest.raises(InputError, match=message):
        read(saved(JOBS, other), **OVEN)


def test_a_formula_that_gives_a_fraction(read):
    (instance,) = read(saved([["p"], [5 / 60], [10 / 21], [23 / 49]]), **TOP)
    assert instance.units.time_divisor == 12 * 49


def test_a_layout_reads_a_sheet_without_a_header(read):
    assert read(saved([[1, 2], [3, 4]]), layout="_ p", **TOP) == read("p\n2\n4", **TOP)


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_older_and_open_formats(read, suffix):
    data = (Path(__file__).parent.parent / "inputs" / f"two-sheets.{suffix}").read_bytes()
    assert read(data, **OVEN) == read("job,p,d\na,4,6\nb,2.5,4", capacity=2, **OVEN)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"<table:table-row>", b'<table:table-row table:number-rows-repeated="99999999">', "spans more than"),
        (b'office:value="2.5"', b'office:value="0" xmlns:c="urn:c" c:value-type="error"', "'#ERROR' is not"),
    ],
)
def test_faulty_ods(read, old, new, message):
    source, stream = ZipFile(Path(__file__).parent.parent / "inputs" / "two-sheets.ods"), io.BytesIO()
    with ZipFile(stream, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, source.read(name).replace(old, new))
    with pytest.raises(InputError, match=message):
        read(stream.getvalue(), **OVEN)
