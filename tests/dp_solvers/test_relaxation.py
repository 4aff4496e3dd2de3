"""A bound that is too high would let `solve` call a poor schedule optimal."""

import pytest

from crosscheck.problems.catalogue import profile_of
from dp_solvers import relaxations_of
from sched_problems import PROBLEMS
from tests.support import cost, drawn


def optimum(instance):
    return cost(f"{instance.problem}/exhaustive", instance)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_no_bound_exceeds_the_optimum_and_some_reach_it(problem):
    kit, tight = profile_of(problem), 0
    domains = [kit.general] * 10 + list(kit.domains.values())
    for number, domain in enumerate(domains):
        for instance in drawn(domain, 20, max_jobs=3 + number % 3, max_time=3 + number):
            if (true := optimum(instance)) is None:
                continue
            bounds = [each.bound(optimum(each.instance)) for each in relaxations_of(instance)]
            assert max(instance.simple_bound(), *bounds) <= true, instance
            tight += instance.simple_bound() < max(bounds) == true
    assert tight > 10
