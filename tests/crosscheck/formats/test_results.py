import csv
import io
from decimal import Decimal

import pytest

from crosscheck.formats.instances import parse_instance
from crosscheck.formats.json_text import dumps
from crosscheck.formats.results import objective_number, result_line, result_record, schedule_csv
from sched_problems import CheckedAnswer, Schedule, evaluate
from sched_problems.batch_delivery import back_to_back
from sched_problems.batch_machine.schedule import earliest
from sched_problems.release_et import Row


def solved(*ids):
    jobs = [{"id": name, "processing_time": 0.5, "tardiness_weight": 0.25} for name in ids]
    instance = parse_instance({"problem": "batch-delivery", "name": "=x", "delivery_cost": 1, "jobs": jobs})
    schedule = back_to_back(instance, [instance.jobs], 0, 5)
    value = evaluate(instance, schedule)
    return instance, CheckedAnswer(
        status="feasible", method="m", schedule=schedule, objective=value, lower_bound=900
    )


def test_a_result_is_in_the_users_units():
    half = Decimal("0.5")
    assert result_record(*solved("a", "b")) == {
        "name": "=x",
        "problem": "batch-delivery",
        "status": "feasible",
        "method": "m",
        "seconds": 0,
        "objective": Decimal("1.125"),
        "lower_bound": Decimal("0.9"),
        "gap": 0.2,
        "due_date": half,
        "states": None,
        "reason": None,
        "schedule": [
            {"job": "a", "start": 0, "end": half, "delivery": half},
            {"job": "b", "start": half, "end": 1, "delivery": 1},
        ],
    }


def test_every_key_is_there_without_a_schedule():
    instance, result = solved("a")
    record = result_record(instance, CheckedAnswer(status="unknown", method="m"))
    assert record.keys() == result_record(instance, result).keys() - {"due_date"}
    assert [record[key] for key in ("objective", "lower_bound", "gap", "schedule")] == [None] * 4


@pytest.mark.parametrize(
    ("objective", "bound", "gap"), [(0, 0, 0), (0, -4, 1), (-2, -4, 0.5), (10**400, 0, 1)], ids=range(4)
)
def test_the_gap_at_zero_and_below(objective, bound, gap):
    result = CheckedAnswer(status="feasible", method="m", objective=objective, lower_bound=bound)
    assert result_record(solved("a")[0], result)["gap"] == gap


@pytest.mark.parametrize(
    ("objective", "value"),
    [("tardy-jobs", "7"), ("weighted-tardy-jobs", "0.07"), ("makespan", "0.7"), ("total-cost", "0.007")],
)
def test_an_objective_has_the_units_of_what_it_measures(objective, value):
    job = {"processing_time": 0.5, "weight": 0.25, "due_date": 1, "cost": []}
    instance = parse_instance({"problem": "batch-machine", "objective": objective, "jobs": [job]})
    assert objective_number(instance, 7) == Decimal(value)


@pytest.mark.parametrize("count", [0, 1, 10_001])
def test_the_line_is_the_record(count):
    instance = parse_instance({"problem": "release-et", "due_date": 0.25, "jobs": [{"processing_time": 1}]})
    rows = tuple(Row(f'"%s\u00e9\n{index}', index - 205, index * 10) for index in range(count))
    result = CheckedAnswer(status="feasible", method="m", schedule=Schedule(rows))
    assert result_line(instance, result) == dumps(result_record(instance, result))


def test_no_cell_of_the_csv_is_a_formula():
    pair = solved("=1+1", "+a", "-a", "@a", " =a", "'a", "a,b\r=c", "007")
    rows = list(csv.DictReader(io.StringIO(schedule_csv([pair, pair]), newline="")))
    assert [row["job"] for row in rows[:8]] == ["'=1+1", "'+a", "'-a", "'@a", "' =a", "''a", "a,b\r=c", "007"]
    assert (rows[8]["instance"], rows[8]["name"], rows[8]["end"], rows[8]["due_date"]) == (
        "2",
        "'=x",
        "0.5",
        "0.5",
    )


@pytest.mark.parametrize(
    "length", ["0.1", "10.05", "0.000001", "99999999999999.9", "9999999999999.99", "1e20"]
)
def test_every_digit_of_a_time_is_written(length):
    instance = parse_instance({"problem": "1||Cmax", "jobs": [{"processing_time": Decimal(length)}] * 3})
    result = CheckedAnswer(
        status="feasible", method="m", schedule=earliest([[[job] for job in instance.jobs]])
    )
    ends = [f"{(Decimal(length) * count).normalize():f}" for count in (1, 2, 3)]
    assert [line.split(",")[-1] for line in schedule_csv([(instance, result)]).split()[1:]] == ends
    assert result_line(instance, result) == dumps(result_record(instance, result))
