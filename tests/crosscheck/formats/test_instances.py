import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from crosscheck.errors import InputError
from crosscheck.formats.instances import instance_record, parse_instance
from sched_problems import PROBLEMS, Units
from tests.support import cases


def oven(*jobs, **top):
    return {"problem": "batch-machine", "objective": "makespan", "processing_time": 1, "jobs": jobs, **top}


def groups(*members, **top):
    return {"problem": "group-et", "due_date": 9, "processing_time": 1, "groups": members, **top}


def test_the_nearest_default_wins_and_null_is_absent():
    inner = {"earliness_weight": 5, "jobs": [{"earliness_weight": 0}, {"earliness_weight": None}]}
    instance = parse_instance(
        groups(inner, {"setup_time": 0, "jobs": [{}]}, earliness_weight=7, setup_time=3)
    )
    assert [job.earliness_weight for job in instance.jobs] == [0, 5, 7]
    assert [job.tardiness_weight for job in instance.jobs] == [1, 1, 1]
    assert [group.setup_time for group in instance.groups] == [3, 0]


def test_default_ids_count_through_all_groups():
    instance = parse_instance(groups({"id": "red", "jobs": [{}, {"id": "x"}]}, {"jobs": [{}]}))
    assert [job.id for job in instance.jobs] == ["1", "x", "3"]
    assert [group.id for group in instance.groups] == ["red", "2"]


def test_each_kind_of_number_has_its_own_scale_and_defaults_follow():
    first = {"processing_time": Decimal("0.25"), "weight": 0.5, "size": 0.125, "cost": [[1, 2]]}
    instance = parse_instance(oven(first, {}, capacity=2, machines=2.0))
    assert instance.units == Units(2, 1, 3)
    assert (instance.capacity, instance.machines, instance.jobs[0].cost) == (2000, 2, ((100, 2000),))
    assert [(job.processing_time, job.weight, job.size) for job in instance.jobs] == [
        (25, 5, 125),
        (100, 10, 1000),
    ]


def test_a_cost_finer_than_the_times_scales_the_weights():
    record = {"problem": "batch-delivery", "delivery_cost": 0.125, "jobs": [{"processing_time": 0.5}]}
    instance = parse_instance(record)
    assert (instance.units, instance.delivery_cost, instance.jobs[0].earliness_weight) == (
        Units(1, 2),
        125,
        100,
    )


def test_trailing_zeros_and_overridden_defaults_do_not_scale():
    instance = parse_instance(oven({"processing_time": Decimal("3.000")}, processing_time=0.5))
    assert instance.units == Units()
    assert type(instance.jobs[0].processing_time) is int


def test_the_longest_number_is_exact():
    number = Decimal("9" * 30 + "." + "9" * 30)
    instance = parse_instance(oven({"processing_time": number}))
    assert instance.jobs[0].processing_time == 10**60 - 1
    assert instance_record(instance)["jobs"][0]["processing_time"] == number


@pytest.mark.parametrize("value", [0.1, Fraction(1, 10), Decimal("1e-1"), np.float64(0.1), np.float32(0.1)])
def test_python_numbers_count_as_they_print(value):
    job = {"id": np.int64(7), "processing_time": value, "weight": np.int32(2), "cost": np.array([[1, 2]])}
    (parsed,) = parse_instance(oven(job)).jobs
    assert (parsed.id, parsed.processing_time, parsed.weight, parsed.cost) == ("7", 1, 2, ((10, 20),))
    assert type(parsed.weight) is int


