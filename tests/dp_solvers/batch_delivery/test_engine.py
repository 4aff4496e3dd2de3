from random import Random

import pytest
from msgspec import structs

from crosscheck.registry import method_named
from dp_solvers.batch_delivery import local_search, sets
from dp_solvers.batch_delivery.engine import search_paths
from dp_solvers.engine.copies import ANY_WIDTH
from sched_problems import Options, evaluate
from tests.dp_solvers.batch_delivery.instances import common, weighted
from tests.dp_solvers.sweeping import assert_proves, blank_bracket, weakened
from tests.models.instances import varied
from tests.support import assert_agree, cases, cost

ENGINE = "batch-delivery/engine"


def unordered(count, jobs, tops):
    return [structs.replace(i, fixed_sequence=False) for i in varied("batch-delivery", count, jobs, tops)]


def drawn(count, top, fee, due_date):
    random = Random(count)
    jobs = [(random.randint(1, top), random.randint(1, 10), random.randint(1, 15)) for _ in range(count)]
    return weighted(jobs, fee, due_date)


SHORT = unordered(80, (1, 8), (1, 3, 10, 30))


def test_the_known_optima():
    for instance, optimum in cases("batch-delivery")[:60]:
        assert cost(ENGINE, instance) == optimum


def test_agrees_with_exhaustive_search():
    assert_agree(ENGINE, "batch-delivery/exhaustive", varied("batch-delivery", 60, (1, 5), (1, 10, 10**12)))


@pytest.mark.parametrize(
    ("instance", "optimum"),
    [
        (common([1, 3], 1, 1, 1, 3), 2),  # no delivery may come before the due date
        (common([4, 1], 1, 1, 0, 3), 3),  # the job across the due date is out of rank
        (common([1, 2, 2, 4, 9, 9], 1, 0, 5, 9), 15),  # nor are batches in order of length
        (common([2**70, 1], 1, 1, 1, 2**70, fixed_sequence=True), 2),
    ],
)
def test_cases_that_the_paper_gets_wrong_or_leaves_out(instance, optimum):
    assert cost(ENGINE, instance) == optimum


def test_the_paths_alone_prove_the_optimum():
    for instance in SHORT:
        bracket = blank_bracket(instance)
        with weakened():
            search_paths(instance, 1, ANY_WIDTH, bracket)
        assert_proves(bracket, cost("batch-delivery/subsets", instance))


@pytest.mark.parametrize("has_start", [False, True])
def test_the_sets_alone_prove_the_optimum(has_start):
    for instance in unordered(150, (1, 9), (1, 3, 30, 10**12)):
        bracket = blank_bracket(instance)
        bracket.offer(local_search.solve(instance, 0).schedule if has_start else None)
        sets.search(instance, bracket)
        assert_proves(bracket, cost("batch-delivery/subsets", instance))


@pytest.mark.parametrize("unit", [2, 7])
def test_a_coarse_grid_gives_a_bound(unit):
    for instance in SHORT:
        search_paths(instance, unit, ANY_WIDTH, bracket := blank_bracket(instance))
        assert bracket.bound <= cost("batch-delivery/subsets", instance) <= bracket.cost


@pytest.mark.parametrize(("fee", "due_date"), [(50, 30), (1000, 60), (200, None)])
def test_the_paths_and_the_sets_agree_on_fifteen_jobs(fee, due_date):
    instance = drawn(15, 20, fee, due_date)
    search_paths(instance, 1, ANY_WIDTH, by_paths := blank_bracket(instance))
    sets.search(instance, by_sets := blank_bracket(instance))
    assert_proves(by_paths, by_sets.cost)


def test_thirty_jobs_agree_with_the_algorithm_for_common_weights():
    instance = common([1 + 7 * index % 13 for index in range(30)], 2, 3, 40, 60)
    assert_agree(ENGINE, "batch-delivery/sized-batches", [instance])


def test_many_jobs_with_huge_times_get_a_close_bound():
    instance = drawn(22, 10**10, 10**10, 4 * 10**10)
    answer = method_named(ENGINE).run(instance, Options(time_limit=60))
    assert 0.97 * answer.value < answer.lower_bound <= answer.value == evaluate(instance, answer.schedule)
