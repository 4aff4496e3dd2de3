"""Every problem's profile."""

from random import Random

import pytest

from crosscheck.problems.catalogue import profile_of
from crosscheck.problems.charts import chart_of
from crosscheck.registry import method_named, references_for
from sched_problems import PROBLEMS, InfeasibleSchedule, evaluate
from tests.support import cost, drawn


def optimum(instance):
    return cost(f"{instance.problem}/exhaustive", instance)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_relations_hold_of_true_optima(problem):
    profile, random, relaxed, moves = profile_of(problem), Random(0), 0, 0
    instances = [i for domain in profile.domains.values() for i in drawn(domain, 8, max_jobs=5)]
    for instance in instances + drawn(profile.with_variants or profile.general, 150, max_jobs=4):
        best = method_named(f"{problem}/exhaustive").run(instance)
        assert set(profile.features(instance, best.schedule).values()) <= {True, False}
        assert all(optimum(other) == best.value for other in profile.restate(instance)), instance
        if best.schedule is None:
            continue
        assert chart_of(instance, best.schedule).bars
        for change, variant in profile.relax(instance, random):
            assert optimum(variant) <= best.value, (change, instance)
            relaxed += 1
        for neighbour in profile.neighbours(instance, best.schedule, random):
            try:
                assert evaluate(instance, neighbour) >= best.value
            except InfeasibleSchedule:
                continue
            moves += 1
    assert relaxed > 20
    assert moves > 20


@pytest.mark.parametrize("problem", PROBLEMS)
def test_distributions_are_seeded_and_there_are_four_references(problem):
    assert {method.engine for method in references_for(problem)} == {"cpsat", "mip", "exhaustive", "subsets"}
    assert profile_of(problem).distributions
    for make in profile_of(problem).distributions.values():
        assert make(Random(1), 9) == make(Random(1), 9) != make(Random(2), 9)
        assert make(Random(1), 1).fault() is None
