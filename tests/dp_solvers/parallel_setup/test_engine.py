import pytest

from crosscheck.registry import method_named
from dp_solvers.parallel_setup.arcs import arc_count, arcs_of
from dp_solvers.parallel_setup.engine import search_paths
from sched_problems import Options, evaluate
from tests.dp_solvers.parallel_setup.instances import make
from tests.dp_solvers.sweeping import assert_proves, blank_bracket, weakened
from tests.models.instances import varied
from tests.support import assert_agree, cases, cost

ENGINE = "parallel-setup/engine"


def test_the_known_optima():
    for instance, optimum in cases("parallel-setup")[:60]:
        assert cost(ENGINE, instance) == optimum


def test_agrees_with_exhaustive_search():
    assert_agree(ENGINE, "parallel-setup/exhaustive", varied("parallel-setup", 60, (1, 5), (1, 10, 10**12)))


def test_the_paths_alone_prove_the_optimum():
    for instance in varied("parallel-setup", 100, (1, 9), (1, 3, 30, 10**9)):
        bracket = blank_bracket(instance)
        with weakened():
            search_paths(instance, bracket)
        assert_proves(bracket, cost("parallel-setup/subsets", instance))
        assert len(arcs_of(instance).tails) <= arc_count(instance)


@pytest.mark.parametrize("allow_splitting", [True, False])
def test_sixty_jobs_agree_with_the_search_over_cuts(allow_splitting):
    instance = make(3, [(9, 21), (30, 4), (2, 13), (17, 15), (5, 7)], 3, allow_splitting)
    assert_agree(ENGINE, "parallel-setup/branch-and-bound", [instance])


def test_whole_families_may_be_large():
    families = [(1000 * index, 10**5 + 7**index) for index in range(8)]
    assert_agree(ENGINE, "parallel-setup/pgt", [make(3, families, allow_splitting=False)])


def test_a_billion_jobs_build_no_table():
    instance = make(2, [(5, 10**9, 0), (7, 10**3, 1)])
    answer = method_named(ENGINE).run(instance, Options(time_limit=60))
    assert instance.simple_bound() <= answer.lower_bound <= evaluate(instance, answer.schedule)
