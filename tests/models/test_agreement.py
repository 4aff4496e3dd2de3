"""The solver models against the reference over sets, with every field in play."""

from random import Random

import pytest
from msgspec import structs

from sched_problems import PROBLEMS
from sched_problems.batch_machine import BatchMachine, Job
from sched_problems.fields import map_numbers
from sched_problems.quantities import Quantity
from tests.models.instances import varied
from tests.support import assert_agree


@pytest.mark.parametrize("name", ["cpsat", "mip"])
@pytest.mark.parametrize("problem", ["release-et", "batch-machine"])
def test_families_and_due_dates_of_any_kind(problem, name):
    assert_agree(f"{problem}/{name}", f"{problem}/subsets", varied(problem, 60, (1, 5), (1, 3)))


def test_cpsat_with_one_job_at_a_time():
    instances = [
        structs.replace(i, capacity=1, jobs=tuple(structs.replace(job, size=1) for job in i.jobs))
        for i in varied("batch-machine", 250, (2, 6))
    ]
    assert_agree("batch-machine/cpsat", "batch-machine/subsets", instances)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_cpsat_proves_times_near_ten_billion(problem):
    random = Random(0)

    def stretched(quantity, name, number):
        noise = 0 if name == "cost" else random.randint(0, 9)
        return number * 10**10 + noise if quantity in (Quantity.TIME, Quantity.COST) else number

    near = [map_numbers(instance, stretched) for instance in varied(problem, 20, (3, 5), (2,))]
    assert_agree(f"{problem}/cpsat", f"{problem}/subsets", near + varied(problem, 20, (3, 5), (10**10,)))


@pytest.mark.parametrize(
    ("objective", "machines", "released"),
    [("weighted-tardiness", 1, 0), ("weighted-completion", 1, 1), ("max-lateness", 1, 1), ("makespan", 3, 0)],
)
def test_cpsat_proves_twelve_jobs_of_the_usual_classes(objective, machines, released):
    draw = Random(0).randint
    jobs = tuple(
        Job(str(j), draw(1, 1000), draw(0, 3000), draw(1, 10), release_date=released * draw(0, 3000))
        for j in range(12)
    )
    instance = BatchMachine(objective=objective, capacity=1, machines=machines, jobs=jobs)
    assert_agree("batch-machine/cpsat", "batch-machine/subsets", [instance])
