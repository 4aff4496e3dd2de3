from decimal import Decimal

import pytest

from crosscheck.errors import InputError
from crosscheck.formats.instances import instance_record
from crosscheck.formats.tables import grids

TOP = {"problem": "release-et", "due_date": 9}
CLEAN = "id,processing_time,release_date\ncaf\u00e9,2.5,0\n007,3,1200\n"
BODY = CLEAN.partition("\n")[2]
GERMAN = CLEAN.replace(",", ";").replace("2.5", "2,5")


def jobs(instances, *fields):
    return [tuple(job[field] for field in fields) for job in instance_record(instances[0])["jobs"]]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", ",,\n", "\n , ,\n")),
        *(CLEAN.replace(",", separator) for separator in ("\t", ";", "|", " , ", "   ")),
        *(CLEAN.replace(",3,", f",{three},") for three in ("3.0", "+3", "03", "3E+00", '"3"', "\uff13")),
        *(CLEAN.replace("1200", f'"{number}"') for number in ("1,200", "1,200.0", "1\u00a0200", "1'200")),
        GERMAN,
        f"```csv\n{CLEAN}```\n",
        GERMAN.replace("1200", "1.200"),
        "sep=;\r\n" + GERMAN,
        "Job\nPlan for week 12, line 3\n\n" + CLEAN,
        "ID, Processing Time (min),RELEASE-DATE [minutes]\n" + BODY,
        "Job,p_j,r_j\n" + BODY,
        CLEAN + "Total,5.5,\n",
        CLEAN + ",5.5,1200\n",
        CLEAN + "# exported on Monday\n\x1a",
        CLEAN.replace("2.5,0", "2.5"),
    ],
    ids=repr,
)
def test_ordinary_files_read_like_the_clean_one(read, content):
    found = jobs(read(content, **TOP), "id", "processing_time", "release_date")
    assert found == [("caf\u00e9", Decimal("2.5"), 0), ("007", 3, 1200)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('id,p\na,1\n\nb,"1,234"', r"jobs.csv, row 4, cell B4 \(p\): '1,234' is ambiguous: .*1.234 or 1234"),
        ("id;p\na;1.234", "'1.234' is ambiguous"),
        ("id;p\na;1,5\nb;2.5", "cell B3 .* use one mark throughout"),
        ("id,p\na,1,5", "row 2: 3 cells, but the header has 2"),
        *(
            (f"id;p\na;{date}", "cell B2 .* calendar date")
            for date in ("2026-01-05", "1/2/26", "5.1.2026", "3-Mar")
        ),
        ("id,p\na,1:30", "clock time"),
        *(
            (f"id,p\na,{word}", "is not a number")
            for word in ("NaN", "inf", "5%", "3 h", "1_0", "\u00b2", ".")
        ),
        ("id,p\na,\u22122", "cell B2 .* -2 is negative"),
        ("id,p\na," + "9" * 5000, "limit of 30 digits"),
        ("id,p\na,1\na,2", "cell A3 .* duplicate id 'a', also at row 2"),
        ("id,p\na,", "row 2: processing_time is missing; fill in the cell"),
        ("id,r\na,1", "add a column named processing_time"),
        ("id,p,relase_date\na,1,2", "column C: unknown field 'relase_date'; did you mean 'release_date'"),
        ("id,p,P\na,1,2", "columns B and C both give processing_time"),
        ("p (min),r (hours)\n1,2", "differ in unit"),
        ("id,p\n", "no jobs"),
        ("", "empty"),
        ("a,1\nb,2", "name the columns"),
        ('id,p\n"a,1\nb,2', "line 2: a quote is not closed"),
        ("id p r\na 1", "row 2: fewer values"),
        ("id,p\na,1\nb,2\nTotal,7", "row 4: 'Total' looks like a summary"),
        ("id,p\na\0,1", "line 2: a zero byte"),
        ("id,p\n\u00e9\u00e8,1\n".encode() + b"\xe9,2", "line 3: the text stops being UTF-8"),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_refusals_name_the_cell_and_the_cause(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content, **TOP)


@pytest.mark.parametrize(("mark", "value"), [(",", Decimal("1.234")), (".", 1234)])
def test_the_decimal_option_settles_an_ambiguous_value(read, mark, value):
    assert jobs(read("id;p\na;1,234", decimal=mark, **TOP), "processing_time") == [(value,)]


@pytest.mark.parametrize(
    ("content", "note"),
    [
        ("id,p,colour,\na,1,red,x", "ignored unused columns: 'colour', 'column D'"),
        ("Week,5\nid,p,r\na,1,0", "above the header: 'Week 5'"),
        ("id\tp\na\t1.234", "cell B2 (p): read '1.234' as 1.234"),
        ("id;p\na;1.234\nb;0,5", "read '1.234' as 1234"),
        ("id,p,alpha\na,1,2\nb,1,", "cell C3 (alpha): empty, so earliness_weight is 1"),
        ("id,p,Tardiness\na,1,2", "read column 'Tardiness' as tardiness_weight"),
        ("id,p\n\u00e9,1".encode("cp1252"), "read as cp1252; if '\u00e9' looks wrong"),
        ("id,p\na,1\nsum,1", "row 3: ignored this row"),
    ],
)
def test_every_assumption_is_noted(read, notes, content, note):
    read(content, **TOP)
    assert len(notes) == 1 and note in notes[0]


def test_other_code_pages_are_detected_or_named(read):
    names = ["\u043f\u043e\u043a\u0440\u0430\u0441\u043a\u0430", "\u0441\u0432\u0430\u0440\u043a\u0430"]
    text = "id,p\n" + "".join(f"{name},1\n" for name in names)
    assert [job.id for job in read(text.encode("cp1251"), **TOP)[0].jobs] == names
    assert read("id,p\n\u0159,1".encode("cp1250"), encoding="cp1250", **TOP)[0].jobs[0].id == "\u0159"


def test_ids_that_look_like_something_else_are_kept(read):
    ids = ["#1", "p", "1.0", "null", "2026-01-05", "a, b"]
    text = "id,p\n" + "".join(f'"{name}",1\n' for name in ids)
    assert [job.id for job in read(text, **TOP)[0].jobs] == ids


def test_a_top_level_field_may_be_a_constant_column(read):
    assert read("problem,d,p\nrelease-et,9,1\n,9.0,2") == read("p\n1\n2", **TOP)
    assert read("d,p\n5,1", **TOP)[0].due_date == 9
    with pytest.raises(InputError, match=r"cell A3 \(d\): 8 differs from 9 in row 2; group-et has one"):
        read("d,p\n9,1\n8,2", problem="group-et")
    with pytest.raises(InputError, match="due_date is missing; pass --due-date"):
        read("p\n1", problem="release-et")
    with pytest.raises(InputError, match="pass --problem"):
        read("p\n1")


def test_groups_gather_their_rows(read, notes):
    top = {"problem": "group-et", "due_date": 9}
    (instance,) = read("family,s,p\nred,2,1\nRed,3,1\nred,,1", **top)
    found = [(group.id, group.setup_time, [job.id for job in group.jobs]) for group in instance.groups]
    assert found == [("red", 2, ["1", "3"]), ("Red", 3, ["2"])]
    assert "'Red' is not the same group as 'red'" in notes[0]
    assert len(read("group,p\n\u00e9,1\ne\u0301,2", **top)[0].groups) == 1
    assert len(read("p\n1\n2", setup_time=4, **top)[0].groups) == 1
    with pytest.raises(InputError, match=r"cell B3 .* a group has one setup_time"):
        read("group,s,p\nred,2,1\nred,3,1", **top)
    with pytest.raises(InputError, match=r"cell A3 .* the group is missing"):
        read("group,p\nred,1\n,1", **top)
    with pytest.raises(InputError, match=r"cell B4 .* negative"):
        read("group,p\nred,1\nblue,1\nred,-1", **top)


def test_symbols_depend_on_the_problem(read):
    (family,) = read("Family,s,n\nA,3,5", problem="parallel-setup", machines=2, processing_time=1)[0].families
    assert (family.id, family.setup_time, family.job_count) == ("A", 3, 5)
    oven = read(
        'p,s,w,d,cost\n1,2,3,4,"[[1, 0.5]]"', problem="batch-machine", objective="Total Cost", capacity=2
    )
    assert jobs(oven, "size", "weight", "due_date", "cost") == [(2, 3, 4, [[1, Decimal("0.5")]])]


@pytest.mark.parametrize("line", ["j{0},{0},1", " j{0} , {0},01", "j{0};{0},5;", "\u00e9{0}\t{0}\t-0"])
@pytest.mark.parametrize("end", ["", "\n\n", "\nlast,1", "\n,,\nlast,1,1", "\nlast,1,1,1\nx,1", "\rlast,1,x"])
def test_a_long_text_without_quotes_is_read_as_one_with_them(read, line, end):
    def outcome(header):
        try:
            return read(
                header + "\r\n".join(map(line.format, range(150))) + end.replace(",", separator), **TOP
            )
        except InputError as error:
            return str(error)

    separator = next(mark for mark in ";\t," if mark in line)
    assert outcome(f"id{separator}p{separator}r\n") == outcome(f'"id"{separator}p{separator}r\n')


def test_a_long_table_keeps_its_row_numbers_and_has_a_limit(read, monkeypatch):
    text = "p\n" + "1\n\n" * 600
    assert read(text, **TOP)[0].job_count == 600
    with pytest.raises(InputError, match="row 1202"):
        read(text + "x", **TOP)
    monkeypatch.setattr(grids, "MAX_ROWS", 1100)
    with pytest.raises(InputError, match="limit of 1,100 rows"):
        read(text, **TOP)
