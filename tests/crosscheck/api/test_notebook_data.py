"""Jobs and schedules as a notebook holds them, and results as it shows them."""

import doctest
import json
import pickle
import warnings
from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

import crosscheck
from tests.support import ROOT

COLUMNS = {"job": ["A", "B", "C"], "p": [4, 3, 7], "w": [2, 5, 0.1], "d": [6, 4, 12]}
FRAME = pd.DataFrame(COLUMNS)
SPELLED = FRAME.set_axis(["id", "processing_time", "weight", "due_date"], axis=1).to_dict("records")


def instance(jobs, **top):
    return crosscheck.Instance({"problem": "1||sum wjTj", "jobs": jobs, **top})


@pytest.fixture(scope="module")
def result():
    return crosscheck.solve(instance(FRAME), "exhaustive", time_limit=np.float32(60), threads=2.0)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "jobs",
    [
        FRAME,
        COLUMNS,
        FRAME.to_dict("records"),
        FRAME.to_dict(),
        FRAME.to_dict("series"),
        FRAME.set_index("job").to_dict("index"),
        FRAME.set_index("job"),
        FRAME.set_index("job").rename_axis(None),
        FRAME.set_index("job").T,
        FRAME.set_axis([7, 3, 5]),
        FRAME.to_records(index=False),
        FRAME.convert_dtypes(),
        FRAME.astype({"job": "category", "p": float, "w": "float32", "d": str}),
        FRAME.set_axis(["Jobs", "Processing Times (min)", "job_weight", "dueDate"], axis=1),
        pd.concat([FRAME, pd.DataFrame([{}])]),
        {name: np.array(column) for name, column in COLUMNS.items()},
    ],
)
def test_jobs_in_any_form(jobs):
    assert instance(jobs) == instance(SPELLED)


@pytest.mark.parametrize("nothing", [np.nan, None, pd.NA])
def test_nan_is_an_empty_cell_and_notes_are_warnings_at_the_users_line(nothing):
    with pytest.warns(UserWarning, match=r"jobs, row 1 \(w\): empty, so weight is 1") as caught:
        assert instance(FRAME.assign(w=[2, nothing, 3])).jobs[1]["weight"] == 1
    assert caught[0].filename == __file__
    with warnings.catch_warnings(action="ignore"):
        assert instance([{**SPELLED[0], "weight": nothing}]).jobs[0]["weight"] == 1


def test_small_numbers_that_happen_to_add_up_are_jobs():
    with warnings.catch_warnings(action="error"):
        assert len(instance({"p": [1, 2, 3, 6], "w": [1, 1, 1, 3], "d": 5}).jobs) == 4


def test_frames_for_the_other_problems():
    frame = pd.DataFrame({"group": ["x", "y"], "setup": [1, 2], "p": [3, 4]})
    top = {"problem": "group-et", "due_date": 9}
    with warnings.catch_warnings(action="ignore"):
        grouped = crosscheck.Instance({**top, "jobs": frame})
        nested = [
            {"id": name, "setup_time": rows.setup.iloc[0], "jobs": rows[["p"]]}
            for name, rows in frame.groupby("group")
        ]
        assert crosscheck.Instance({**top, "groups": nested}) == grouped
    assert [group["setup_time"] for group in grouped.groups] == [1, 2] and grouped.jobs[1]["group"] == "y"
    families = {"s": [1], "n": [5], "p": [2]}
    assert crosscheck.Instance(
        {"problem": "parallel-setup", "machines": 2, "families": families}
    ).allow_splitting
    costs = {"p": [1, 2], "cost": [lambda end: end**2, np.array([[3, 5]])]}
    late = {"job": [1, 2], "machine": 1, "batch": [1, 2], "start": [9, 10], "end": [10, 12]}
    assert crosscheck.evaluate(crosscheck.Instance({"problem": "1||sum fj", "jobs": costs}), late) == 105


@pytest.mark.parametrize(
    ("jobs", "message"),
    [
        ({"p": [1, 2], "d": [1]}, "the columns differ in length"),
        ({"p": 1, "d": 2}, "should be lists or arrays"),
        ({"p": FRAME.p, "d": FRAME.d[::-1]}, "differ in their index"),
        ({"p": [10**5000], "d": [[{(1,): 2}]]}, "is not a number"),
        ({"p": [10**5000], "d": [1]}, "limit of 30 digits"),
        (FRAME[:0], "no jobs"),
        (pd.DataFrame(), "jobs"),
        (np.ones((2, 3)), "expected an object"),
        (pd.DataFrame(np.ones((2, 3))), "processing_time"),
        (FRAME.p, "expected an object"),
        (FRAME.rename(columns={"w": "priority"}), "'priority' could change the answer, as weight. Rename"),
        (FRAME.rename(columns={"w": "wieght"}), "did you mean 'weight'"),
        (FRAME.assign(d=pd.Timestamp("2026-01-05")), r"row 0 \(d\): .* calendar date"),
        (FRAME.assign(p=pd.Timedelta(hours=1)), "is not a number"),
        (FRAME.assign(p=[1, np.inf, 2]), r"row 1 \(p\): Infinity is not a finite"),
        (FRAME.assign(p=True), "is not a number"),
        (pd.concat([FRAME, FRAME.p], axis=1), "both give processing_time"),
    ],
)
def test_bad_frames_raise_our_error(jobs, message):
    with pytest.raises(crosscheck.InputError, match=message):
        instance(jobs)


