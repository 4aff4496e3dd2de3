import pytest

from crosscheck.formats.instances import parse_instance
from crosscheck.problems.group_et.strategies import general
from crosscheck.registry import method_named
from models.group_et import mip
from models.group_et.network import SMALL_GROUP
from sched_problems import Options, evaluate
from tests.dp_solvers.group_et.build import build
from tests.support import assert_agree, cost, drawn

HEAVY = (1, 9, 9)
BOUNDARIES = {
    "a job of no length stays out of another job": (build(1, (0, (3, 1, 5), (0, 9, 9))), 15),
    "a group of no length stays out of another group": (build(1, (0, HEAVY, HEAVY), (0, (0, 1, 1))), 10),
    "a job of no length stays in its group": (build(20, (5, (0, 1, 1), (4, 0, 0)), (0, HEAVY, HEAVY)), 10),
    "a large group is not split": (build(20, (0, 1, 1, 1, 1, 1), (0, HEAVY)), 15),
    "a large group has jobs of no length": (build(2, (0, 0, 0, 0, 0, 3), (0, HEAVY)), 3),
    "everything is early": (build(20, (2, (3, 0, 1)), (2, (3, 0, 1))), 0),
    "everything is tardy": (build(0, (2, 3), (1, 1)), 9),
    "nothing has a length": (build(0, (0, 0), (0, 0, 0)), 0),
    "the due date is far off": (build(10**12, (1, 2, 3), (1, 4)), 6),
}


@pytest.mark.parametrize("name", ["cpsat", "mip", "exhaustive"])
@pytest.mark.parametrize(("instance", "optimum"), BOUNDARIES.values(), ids=BOUNDARIES)
def test_boundary_cases(name, instance, optimum):
    assert cost(f"group-et/{name}", instance) == optimum


@pytest.mark.parametrize("name", ["cpsat", "mip"])
def test_short_times_with_many_zeros_and_large_groups(name):
    instances = drawn(general, 30, min_jobs=5, max_jobs=7, max_time=2, outlier=1)
    assert_agree(f"group-et/{name}", "group-et/exhaustive", instances)


def test_a_group_too_large_for_a_stage_per_subset_among_others():
    instances = drawn(general, 400, min_jobs=6, max_jobs=7, max_time=3, outlier=1)
    mixed = [i for i in instances if len(i.groups) > 1 and any(len(g.jobs) > SMALL_GROUP for g in i.groups)]
    assert len(mixed) >= 25
    assert_agree("group-et/mip", "group-et/exhaustive", mixed[:25])


def test_a_starting_schedule_becomes_a_path_of_the_same_cost():
    for instance in drawn(general, 25, max_jobs=7, max_time=3):
        start = method_named("group-et/heuristic").run(instance).schedule
        formulation = mip.formulate(instance, start)
        for variable, value in formulation._suggested:
            formulation.require(variable == value)
        assert formulation.solve(Options(time_limit=60)).value == evaluate(instance, start), instance


def test_the_mip_proves_two_groups_that_its_relaxation_would_trade_for_each_other():
    long, short = (
        {"processing_time": p, "earliness_weight": w, "tardiness_weight": w} for p, w in ((28, 21), (1, 14))
    )
    groups = [{"setup_time": 3, "jobs": [long] * 4}, {"setup_time": 3, "jobs": [short] * 2}]
    assert (
        cost("group-et/mip", parse_instance({"problem": "group-et", "due_date": 121, "groups": groups}))
        == 3262
    )
