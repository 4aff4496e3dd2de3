from random import Random

import pytest

from crosscheck.registry import method_named
from dp_solvers.engine.copies import ANY_WIDTH
from dp_solvers.group_et import sets
from dp_solvers.group_et.arcs import arc_count, arcs_of
from dp_solvers.group_et.engine import search_paths
from sched_problems import Options, evaluate
from tests.dp_solvers.group_et.build import build
from tests.dp_solvers.sweeping import assert_proves, blank_bracket, weakened
from tests.models.instances import varied
from tests.support import assert_agree, cases, cost

SHORT = varied("group-et", 80, (1, 8), (1, 3, 10, 30))


def drawn(groups, size, top, due_date):
    random = Random(groups)

    def job():
        return random.randint(1, top), random.randint(1, 10), random.randint(1, 15)

    return build(due_date, *((random.randint(1, top), *(job() for _ in range(size))) for _ in range(groups)))


def test_the_known_optima():
    for instance, optimum in cases("group-et")[:60]:
        assert cost("group-et/engine", instance) == optimum


def test_agrees_with_exhaustive_search():
    assert_agree("group-et/engine", "group-et/exhaustive", varied("group-et", 60, (1, 5), (1, 10, 10**12)))


def test_the_paths_alone_prove_the_optimum():
    for instance in SHORT:
        bracket = blank_bracket(instance)
        with weakened():
            search_paths(instance, 1, ANY_WIDTH, bracket)
        assert_proves(bracket, cost("group-et/subsets", instance))
        assert len(arcs_of(instance, 1).tails) <= arc_count(instance)


def test_the_sets_alone_prove_the_optimum():
    for instance in varied("group-et", 150, (1, 9), (1, 3, 30, 10**12)):
        sets.search(instance, bracket := blank_bracket(instance))
        assert_proves(bracket, cost("group-et/subsets", instance))


@pytest.mark.parametrize("unit", [2, 7])
def test_a_coarse_grid_gives_a_bound(unit):
    for instance in SHORT:
        search_paths(instance, unit, ANY_WIDTH, bracket := blank_bracket(instance))
        assert bracket.bound <= cost("group-et/subsets", instance) <= bracket.cost


@pytest.mark.parametrize(("groups", "size"), [(18, 1), (6, 3), (1, 18)])
def test_the_paths_and_the_sets_agree_on_eighteen_jobs(groups, size):
    instance = drawn(groups, size, 20, 70)
    search_paths(instance, 1, ANY_WIDTH, by_paths := blank_bracket(instance))
    sets.search(instance, by_sets := blank_bracket(instance))
    assert_proves(by_paths, by_sets.cost)


def test_many_jobs_with_huge_times_get_a_close_bound():
    instance = drawn(6, 4, 10**10, 4 * 10**10)
    answer = method_named("group-et/engine").run(instance, Options(time_limit=60))
    assert 0.99 * answer.value < answer.lower_bound <= answer.value == evaluate(instance, answer.schedule)


def test_no_time_still_gives_a_schedule():
    instance = drawn(25, 4, 20, 500)
    answer = method_named("group-et/engine").run(instance, Options(time_limit=0))
    assert answer.status == "feasible"
    assert answer.lower_bound <= cost("group-et/engine", instance) <= evaluate(instance, answer.schedule)
