"""Sums on several machines."""

from random import Random

import pytest
from msgspec import structs

from dp_solvers.batch_machine.machines import partition
from dp_solvers.batch_machine.machines import search as sweeps
from dp_solvers.batch_machine.sums import Sums
from dp_solvers.engine.search import search
from sched_problems.batch_machine import BatchMachine, Job
from tests.dp_solvers.sweeping import assert_proves, blank_bracket, weakened
from tests.models.instances import varied
from tests.support import assert_agree, cost

RISING = "total-completion", "weighted-completion", "total-tardiness", "weighted-tardiness"


def on_several(count, jobs, tops):
    for index, instance in enumerate(varied("batch-machine", count, jobs, tops)):
        objective = RISING[index % 4] if instance.is_maximum else instance.objective
        yield structs.replace(instance, objective=objective, machines=2 + index % 3, max_batches=None)


def singly(instance, objective):
    jobs = tuple(structs.replace(job, size=1) for job in instance.jobs)
    return structs.replace(instance, objective=objective, capacity=1, jobs=jobs)


def test_agrees_with_exhaustive_search():
    assert_agree("batch-machine/engine", "batch-machine/exhaustive", on_several(60, (1, 5), (1, 10, 10**12)))


@pytest.mark.parametrize("objective", RISING)
def test_the_sweeps_alone_settle_jobs_that_run_singly(objective):
    for instance in (singly(instance, objective) for instance in on_several(40, (2, 7), (1, 3, 10))):
        bracket, optimum = blank_bracket(instance), cost("batch-machine/subsets", instance)
        with weakened(), pytest.MonkeyPatch.context() as patch:
            patch.setattr(partition, "MOST_JOBS", 0)
            sweeps.search(instance, bracket)
        if optimum is None:
            assert bracket.is_infeasible
        else:
            assert_proves(bracket, optimum)


def test_the_partition_alone_settles_jobs_that_are_released_together():
    for index, drawn in enumerate(on_several(200, (1, 8), (1, 3, 10, 10**9))):
        jobs = tuple(structs.replace(job, release_date=index % 3) for job in drawn.jobs)
        instance = singly(structs.replace(drawn, jobs=jobs), drawn.objective)
        partition.search(instance, bracket := blank_bracket(instance))
        if (optimum := cost("batch-machine/subsets", instance)) is None:
            assert bracket.is_infeasible
        else:
            assert_proves(bracket, optimum)


def test_ovens_and_long_times_are_settled_on_real_times_without_a_first_schedule():
    for instance in on_several(80, (2, 8), (3, 10, 10**6)):
        if (optimum := cost("batch-machine/subsets", instance)) is not None:
            search(Sums(instance), bracket := blank_bracket(instance))
            assert_proves(bracket, optimum)


@pytest.mark.parametrize("objective", ["weighted-completion", "weighted-tardiness"])
def test_the_two_searches_agree_on_twenty_four_jobs(objective):
    random = Random(0)
    jobs = (
        Job(str(j), random.randint(1, 50), random.randint(0, 120), random.randint(1, 9)) for j in range(24)
    )
    instance = BatchMachine(objective=objective, capacity=1, machines=3, jobs=tuple(jobs))
    sweeps.search(instance, by_sweeps := blank_bracket(instance))
    search(Sums(instance), by_sets := blank_bracket(instance))
    assert by_sets.is_closed
    assert_proves(by_sweeps, by_sets.cost)
