"""Each rule of each evaluator refuses a schedule that breaks it alone, by the smallest margin."""

import pytest
from msgspec import structs

from crosscheck.formats.instances import parse_instance
from sched_problems import PROBLEMS, InfeasibleSchedule, Schedule, evaluate


def jobs(*times, **fields):
    return [{"id": "abcdef"[i], "processing_time": time, **fields} for i, time in enumerate(times)]


GROUPS = [
    {"id": "x", "setup_time": 1, "jobs": jobs(2, 0)},
    {"id": "y", "setup_time": 2, "jobs": [{"id": "c", "processing_time": 1, "tardiness_weight": 5}]},
]
FAMILIES = [{"id": "x", "setup_time": 2, "job_count": 3}, {"id": "y", "setup_time": 1, "job_count": 1}]
VALID = {
    "group-et": (
        {"due_date": 4, "groups": GROUPS},
        [("a", "x", 1, 3), ("b", "x", 3, 3), ("c", "y", 5, 6)],
        12,
    ),
    "release-et": ({"due_date": 4, "jobs": jobs(2, 3, release_date=1)}, [("a", 1, 3), ("b", 3, 6)], 3),
    "batch-delivery": (
        {"due_date": 2, "delivery_cost": 10, "jobs": jobs(2, 1, 1)},
        [("a", 0, 2, 2), ("b", 2, 3, 4), ("c", 3, 4, 4)],
        15,
    ),
    "parallel-setup": (
        {"machines": 2, "processing_time": 2, "families": FAMILIES},
        [("x", 1, 2, 2, 6), ("y", 2, 1, 1, 3), ("x", 2, 1, 5, 7)],
        20,
    ),
    "batch-machine": (
        {"objective": "total-completion", "capacity": 2, "jobs": jobs(1, 3, 2, release_date=1, deadline=6)},
        [("a", 1, 1, 1, 4), ("b", 1, 1, 1, 4), ("c", 1, 2, 4, 6)],
        14,
    ),
}


def cost(problem, rows=None, due_date=None, **changes):
    record, valid, _ = VALID[problem]
    instance = structs.replace(parse_instance({"problem": problem, **record}), **changes)
    merged = [row for row in (dict(enumerate(valid)) | (rows or {})).values() if row]
    return evaluate(instance, Schedule(tuple(PROBLEMS[problem].row_type(*row) for row in merged), due_date))


@pytest.mark.parametrize("problem", VALID)
def test_cost_of_a_valid_schedule(problem):
    assert cost(problem) == VALID[problem][2]


@pytest.mark.parametrize(
    ("problem", "rows", "changes", "message"),
    [
        ("group-et", {0: ("a", "x", 0, 2)}, {}, "setup of group 'x'"),
        ("group-et", {2: ("c", "y", 4, 5)}, {}, "setup of group 'y'"),
        ("group-et", {1: ("b", "x", 2, 2)}, {}, "before job 'a' ends"),
        ("group-et", {1: ("c", "y", 5, 6), 2: ("b", "x", 7, 7)}, {}, "parted"),
        ("group-et", {2: ("c", "x", 5, 6)}, {}, "belongs to group 'y'"),
        ("group-et", {1: None}, {}, "'b' is not scheduled"),
        ("group-et", {1: ("a", "x", 3, 5)}, {}, "more than once"),
        ("release-et", {1: ("z", 3, 6)}, {}, "not in the instance"),
        ("release-et", {0: ("a", 0, 2)}, {}, "release date"),
        ("release-et", {1: ("b", 3, 5)}, {}, "processing time"),
        ("batch-delivery", {0: ("a", -1, 1, 2)}, {}, "before time 0"),
        ("batch-delivery", {0: ("a", 0, 2, 4)}, {}, "done by the due date"),
        ("batch-delivery", {1: ("b", 2, 3, 2)}, {}, "before it ends"),
        ("batch-delivery", {}, {"due_date": 3}, "moves a due date"),
        ("batch-delivery", {2: ("c", 4, 5, 5)}, {"fixed_sequence": True}, "fixed sequence"),
        ("parallel-setup", {2: ("x", 2, 1, 4, 6)}, {}, "in setup until 5"),
        ("parallel-setup", {0: ("x", 1, 2, 1, 5)}, {}, "in setup until 2"),
        ("parallel-setup", {0: ("x", 3, 2, 2, 6)}, {}, "machine from 1 to 2"),
        ("parallel-setup", {0: ("x", 1, 2, 2, 5)}, {}, "its jobs take 4"),
        ("parallel-setup", {0: ("x", 1, 0, 2, 2)}, {}, "no jobs"),
        ("parallel-setup", {0: ("z", 1, 2, 2, 6)}, {}, "not in the instance"),
        ("parallel-setup", {2: None}, {}, "but 2 are scheduled"),
        ("parallel-setup", {}, {"allow_splitting": False}, "is split"),
        ("batch-machine", {0: ("a", 1, 1, 1, 2)}, {}, "must run with its batch"),
        ("batch-machine", {2: ("c", 1, 1, 1, 4)}, {}, "capacity"),
        ("batch-machine", {2: ("c", 1, 2, 3, 5)}, {}, "before the batch"),
        ("batch-machine", {2: ("c", 1, 2, 5, 7)}, {}, "deadline"),
        ("batch-machine", {2: ("c", 1, 3, 4, 6)}, {}, "is at batch 2"),
        ("batch-machine", {2: ("c", 2, 1, 4, 6)}, {}, "machine from 1 to 1"),
        ("batch-machine", {2: ("c", 2, 1, 0, 2)}, {"machines": 2}, "release date"),
        ("batch-machine", {}, {"max_batches": 1}, "max_batches"),
    ],
)
def test_a_broken_rule_is_named(problem, rows, changes, message):
    with pytest.raises(InfeasibleSchedule, match=message):
        cost(problem, rows, **changes)


def test_an_open_due_date_must_be_chosen():
    instance = parse_instance({"problem": "batch-delivery", "delivery_cost": 1, "jobs": jobs(1)})
    rows = (PROBLEMS["batch-delivery"].row_type("a", 0, 1, 1),)
    assert evaluate(instance, Schedule(rows, 1)) == 0
    with pytest.raises(InfeasibleSchedule, match="needs a due_date"):
        evaluate(instance, Schedule(rows))


@pytest.mark.parametrize(
    ("objective", "expected"),
    [
        ("makespan", 6),
        ("max-lateness", 2),
        ("weighted-completion", 42),
        ("tardy-jobs", 1),
        ("weighted-tardy-jobs", 3),
        ("total-tardiness", 2),
        ("weighted-tardiness", 6),
        ("total-cost", 11),
        ("max-cost", 9),
    ],
)
def test_batching_objectives(objective, expected):
    record = {"due_date": 4, "weight": 3, "cost": [[4, 1], [6, 9], [7, 50]], "objective": objective}
    instance = parse_instance({"problem": "batch-machine", **VALID["batch-machine"][0], **record})
    assert cost("batch-machine", jobs=instance.jobs, objective=objective) == expected