@pytest.mark.parametrize(
    ("record", "message"),
    [
        ([], "f: expected an object"),
        ({}, "f: problem is missing"),
        ({"problem": "group_et"}, "did you mean 'group-et'"),
        ({"problem": ["group-et"]}, "unknown problem a list"),
        (oven(), "f: no jobs"),
        (oven(jobs=3), "f: jobs: expected a list, not 3"),
        (oven({}, 4), "jobs[1]: expected an object"),
        (oven({}, {"wieght": 2}), "jobs[1]: unknown field 'wieght'; did you mean 'weight'?"),
        (oven({"p": 2}), "did you mean 'processing_time'?"),
        (oven({3: 2}), "unknown field 3"),
        (oven({}, units=2), "f: unknown field 'units'"),
        (
            oven({}, objective="make-span"),
            "objective: unknown objective 'make-span'; did you mean 'makespan'",
        ),
        (oven({}, objective=None), "objective is missing"),
        (oven({}, processing_time=None), "jobs[0]: processing_time is missing"),
        (oven({"id": "2"}, {}), "jobs[1].id: duplicate id '2', also at jobs[0]"),
        (oven({"id": ""}), "jobs[0].id: the text is empty"),
        (oven({"id": 1.5}), "expected text"),
        (oven({"id": "\ud800"}), "half of a Unicode character"),
        (oven({}, {"weight": -1}), "jobs[1].weight: -1 is negative"),
        (oven({"weight": 1}, weight=-0.5), "f: weight: -0.5 is negative"),
        (oven({"weight": True}), "expected a number, not true"),
        (oven({"weight": "3"}), "'3' is text"),
        (oven({"weight": float("nan")}), "NaN is not a finite number"),
        (oven({"weight": Decimal("sNaN")}), "not a finite number"),
        (oven({"weight": Fraction(1, 3**30)}), "30 decimal places"),
        (oven({"weight": Decimal("1e-31")}), "30 decimal places"),
        (oven({"weight": Decimal("1e-999999999")}), "30 decimal places"),
        (oven({"weight": Decimal("1e999999999")}), "30 digits"),
        (oven({"weight": 10**30}), "30 digits"),
        (oven({"weight": 10**5000}), "30 digits"),
        (oven({}, machines=0), "machines: 0 is not a count"),
        (oven({}, machines=1.5), "1.5 is not a count"),
        (oven({}, capacity=0), "f: capacity must be positive"),
        (oven({"due_date": 0}, {}, objective="tardy-jobs"), "jobs[1]: objective tardy-jobs needs a due_date"),
        (oven({"cost": [1, 2]}), "[time, cost] pairs"),
        (oven({"cost": [[1, 2], [2, 1]]}), "neither time nor cost decreases"),
        (groups({"jobs": [{}]}, {"jobs": []}), "groups[1]: no jobs"),
        (
            groups({"jobs": [{}, {}]}, {"jobs": [{"processing_time": -1}]}),
            "groups[1].jobs[0].processing_time",
        ),
        (groups({"id": "a", "jobs": [{}]}, {"id": "a", "jobs": [{}]}), "groups[1].id: duplicate id 'a'"),
        ({"problem": "batch-delivery", "fixed_sequence": 1, "jobs": [{}]}, "expected true or false"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_records_name_the_path_and_the_cause(record, message):
    with pytest.raises(InputError) as error:
        parse_instance(record, "f")
    assert message in str(error.value)


def test_a_message_stays_short_and_printable():
    with pytest.raises(InputError) as error:
        parse_instance(oven({"weight": "\x1b[31m" * 10**5}))
    assert len(str(error.value)) < 200 and str(error.value).isprintable()


@pytest.mark.parametrize("problem", PROBLEMS)
def test_cases_survive_writing_and_pickling(problem):
    for instance, _ in cases(problem):
        assert parse_instance(instance_record(instance)) == instance == pickle.loads(pickle.dumps(instance))


def test_a_record_spells_out_jobs_and_leaves_out_default_switches():
    family = {"setup_time": 0.5, "job_count": 2}
    record = {"problem": "parallel-setup", "machines": 2, "processing_time": 3, "families": [family]}
    spelled = [{"id": "1", "setup_time": Decimal("0.5"), "job_count": 2, "processing_time": 3}]
    assert instance_record(parse_instance(record)) == {**record, "families": spelled}
    record |= {"allow_splitting": False, "families": [family, {**family, "processing_time": 4}]}
    written = instance_record(parse_instance(record))
    assert written["allow_splitting"] is False and "processing_time" not in written


def test_families_and_own_due_dates_are_written_only_where_there_are_some():
    plain = {"problem": "release-et", "due_date": 5, "processing_time": 1, "jobs": [{}, {}]}
    assert "due_date" not in instance_record(parse_instance(plain))["jobs"][0]
    own = parse_instance({**plain, "jobs": [{"due_date": 2}, {}]})
    assert [job["due_date"] for job in instance_record(own)["jobs"]] == [2, 5]
    assert parse_instance({**instance_record(own), "due_date": None}) == own
    with pytest.raises(InputError, match=r"jobs\[1\]: due_date is missing"):
        parse_instance({**plain, "due_date": None, "jobs": [{"due_date": 2}, {}]})
    assert "family" not in instance_record(parse_instance(oven({})))["jobs"][0]
    mixed = parse_instance(oven({"family": "glaze", "due_date": -2.5}, {}))
    assert [job["family"] for job in instance_record(mixed)["jobs"]] == ["glaze", None]
    assert parse_instance(instance_record(mixed)) == mixed and mixed.jobs[0].due_date == -25


def test_a_class_fixes_the_top_level_and_refuses_what_it_lacks():
    record = {"problem": "P2|q_j|Cmax", "jobs": [{"processing_time": 1, "tail": 3}]}
    stored = oven({"due_date": -3}, objective="max-lateness", capacity=1, machines=2)
    assert (
        parse_instance(record)
        == parse_instance(stored)
        == parse_instance({**stored, "problem": "P2|q_j|Cmax"})
    )
    for change, message in [
        ({"machines": 3}, "has machines 2"),
        ({"release_date": 1}, "has no release_date"),
    ]:
        with pytest.raises(InputError, match=message):
            parse_instance(record | change)
