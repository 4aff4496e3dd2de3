"""Where the domains of the dedicated algorithms end, and that their estimates are safe."""

import math

import pytest

from crosscheck.problems.batch_machine.profile import PROFILE
from dp_solvers.batch_machine.bounded.methods import METHODS as BOUNDED
from dp_solvers.batch_machine.capacity_one.methods import METHODS as CAPACITY_ONE
from dp_solvers.batch_machine.unbounded.methods import METHODS as UNBOUNDED
from sched_problems.batch_machine import OBJECTIVES, BatchMachine, Job
from tests.support import cost, drawn

DEDICATED = (*UNBOUNDED, *BOUNDED, *CAPACITY_ONE)


def covering(instance):
    return [method for method in DEDICATED if method.refusal(instance) is None]


@pytest.mark.parametrize(
    ("sizes", "capacity", "unbounded", "bounded", "classical"),
    [
        ((2, 3, 4), 9, True, True, False),
        ((2, 3, 4), 8, False, True, False),
        ((2, 3, 4), 6, False, False, False),
        ((2, 3, 4), 4, False, True, True),
        ((2, 3, 4), 3, False, True, True),
        ((3, 3, 3), 8, False, True, False),
        ((0, 0, 0), 1, True, True, False),
        ((0, 1, 1), 1, False, False, False),
    ],
)
def test_sizes_are_read_as_a_count_wherever_they_amount_to_one(
    sizes, capacity, unbounded, bounded, classical
):
    jobs = tuple(Job(str(number), number, size=size) for number, size in enumerate(sizes, 1))
    instance = BatchMachine(objective="total-completion", capacity=capacity, jobs=jobs)
    methods = covering(instance)
    found = [any(method in family for method in methods) for family in (UNBOUNDED, BOUNDED, CAPACITY_ONE)]
    assert found == [unbounded, bounded, classical]
    assert all(
        cost(method.name, instance) == cost("batch-machine/exhaustive", instance) for method in methods
    )


@pytest.mark.parametrize("scale", [{}, {"max_time": 10**10, "max_weight": 10**4}], ids=["small", "large"])
def test_whatever_a_method_accepts_it_solves(scale):
    used = set()
    for domain in (PROFILE.general, *(PROFILE.domains[method.name] for method in DEDICATED)):
        for instance in drawn(domain, 600 if domain is PROFILE.general else 15, max_jobs=5, **scale):
            quick = [method for method in covering(instance) if method.estimate(instance).seconds < 0.01]
            optimum = cost("batch-machine/exhaustive", instance) if quick else None
            assert [cost(method.name, instance) for method in quick] == [optimum] * len(quick), instance
            used.update(quick)
    assert used == set(DEDICATED)


@pytest.mark.parametrize("capacity", [None, 1, 2, 700])
@pytest.mark.parametrize("options", [{}, {"machines": 10**9}, {"max_batches": 10**9}])
def test_estimates_stay_finite(capacity, options):
    jobs = tuple(Job(str(n), 10**6 + n, 10**12, cost=((n, n),)) for n in range(1500))
    for objective in OBJECTIVES:
        instance = BatchMachine(objective=objective, capacity=capacity, jobs=jobs, **options)
        for method in covering(instance):
            estimate = method.estimate(instance)
            assert 0 < estimate.seconds < math.inf
            assert 0 < estimate.memory < math.inf


def test_no_kernel_takes_times_that_could_overflow():
    jobs = Job("a", 2**62, 0, cost=()), Job("b", 2**62, 0, cost=())
    instances = (BatchMachine(objective=o, capacity=b, jobs=jobs) for o in OBJECTIVES for b in (1, 2))
    assert {method.name for each in instances for method in covering(each)} == {
        "batch-machine/unbounded-makespan"
    }
