"""The general proof reaches the optimum with any multipliers, and passes it with none."""

from random import Random

import pytest

from crosscheck.certificates.ascent import multipliers_for
from crosscheck.certificates.checker.budget import Budget, OverBudget
from crosscheck.certificates.checker.evidence import Refuted
from crosscheck.certificates.checker.network import network_of
from crosscheck.certificates.checker.search import check_search
from crosscheck.formats.instances import parse_instance
from sched_problems import PROBLEMS
from tests.crosscheck.certificates.variants import variant
from tests.support import cases, cost


def trials(network, random, size):
    """Zeros, the ascent's best attempt, and noise of several sizes, one of them beyond 64 bits."""
    jobs = range(network.job_count)
    yield 1, [0 for _ in jobs]
    yield multipliers_for(network, lambda: False)
    for scale, most in (1, size), (7, 20 * size), (2**70, 2**70 * size):
        yield scale, [random.randint(-most // 4, most) for _ in jobs]


def assert_exact(instance, optimum, seed=0):
    random, size = Random(seed), abs(optimum or 0) + 3
    network = network_of(instance, optimum, Budget())
    for scale, multipliers in trials(network, random, size):
        check_search(network, scale, multipliers, Budget())
    for false in () if optimum is None else (optimum + 1, None):
        network = network_of(instance, false, Budget())
        for scale, multipliers in trials(network, random, size):
            with pytest.raises(Refuted, match="finds a schedule"):
                check_search(network, scale, multipliers, Budget())


@pytest.mark.parametrize("problem", PROBLEMS)
def test_any_multipliers_prove_the_optimum_and_none_a_false_bound(problem):
    optima = []
    for seed in range(150 if problem == "batch-machine" else 50):
        instance = variant(problem, seed)
        optima.append(cost(f"{problem}/exhaustive", instance))
        assert_exact(instance, optima[-1], seed)
    assert (None in optima) == (problem == "batch-machine")


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("largest", [10**9, 10**16, 10**25])
def test_huge_times_stay_exact(problem, largest):
    for seed in range(4):
        instance = variant(problem, f"{largest}/{seed}", 3, largest)
        assert_exact(instance, cost(f"{problem}/exhaustive", instance))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_known_optima_are_proved_and_not_passed(problem):
    for instance, optimum in cases(problem)[::8]:
        zeros = [0] * instance.job_count
        check_search(network_of(instance, optimum, Budget()), 1, zeros, Budget())
        with pytest.raises(Refuted):
            check_search(network_of(instance, optimum + 1, Budget()), 1, zeros, Budget())


def test_the_ascent_spares_most_of_the_search():
    random = Random(0)
    jobs = [
        {"processing_time": random.randint(1, 20), "weight": random.randint(1, 9), "release_date": 4 * index}
        for index in range(12)
    ]
    instance = parse_instance(
        {"problem": "batch-machine", "objective": "weighted-completion", "capacity": 1, "jobs": jobs}
    )
    network = network_of(instance, cost("batch-machine/subsets", instance), Budget())
    plain = check_search(network, 1, [0] * 12, Budget())
    assert check_search(network, *multipliers_for(network, lambda: False), Budget()) < plain / 50


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("largest", [20, 10**20])
@pytest.mark.parametrize("limit", ["most_steps", "most_bytes"])
def test_either_limit_alone_stops_a_large_search(problem, largest, limit):
    instance, budget = variant(problem, "large", 60, largest), Budget(1000)
    setattr(budget, limit, 10**6)
    with pytest.raises(OverBudget, match="steps" if limit == "most_steps" else "GB"):
        check_search(network_of(instance, 10**40, budget), 1, [0] * 60, budget)
