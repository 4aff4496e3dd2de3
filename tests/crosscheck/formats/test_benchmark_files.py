import pytest

from crosscheck.errors import InputError

SCH = " 2\n 1\n 5 1 2\n 2\n 60 3 4\n 40 5 6\n"
WT = "1 2 3 4\n5 6\n7 8 9 10 11 12\n"
DASTE = "#<n := #jobs>\n2\r\n#<C>\n10\n71 8 1 191\n76 2 3 209\n#End"


def test_orlib_sch_floors_the_exact_product(read):
    first, second = read(SCH, "sch.txt", format="orlib-sch", due_date_factor="0.29")  # 28 in floats
    assert (first.name, first.due_date, second.name, second.due_date) == ("sch-1", 1, "sch-2", 29)
    assert [(j.processing_time, j.earliness_weight, j.tardiness_weight) for j in second.jobs] == [
        (60, 3, 4),
        (40, 5, 6),
    ]
    assert [group.setup_time for group in second.groups] == [0]
    assert read(SCH, format="orlib-sch", due_date=8, instance=2)[0].due_date == 8


def test_orlib_wt_lists_each_field_in_turn(read):
    (instance,) = read(WT, format="orlib-wt", job_count=2, instance=2)
    assert (instance.objective, instance.capacity) == ("weighted-tardiness", 1)
    assert [(j.processing_time, j.weight, j.due_date) for j in instance.jobs] == [(7, 9, 11), (8, 10, 12)]


def test_daste(read):
    (instance,) = read(DASTE, "bp2-01.txt", format="daste")
    assert (instance.name, instance.objective, instance.capacity) == ("bp2-01", "max-lateness", 10)
    assert [(j.processing_time, j.size, j.weight, j.due_date) for j in instance.jobs] == [
        (71, 8, 1, 191),
        (76, 2, 3, 209),
    ]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (SCH, {"format": "orlib-sch"}, "pass --due-date-factor"),
        (SCH, {"format": "orlib-sch", "due_date_factor": "-1"}, "--due-date-factor: expected a number"),
        (SCH[:-3], {"format": "orlib-sch", "due_date_factor": "1"}, "line 6: the file ends after 5 of the 6"),
        (SCH + "7", {"format": "orlib-sch", "due_date_factor": "1"}, "line 7: more data follows"),
        ("0", {"format": "orlib-sch", "due_date_factor": "1"}, "holds no instance"),
        (SCH, {}, "pass --format for a benchmark file"),
        (WT, {"format": "orlib-wt"}, "pass --job-count"),
        (WT, {"format": "orlib-wt", "job_count": 3}, "instance 2; if it is not truncated, check --job-count"),
        (DASTE.replace("76", "7.6"), {"format": "daste"}, "line 6: expected a whole number"),
        ("1000000000000 5", {"format": "daste"}, "limit of 50,000,000 values"),
    ],
)
def test_refusals(read, text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)
