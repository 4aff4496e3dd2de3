from collections import Counter
from fractions import Fraction

import pytest

from crosscheck.audit.parallel_setup import as_printed
from crosscheck.problems.parallel_setup import strategies
from dp_solvers.parallel_setup import app
from dp_solvers.parallel_setup.methods import app_ratio
from sched_problems.parallel_setup import back_to_back
from tests.dp_solvers.parallel_setup.instances import make
from tests.support import cost, drawn

HEURISTIC = "parallel-setup/heuristic"


def test_app_takes_from_an_overloaded_machine_that_is_not_first():
    rows = app.solve(make(3, [(1, 2), (1, 2)])).schedule.rows
    assert [(row.machine, row.family, row.job_count) for row in rows] == [
        (1, "F1", 2),
        (2, "F2", 1),
        (3, "F2", 1),
    ]


def test_app_evens_the_loads_and_is_the_printed_one_wherever_that_is_defined():
    for instance in drawn(strategies.common_setup, 300, max_jobs=40):
        schedule = app.solve(instance).schedule
        loads = Counter()
        for row in schedule.rows:
            loads[row.machine] += row.job_count
        assert [loads[machine + 1] for machine in range(instance.machines)] == as_printed.targets(instance)
        if (overloaded := as_printed.overloaded_count(instance)) is not None:
            assert schedule == back_to_back(as_printed.app(instance, overloaded)[0])


def test_the_ratio():
    assert app_ratio(make(2, [(3, 4)])) == 1 + Fraction(6, 18)
    assert app_ratio(make(2, [(0, 4)], length=0)) == 1


@pytest.mark.parametrize("name", ["parallel-setup/app", HEURISTIC])
def test_a_billion_jobs(name):
    quarter = 10**9 // 4
    assert cost(name, make(4, [(7, 10**9)])) == 7 * 10**9 + 2 * quarter * (quarter + 1)


def test_the_heuristic_gives_each_job_a_machine_when_it_can():
    instance = make(10**18, [(5, 300, 2), (1, 7, 9)])
    assert cost(HEURISTIC, instance) == instance.simple_bound()


def test_the_heuristic_bounds_its_schedule_when_jobs_and_machines_are_both_countless():
    instance = make(10**30, [(5, 10**30, 2), (1, 10**25, 9)])
    assert cost(HEURISTIC, instance) >= instance.simple_bound()


def test_the_heuristic_stays_close_to_the_optimum():
    instances = drawn(strategies.general, 15, min_jobs=15, max_jobs=25)
    total = sum(cost(HEURISTIC, instance) for instance in instances)
    assert 100 * total <= 101 * sum(cost("parallel-setup/mip", instance) for instance in instances)