def test_an_instance_shows_its_fields():
    oven = instance(FRAME.assign(job=["<b>", "B", "C"]), name="demo")
    assert (oven.capacity, oven.objective, oven.jobs[2]["weight"]) == (
        1,
        "weighted-tardiness",
        Decimal("0.1"),
    )
    assert repr(oven) == "<Instance demo: 1||sum wjTj (batch-machine), 3 jobs>" and "jobs" in dir(oven)
    assert crosscheck.Instance(json.loads(oven.to_json())) == oven == pickle.loads(pickle.dumps(oven))
    assert "<b>" in [cell.text for cell in ElementTree.fromstring(oven._repr_html_()).iter("td")]
    assert not hasattr(oven, "groups")


def test_a_result_shows_its_schedule(result):
    assert json.loads(result.to_json())["objective"] == 2.2
    assert repr(result) == "<Result optimal, objective 2.2, by batch-machine/exhaustive; 3 rows: B, A, C>"
    assert str(result).splitlines()[-1].split() == ["C", "1", "3", "7", "14"]
    page = ElementTree.fromstring(result._repr_html_())
    assert {"A", "B", "C"} <= {text.text for text in page.iterfind(".//{*}svg//{*}text")}
    assert pickle.loads(pickle.dumps(result)) == result == crosscheck.Result(**result.to_dict())


def test_schedules_in_any_form_and_order(result):
    rows = pd.DataFrame(result.schedule)[::-1]
    renamed = rows.rename(columns={"job": "Task", "end": "Finish"})
    for schedule in (
        rows,
        rows.to_dict("list"),
        renamed.to_dict("records"),
        {"schedule": rows.set_index("job")},
    ):
        assert crosscheck.evaluate(instance(FRAME), schedule) == Decimal("2.2")
    with warnings.catch_warnings(action="error"):
        assert crosscheck.evaluate(instance(FRAME), rows[["job", "start", "end"]]) == Decimal("2.2")


def test_floats_are_their_fractions():
    with pytest.warns(UserWarning, match="as 1/"):
        hours = crosscheck.Instance({"problem": "1||sum Cj", "jobs": {"p": np.array([5, 15]) / 60}})
    solved = crosscheck.solve(hours, "exhaustive")
    assert (hours.jobs[0]["processing_time"], solved.objective) == (Fraction(1, 12), Fraction(5, 12))
    assert crosscheck.evaluate(hours, json.loads(solved.to_json())) == crosscheck.evaluate(hours, solved)
    assert "1/12" in str(solved) and "1/12" in solved._repr_html_()


def test_read_takes_a_class_a_layout_and_columns():
    inputs = ROOT / "tests" / "crosscheck" / "formats" / "inputs"
    columns = {"Dauer": "p", "Gewicht": "w", "Termin": "d", "Auftrag": "_"}
    german = crosscheck.read(inputs / "german.csv", problem="1||sum wjTj", columns=columns)
    assert german == crosscheck.read(inputs / "no-header.txt", problem="1||sum wjTj", layout="p w d")


@pytest.mark.parametrize(
    "limits", [{"threads": 1.5}, {"time_limit": "3"}, {"time_limit": np.nan}, {"method": 3}]
)
def test_bad_arguments(limits):
    with pytest.raises(crosscheck.InputError, match=next(iter(limits))):
        crosscheck.solve(instance(FRAME), **limits)


@pytest.mark.parametrize("name", crosscheck.__all__)
def test_each_public_name_is_documented_and_its_example_runs(name, monkeypatch):
    public = getattr(crosscheck, name)
    assert public.__doc__
    if not isinstance(public, type):
        assert all(part in public.__doc__ for part in ("Parameters", ">>>"))
    monkeypatch.chdir(ROOT)
    monkeypatch.setenv("MPLBACKEND", "agg")
    example = doctest.DocTestParser().get_doctest(public.__doc__, {"crosscheck": crosscheck}, name, None, 0)
    assert not doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example).failed
