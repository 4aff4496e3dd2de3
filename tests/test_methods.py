"""What every method must do, whatever its problem. Select one problem with `-k group-et`."""

import pytest

from crosscheck.generation.draw import Scale, SeededDraw
from crosscheck.problems.catalogue import profile_of
from crosscheck.registry import all_methods
from tests.models.instances import varied
from tests.support import cases, cost, drawn

METHODS = all_methods()
CHECKED = [method for method in METHODS if method.kind != "reference"]


def each(methods):
    return pytest.mark.parametrize("method", methods, ids=lambda method: method.name)


def assert_keeps_its_promise(method, instance, optimum):
    value = cost(method.name, instance)
    if method.is_exact:
        assert value == optimum, instance
    elif value is not None:
        assert value >= optimum, instance
        if method.ratio:
            assert value <= method.ratio(instance) * optimum, instance


@each(METHODS)
def test_matches_the_known_optima_and_exhaustive_search(method):
    covered = [
        (instance, optimum) for instance, optimum in cases(method.problem) if not method.refusal(instance)
    ]
    if method.engine != "exhaustive":
        profile = profile_of(method.problem)
        domain = (
            profile.general
            if method.kind == "reference"
            else profile.domains.get(method.name, profile.general)
        )
        for instance in drawn(domain, 150 if method.engine == "native" else 10):
            covered.append((instance, cost(f"{method.problem}/exhaustive", instance)))
    assert covered
    for instance, optimum in covered:
        assert_keeps_its_promise(method, instance, optimum)


@each(CHECKED)
def test_its_strategy_stays_in_its_domain(method):
    profile = profile_of(method.problem)
    domain = profile.domains.get(method.name, profile.general)
    for seed in range(200):
        instance = domain(SeededDraw(Scale(), seed))
        assert instance.fault() is None
        assert method.refusal(instance) is None, instance
        assert 1 <= instance.job_count <= Scale().max_jobs
        assert method.estimate(instance).seconds >= 0


@pytest.mark.parametrize("problem", ["batch-machine", "release-et"])
def test_every_algorithm_handles_or_refuses_families_and_odd_due_dates(problem):
    algorithms = [method for method in CHECKED if method.problem == problem and method.engine == "native"]
    for instance in varied(problem, 800, (1, 4), tops=(1, 3, 10)):
        optimum = cost(f"{problem}/subsets", instance)
        for method in algorithms:
            if not method.refusal(instance):
                assert_keeps_its_promise(method, instance, optimum)
