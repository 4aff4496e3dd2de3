"""The references over sets, against exhaustive search and at their limits."""

import pytest
from msgspec import structs

from crosscheck.registry import method_named
from models import compiled
from sched_problems import PROBLEMS
from sched_problems.fields import scaled
from tests.models.instances import varied
from tests.support import assert_agree, cost

each_problem = pytest.mark.parametrize("problem", PROBLEMS)


@each_problem
def test_agrees_with_exhaustive_search(problem):
    instances = varied(problem, 500, (1, 7), (1, 3, 10, 1000, 10**13))
    assert_agree(f"{problem}/subsets", f"{problem}/exhaustive", instances)


@each_problem
def test_is_exact_up_to_the_magnitude_that_it_refuses(problem):
    name = f"{problem}/subsets"
    for instance in varied(problem, 40, (2, 6), (3, 10)):
        factor = 2**58 // instance.magnitude()
        while not method_named(name).refusal(scaled(instance, time=2 * factor)) and factor < 2**70:
            factor *= 2
        if factor < 2**70 and not method_named(name).refusal(large := scaled(instance, time=factor)):
            assert cost(name, large) == cost(f"{problem}/exhaustive", large)
    assert "overflow" in method_named(name).refusal(
        scaled(varied(problem, 1, (5, 5), (1000,))[0], time=2**60)
    )


@pytest.mark.parametrize("problem", ["release-et", "batch-machine"])
def test_twelve_jobs_cost_the_same_in_reverse(problem):
    for instance in varied(problem, 30, (12, 12)):
        reverse = structs.replace(instance, jobs=instance.jobs[::-1])
        assert cost(f"{problem}/subsets", instance) == cost(f"{problem}/subsets", reverse)


@each_problem
def test_too_many_jobs_are_refused(problem):
    instance = varied(problem, 1, (60, 60))[0]
    if problem == "parallel-setup":
        instance = structs.replace(instance, allow_splitting=True)
    assert "more than 20 jobs" in method_named(f"{problem}/subsets").refusal(instance)


def test_a_table_that_outgrows_its_memory_gives_no_answer(monkeypatch):
    monkeypatch.setattr(compiled, "MOST_BYTES", 2000)
    answer = method_named("release-et/subsets").run(varied("release-et", 1, (9, 9))[0])
    assert (answer.status, answer.schedule) == ("unsupported", None)
