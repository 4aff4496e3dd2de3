from decimal import Decimal

import pytest

from crosscheck.errors import InputError
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.formats.reading import ReadOptions
from crosscheck.formats.results import objective_number, result_line, schedule_csv
from crosscheck.formats.schedules import parse_schedule, read_schedule
from crosscheck.registry import method_named
from sched_problems import PROBLEMS, CheckedAnswer, InfeasibleSchedule, evaluate, group_et
from tests.support import cases

JOBS = [
    {"id": "a", "processing_time": 2},
    {"id": "b", "processing_time": 0},
    {"id": "c", "processing_time": 0},
]
INSTANCE = parse_instance({"problem": "release-et", "due_date": 3, "jobs": JOBS})


def rows(*triples):
    return [dict(zip(("job", "start", "end"), triple)) for triple in triples]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "schedule"


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("write", [schedule_csv, lambda pairs: "\n".join(result_line(*p) for p in pairs)])
def test_written_schedules_are_read_back_by_name(path, problem, write):
    chosen = sorted(cases(problem), key=lambda case: case[0].job_count)[:12]
    method = method_named(f"{problem}/exhaustive")
    pairs = [
        (one, CheckedAnswer(status="optimal", method="m", schedule=method.run(one).schedule))
        for one, _ in chosen
    ]
    path.write_bytes(write(pairs).encode())
    for instance, optimum in chosen:
        assert evaluate(*read_schedule(path, instance)) == optimum


def test_awkward_ids_come_back_from_csv(path):
    ids = ["=1+1", "'=1+1", "'", " a ", "b\r\nc", "007", "7", "\u00e9;|", " ", "start"]
    groups = [{"id": name, "jobs": [{"id": other}]} for name, other in zip(ids, reversed(ids))]
    instance = parse_instance(
        {"problem": "group-et", "due_date": 1, "processing_time": 1.125, "groups": groups}
    )
    schedule = group_et.back_to_back([(group, group.jobs) for group in instance.groups], 0)
    path.write_bytes(
        schedule_csv([(instance, CheckedAnswer(status="feasible", method="m", schedule=schedule))]).encode()
    )
    assert read_schedule(path, instance) == (instance, schedule)


def test_finer_times_rescale_the_instance():
    instance, schedule = parse_schedule(INSTANCE, rows(("a", 0.25, 2.25), ("b", 3, 3), ("c", 3, 3)), "s")
    assert instance_record(instance) == instance_record(INSTANCE)
    assert objective_number(instance, evaluate(instance, schedule)) == Decimal("0.75")


def test_a_finer_due_date_rescales_costs_too():
    given = parse_instance({"problem": "batch-delivery", "delivery_cost": 7, "jobs": JOBS[:1]})
    record = {"due_date": 1.5, "schedule": [{"job": "a", "start": 0, "end": 2, "delivery": 2}]}
    instance, schedule = parse_schedule(given, record, "s")
    assert objective_number(instance, evaluate(instance, schedule)) == Decimal("7.5")


@pytest.mark.parametrize(
    "record", [[], rows(("a", -2, 0), ("b", 3, 3), ("c", 3, 3)), rows(("b", 1, 1), ("a", 0, 2), ("c", 3, 3))]
)
def test_infeasible_rows_are_left_to_the_evaluator(record):
    parsed = parse_schedule(INSTANCE, record, "s")
    with pytest.raises(InfeasibleSchedule):
        evaluate(*parsed)


def test_table_rows_are_put_in_time_order_stably(path):
    path.write_text("Job;Start;Finish\na;0,5;2,5\nc;0,5;0,5\nb;0,5;0,5")
    assert [row.job for row in read_schedule(path, INSTANCE)[1].rows] == ["c", "b", "a"]


def test_unnamed_results_are_picked_by_position(path):
    path.write_text("instance,job,start,end\n1,a,0,2\n2,a,1,3")
    assert read_schedule(path, INSTANCE, ReadOptions("daste", instance=2))[1].rows[0].start == 1
    with pytest.raises(InputError, match="--instance"):
        read_schedule(path, INSTANCE)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"status": "unknown", "schedule": null}', "holds no schedule"),
        ('{"problem": "group-et", "schedule": []}', "a result for 'group-et'"),
        ('{"schedule": [{"job": "a", "start": 0}]}', r"schedule\[0\]: end is missing"),
        ('[{"job": "a", "start": "0", "end": 2}]', r"\[0\].start: '0' is text"),
        ('{"schedule": [3]}', "expected an object"),
        ("{}\n{}", "holds 2 results"),
        ("job,start\na,0", "no column end"),
    ],
)
def test_malformed_schedules(path, text, message):
    path.write_text(text)
    with pytest.raises(InputError, match=message):
        read_schedule(path, INSTANCE)
