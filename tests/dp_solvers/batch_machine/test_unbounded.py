"""The algorithms for unbounded capacity."""

from random import Random

import pytest
from msgspec import structs

from crosscheck.audit.batch_machine import as_printed_unbounded as printed
from crosscheck.problems.batch_machine.distributions import uniform
from crosscheck.problems.batch_machine.strategies import DOMAINS
from crosscheck.registry import method_named
from dp_solvers.batch_machine import limits
from sched_problems.batch_machine import BatchMachine, Job
from tests.support import assert_agree, cost, drawn


def oven(objective, *jobs, **options):
    numbered = tuple(Job(str(number), *job) for number, job in enumerate(jobs, 1))
    return BatchMachine(objective=objective, jobs=numbered, **options)


def sample(name, count, **scale):
    return drawn(DOMAINS[f"batch-machine/{name}"], count, **scale)


@pytest.mark.parametrize(
    ("name", "other"),
    [
        ("unbounded-tardy-jobs", "unbounded-sum"),
        ("unbounded-weighted-tardy-jobs", "unbounded-sum"),
        ("unbounded-completion", "unbounded-sum"),
        ("unbounded-lateness", "unbounded-max-cost"),
    ],
)
@pytest.mark.parametrize("max_time", [30, 10**9])
def test_overlapping_algorithms_agree_on_many_jobs(name, other, max_time):
    instances = sample(name, 12, min_jobs=40, max_jobs=80, max_time=max_time)
    assert_agree(f"batch-machine/{name}", f"batch-machine/{other}", instances)


@pytest.mark.parametrize("name", ["unbounded-sum", "unbounded-max-cost"])
def test_the_parallel_program_agrees_on_one_machine(name):
    instances = sample(name, 25, min_jobs=10, max_jobs=20, max_time=100)
    assert_agree(f"batch-machine/{name}", "batch-machine/unbounded-parallel", instances)


@pytest.mark.parametrize(
    ("name", "objective", "recursion"),
    [
        ("unbounded-lateness", "max-lateness", printed.max_lateness),
        ("unbounded-completion", "weighted-completion", printed.weighted_completion),
    ],
)
def test_the_linear_sweeps_equal_the_quadratic_recursions_over_many_batches(name, objective, recursion):
    for seed in range(40):
        random = Random(seed)
        times = [int(1.4 ** random.randint(0, 30)) for _ in range(30)]
        jobs = [(time, time * random.randint(1, 4), 10**5 // time + random.randint(0, 3)) for time in times]
        instance = oven(objective, *jobs)
        assert cost(f"batch-machine/{name}", instance) == recursion(instance)


def test_the_envelope_survives_products_beyond_64_bits():
    instance = oven("weighted-completion", (1, None, 10**4), (10**10, None, 10**3), (10**12, None, 1))
    assert_agree("batch-machine/unbounded-completion", "batch-machine/exhaustive", [instance])


@pytest.mark.parametrize("name", ["unbounded-sum", "unbounded-tardy-jobs", "unbounded-parallel"])
@pytest.mark.parametrize(("deadline", "tardy"), [(6, 0), (5, 1), (4, 1), (3, None)])
def test_a_deadline_forces_a_shared_batch_and_then_infeasibility(name, deadline, tardy):
    instance = oven("tardy-jobs", (2, 2), (4, 9, 1, 1, 0, deadline))
    assert cost(f"batch-machine/{name}", instance) == tardy


@pytest.mark.parametrize(
    ("objective", "name"), [("total-cost", "unbounded-sum"), ("max-cost", "unbounded-max-cost")]
)
def test_thousands_of_steps(objective, name):
    jobs = tuple(
        Job(str(time), time, cost=tuple((t, t * t // time) for t in range(3000)))
        for time in (90, 400, 950, 1000)
    )
    instance = BatchMachine(objective=objective, jobs=jobs)
    assert_agree(f"batch-machine/{name}", "batch-machine/exhaustive", [instance])


def test_the_last_of_several_steps_at_one_time_counts():
    instance = BatchMachine(objective="max-cost", jobs=(Job("a", 5, cost=((5, 1), (5, 3), (6, 9))),))
    assert cost("batch-machine/unbounded-max-cost", instance) == 3


def test_the_mirror_runs_a_long_job_before_a_late_short_one():
    assert cost("batch-machine/unbounded-mirror", oven("makespan", (1, None, 1, 1, 9), (8,))) == 10


def test_a_billion_machines_give_each_job_its_own():
    instance = oven("total-completion", (1,), (2,), (4,), machines=10**9)
    assert cost("batch-machine/unbounded-parallel", instance) == 7


@pytest.mark.parametrize(("name", "machines"), [("unbounded-sum", 1), ("unbounded-parallel", 2)])
def test_a_program_that_outgrows_its_cap_says_so(name, machines, monkeypatch):
    monkeypatch.setattr(limits, "MAX_STATES", 30)
    instance = structs.replace(uniform(Random(0), 40, "weighted-completion"), machines=machines)
    answer = method_named(f"batch-machine/{name}").run(instance)
    assert answer.status == "unsupported"
    assert "states" in answer.reason
