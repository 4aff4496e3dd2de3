import json
from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest

from crosscheck.formats.exact import simple_fraction
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.formats.json_text import dumps, loads
from crosscheck.formats.results import exact_objective, result_line, schedule_csv
from crosscheck.formats.schedules import parse_schedule, read_schedule
from crosscheck.registry import method_named
from sched_problems import CheckedAnswer, Units, evaluate


@pytest.mark.parametrize("form", ["{!r}", "{:.15g}", "{:.17g}", "{:.18e}"])
def test_printed_floats_are_their_fractions(form):
    for fraction in [Fraction(n, d) for d in (3, 7, 60, 1440, 3600) for n in (1, 5, 59, 101, 2999)]:
        number = Decimal(form.format(float(fraction)))
        assert simple_fraction(number) == fraction or len(number.as_tuple().digits) < 15


def test_measurements_and_short_numbers_stay():
    random = Random(0)
    assert not any(
        simple_fraction(Decimal(repr(random.random() * 10**k))) for k in range(7) for _ in range(100)
    )
    assert simple_fraction(Decimal("0.33333333")) is None


def test_the_units_are_the_least_and_the_note_names_the_cell(read, notes):
    (instance,) = read(f"p,w\n{5 / 60},{0.1 + 0.2}\n0.25,1", problem="1||sum wjCj")
    assert instance.units == Units(weight=1, time_divisor=12)
    assert [(job.processing_time, job.weight) for job in instance.jobs] == [(1, 3), (3, 10)]
    assert "cell A2 (p): read 0.08333333333333333 as 1/12" in notes[0] and "as 0.3" in notes[1]


@pytest.mark.parametrize("seed", range(5))
def test_instances_and_schedules_are_read_back_exactly(seed, tmp_path):
    random = Random(seed)
    jobs = [
        {"processing_time": random.randint(1, 9000) / random.choice([60, 7, 100]), "earliness_weight": 1 / 3}
        for _ in range(4)
    ]
    record = {"problem": "batch-delivery", "delivery_cost": Fraction(100, 11), "jobs": jobs}
    instance = parse_instance(record)
    assert parse_instance(loads(dumps(instance_record(instance)), "f")) == instance
    schedule = method_named("batch-delivery/exhaustive").run(instance).schedule
    cost = evaluate(instance, schedule)
    result = CheckedAnswer(status="optimal", method="m", schedule=schedule, objective=cost)
    (tmp_path / "rows.csv").write_text(schedule_csv([(instance, result)]))
    assert read_schedule(tmp_path / "rows.csv", instance) == (instance, schedule)
    line = result_line(instance, result)
    assert parse_schedule(instance, json.loads(line)) == (instance, schedule)
    assert json.loads(line)["objective"] == pytest.approx(float(exact_objective(instance, cost)))


def test_a_schedule_may_be_finer_than_its_instance():
    instance = parse_instance({"problem": "release-et", "due_date": 1, "jobs": [{"processing_time": 0.5}]})
    finer, schedule = parse_schedule(instance, [{"job": "1", "start": 1 / 3, "end": 1 / 3 + 0.5}])
    assert exact_objective(finer, evaluate(finer, schedule)) == Fraction(1, 6)
