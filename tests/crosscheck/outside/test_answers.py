"""The forms in which people answer, each put through the evaluator."""

from decimal import Decimal

import pytest

from crosscheck.checking.arenas import arena_of
from crosscheck.checking.check import Check
from crosscheck.errors import InputError
from crosscheck.formats.instances import parse_instance
from crosscheck.outside.answers import statement_of, statement_of_text
from crosscheck.outside.program import Program

PROGRAM = Program(label="mine")
JOBS = [{"processing_time": time} for time in (3, 1, 2)]
ROWS = [
    {"job": job, "machine": 1, "batch": batch, "start": start, "end": end}
    for job, batch, start, end in (("1", 3, 3, 6), ("2", 1, 0, 1.0000000001), ("3", 2, 1, 3))
]


def read(answer, **top):
    record = {"problem": "batch-machine", "objective": "total-completion", "capacity": 1, "jobs": JOBS} | top
    arena = arena_of(Check(problem="batch-machine", program=PROGRAM, phases=("explore",)))
    made = arena.attempt_of(statement_of(answer), parse_instance(record), PROGRAM)
    return made if isinstance(made, str) else made.detail if made.fault else made.value


@pytest.mark.parametrize(
    ("answer", "top", "value"),
    [
        *((answer, {}, 10) for answer in ([1, 2, 0], [2, 3, 1], ["2", "3", "1"], [1.0, 2.0, 0.0], 9.9999999)),
        *(
            (answer, {}, 10)
            for answer in ([10, [1, 2, 0]], [[1, 2, 0], 10], [[1], [2], [0]], [[1, 2, 0]], ROWS)
        ),
        ({"order": [{"id": "2"}, {"id": "3"}, {"id": "1"}], "objective": Decimal(10)}, {}, 10),
        ({"objective": 10, "schedule": ROWS}, {}, 10),
        ({"objective": 10, "schedule": [row | {"job": int(row["job"]) - 1} for row in ROWS]}, {}, 10),
        ({"objective": 10, "machines": 1, "batches": 3, "order": "shortest first"}, {}, 10),
        ({"machines": [[1, 0], [2]]}, {"machines": 2}, 7),
        ({"machines": {"a": [], "b": [1, 0], "c": [2]}}, {"machines": 3}, 7),
        ([[1, 0], [2]], {"machines": 2}, 7),
        ([7, {"0": ["2", "1"], "1": ["3"]}], {"machines": 2}, 7),
        ({"batches": [[1, 2], [], [0]]}, {"capacity": 2}, 9),
        ([[1, 2], [0]], {"capacity": 2}, 9),
        ({"machines": [[[1, 2]], [[0]]]}, {"capacity": 2, "machines": 2}, 7),
    ],
)
def test_a_right_answer_in_any_form(answer, top, value):
    assert read(answer, **top) == value


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (10.01, "the data are integers"),
        ([0, 1], "job 2 is not listed"),
        ([0, 1, 1], "job 1 is listed more than once"),
        ([0, 1, 3], "3 is no job's id or position"),
        ([], "is not listed"),
        ({"order": [1, 2, 0], "objective": 9}, "its schedule costs 10"),
        ({"batches": [[0, 1], [2]]}, "more than the capacity"),
        ({"machines": [[0, 1], [2]]}, "machine"),
        ({"order": [[0, 1], [2]]}, "must be a list of jobs"),
        ({"batches": [0, 1, 2]}, "lists of jobs"),
    ],
)
def test_a_wrong_answer_is_told_why(answer, words):
    assert words in read(answer)


@pytest.mark.parametrize("answer", [None, True, float("nan"), "best", {}, {"objective": "3"}, 10**400])
def test_what_is_no_answer(answer):
    with pytest.raises(InputError, match="no number"):
        statement_of(answer)


def test_a_misspelt_key_is_named_and_other_keys_are_not():
    (warning,) = statement_of(
        {"objective": 1, "shedule": [], "nodes": 7, "seconds": 1, "states": 3, "note": ""}
    ).warnings
    assert "'shedule'" in warning
    assert "'schedule'" in warning
    with pytest.raises(InputError, match="did you mean 'objective'"):
        statement_of({"objectve": 1})


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("Lmax = -3\n", -3),
        ("job-3", 3),
        ("cost: 12.\n", 12),
        ("1.2e+01", 12),
        ('x\n{"objective": 4}\n', 4),
        ("2-5", 5),
    ],
)
def test_the_last_number_of_plain_text(text, value):
    assert statement_of_text(text, None).objective == value
