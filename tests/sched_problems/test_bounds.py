"""`simple_bound` and `magnitude` lie on either side of the optimum."""

import pytest

from sched_problems import PROBLEMS
from sched_problems.batch_machine import BatchMachine, Job
from sched_problems.parallel_setup import Family, ParallelSetup
from tests.models.instances import varied
from tests.support import cost


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_optimum_lies_between(problem):
    for instance in varied(problem, 4000 if problem == "batch-machine" else 500, (1, 7)):
        optimum = cost(f"{problem}/subsets", instance)
        if optimum is not None:
            assert instance.simple_bound() <= optimum <= instance.magnitude(), instance


def oven(objective, *times, family=lambda j: None, **fields):
    jobs = tuple(Job(str(j), time, due_date=-2, family=family(j)) for j, time in enumerate(times))
    return BatchMachine(objective=objective, jobs=jobs, **fields)


@pytest.mark.parametrize(
    ("instance", "bound"),
    [
        (oven("makespan", 3, 3, 3, 2, capacity=1, machines=2), 6),
        (oven("makespan", 5, 4, 3, 2, 1, capacity=2), 5 + 3 + 1),
        (oven("makespan", 5, 4, 3, family=lambda j: str(j % 2)), 5 + 4),
        (oven("max-lateness", 5, 4, 3, capacity=1), 14),
        (oven("total-completion", 5, 4, 3, capacity=1), 3 + 7 + 12),
        (oven("total-tardiness", 5, 4, 3, capacity=1), 22 + 6),
        (ParallelSetup(machines=2, families=(Family("a", 1, 3, 2), Family("b", 0, 1, 1))), 3 + 1 + 2 + 3 + 4),
    ],
)
def test_the_load_counts(instance, bound):
    assert instance.simple_bound() == bound
