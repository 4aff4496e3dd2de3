import pytest

from crosscheck.errors import InputError
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.formats.text_layout import layout_fields, layout_text, parse_layout

JOBS = [{"processing_time": p, "weight": w, "due_date": d} for p, w, d in ((4, 2, 6), (3, 5, -4))]
INSTANCE = parse_instance({"problem": "P||sum wjTj", "machines": 3, "jobs": JOBS})
TEXTS = {
    "n machines / p w d": "2 3\n4 2 6\n3 5 -4\n",
    "m/_ duration, w_j, due": "3\n1 4 2 6\n2 3 5 -4\n",
    "n m _ / p... w... d\u2026": "2 3 0\n4 3\n2 5\n6 -4\n",
    "m n / id p w d...": "3 2\n1 4 2\n2 3 5\n6 -4\n",
}


@pytest.mark.parametrize("layout", TEXTS)
def test_what_is_written_is_read(read, layout):
    assert layout_text(parse_layout(layout), instance_record(INSTANCE)) == TEXTS[layout]
    for text in (TEXTS[layout], TEXTS[layout].replace("\n", " "), TEXTS[layout].replace(" ", "\r\n")):
        assert read(text, layout=layout, problem="P||sum wjTj") == [INSTANCE]


@pytest.mark.parametrize(
    ("record", "layout", "text"),
    [
        (
            {"problem": "1|r_j,q_j|Cmax", "jobs": [{"processing_time": 2, "tail": 5}]},
            "n / r p q",
            "1\n0 2 5\n",
        ),
        (
            {"problem": "1|d_j=d|sum Tj", "due_date": 7, "jobs": [{"processing_time": 0.5}]},
            "d / p",
            "7\n0.5\n",
        ),
        (
            {
                "problem": "group-et",
                "due_date": 7,
                "groups": [{"setup_time": 1, "jobs": [{"processing_time": 2}]}],
            },
            "d / group s p",
            "7\n1 1 2\n",
        ),
        (
            {
                "problem": "parallel-setup",
                "machines": 2,
                "processing_time": 3,
                "families": [{"setup_time": 1, "job_count": 4}],
            },
            "n m p / s n",
            "1 2 3\n1 4\n",
        ),
    ],
)
def test_other_problems(read, record, layout, text):
    instance = parse_instance(record)
    assert layout_text(parse_layout(layout), instance_record(instance)) == text
    assert read(text, layout=layout, problem=record["problem"]) == [instance]


def test_a_users_own_keys_come_first():
    record = {"lag": 1, "jobs": [{"p": 2, "processing_time": 3, "second": 4}]}
    assert layout_text(parse_layout("lag / p second"), record) == "1\n2 4\n"
    assert layout_fields(parse_layout("n lag / p _"), record) == {"lag", "p"}
    with pytest.raises(InputError, match="'w' is no field here"):
        layout_text(parse_layout("w"), record)


def test_comments_headers_commas_and_several_instances(read, notes):
    found = read("# two\nn\n1\n4,6\n\n2\n1,2 # first\n3,4\n", layout="n / p d", problem="1||Lmax")
    assert [instance.job_count for instance in found] == [1, 2] and "without a number: 'n'" in notes[0]


@pytest.mark.parametrize(
    ("layout", "text", "message"),
    [
        ("", "1", "does not name the jobs' fields"),
        ("n / p / d", "1", "more than one slash"),
        ("p... / d", "1", "put it after the slash"),
        ("n p d", "1 2 3", "put a slash after it"),
        ("p x", "1 2", "'x' is no field"),
        ("p duration", "1 2", "names processing_time twice"),
        ("p", "1", "due_date"),
        ("p d", "1 2\n3", "3 numbers do not make jobs of 2"),
        ("p d", "1 2 3\n4 5 6", "line 1: the line does not end with a job's 2 numbers"),
        ("p d", "1 2 3 4\n5 6 7 8", "line 1: the line does not end"),
        ("p... d...", "1 2\n3 4\n5 6", "the 3 values of 'p'"),
        ("\u202ep... d...", "1 2\n3 4\n5 6", r"values of '\\u202ep'"),
        ("n / p d", "3\n1 2\n3 4", "ends in the middle of the 3 jobs"),
        ("n / p d", "1\n1 2\n3 4", "line 3: the text ends"),
        ("n / p d", "2.5\n1 2", "'2.5' is no number of jobs"),
        ("n / p d", "1\n-1 2", r"job 1 \(p\): -1 is negative"),
        ("n m / p d", "1 2\n1 2", "2, but the class .* has machines 1"),
    ],
)
def test_refusals(read, layout, text, message):
    with pytest.raises(InputError, match=message):
        read(text, layout=layout, problem="1||Lmax")
