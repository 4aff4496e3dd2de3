from decimal import Decimal
from fractions import Fraction

import pytest

from crosscheck.errors import InputError
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.python_data import python_instance
from crosscheck.formats.results import objective_number
from tests.support import cost


def oven(function, *jobs, **top):
    jobs = [job if isinstance(job, dict) else {"processing_time": job} for job in jobs]
    return {"problem": "batch-machine", "objective": "total-cost", "cost": function, "jobs": jobs, **top}


def test_steps_sit_at_release_dates_plus_subset_sums():
    instance = parse_instance(oven(lambda time: time**2, 2, {"processing_time": 5, "release_date": 1}))
    assert instance.jobs[0].cost == tuple((time, time**2) for time in (2, 3, 5, 6, 7, 8))
    assert instance.jobs[1].cost == ((6, 36), (7, 49), (8, 64))


def test_the_function_sees_the_users_time_and_the_optimum_is_exact():
    instance = parse_instance(oven(lambda time: time**2, 0.5, 1.25, capacity=1))
    assert objective_number(instance, cost("batch-machine/exhaustive", instance)) == Decimal("3.3125")


def test_the_function_is_not_called_before_the_job_can_end():
    instance = parse_instance(
        oven(lambda time: 0.5 * (time - 4), {"processing_time": 0.5, "release_date": 4})
    )
    assert objective_number(instance, instance.simple_bound()) == Decimal("0.25")


def test_extra_times_may_be_finer_than_the_instance():
    instance = python_instance(oven(lambda time: 2 * time, 2), print, [Fraction(7, 2), -1])
    assert objective_number(instance, instance.job_cost(instance.jobs[0], 35)) == 7


def test_huge_times_cost_nothing():
    assert len(parse_instance(oven(lambda time: time, 10**12, 10**15)).jobs[0].cost) == 3


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda time: 9 - time, "falls from 8 to 7 at time 2"),
        (lambda time: -1, "at time 1, -1 is negative"),
        (lambda time: None, "expected a number"),
        (lambda time: 1 // 0, "raised 'ZeroDivisionError"),
    ],
)
def test_bad_functions(function, message):
    with pytest.raises(InputError, match=rf"jobs\[0\].cost: .*{message}"):
        parse_instance(oven(function, 1, 2))


def test_too_many_completion_times_are_refused():
    with pytest.raises(InputError, match="more than 5,000,000"):
        parse_instance(oven(abs, *(2**power for power in range(60))))
