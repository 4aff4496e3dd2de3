import pytest

from crosscheck.generation.draw import Scale, SeededDraw
from crosscheck.problems.group_et.strategies import DOMAINS, general
from crosscheck.registry import method_named
from dp_solvers.group_et.methods import METHODS
from sched_problems.fields import scaled
from tests.dp_solvers.group_et.build import build
from tests.support import assert_agree, cost, drawn

BOUNDARIES = {
    "the straddling job is out of order": (build(3, (0, 4, 1)), 3),
    "the best number of early jobs does not fit": (build(1, (0, 1, 1, 1)), 3),
    "a group is early before a setup as long as the due date": (build(2, (0, 1), (2, (5, 2, 2))), 13),
    "no setup fits before the due date": (build(1, (2, 1), (3, 1)), 8),
    "the due date is zero": (build(0, (0, 2, 1)), 4),
    "the due date equals the length": (build(6, (1, 2), (1, 2)), 3),
    "nothing has a length": (build(0, (0, 0), (0, 0, 0)), 0),
    "nothing has a weight": (build(9, (1, (2, 0, 0)), (1, (3, 0, 0))), 0),
    "earliness is free": (build(3, (0, (2, 0, 5), (2, 0, 5))), 5),
    "tardiness is free": (build(3, (0, (2, 5, 0), (2, 5, 0))), 0),
    "the due date is far off": (build(10**12, (1, 2, 3), (1, 4)), 6),
}


@pytest.mark.parametrize(("instance", "optimum"), BOUNDARIES.values(), ids=BOUNDARIES)
def test_every_method_that_applies_solves_the_boundary_case(instance, optimum):
    names = [method.name for method in METHODS if method.is_exact and not method.refusal(instance)]
    assert len(names) >= 2
    assert {cost(name, instance) for name in [*names, "group-et/exhaustive"]} == {optimum}


@pytest.mark.parametrize(
    ("name", "instance", "reason"),
    [
        ("a1", build(4, (1, 2, 2)), "the due date is restricted"),
        ("a2", build(9, (0, (1, 1, 2), (1, 2, 1))), "the weights are not proportional"),
        ("pruned", build(9, (0, (1, 0, 0), (1, 0, 1), (1, 1, 0))), "the weights are not proportional"),
        ("a3", build(5, (1, 2, 2)), "the due date is unrestricted"),
        ("a3", build(1, (0, (1, 1, 1), (1, 2, 2))), "the weights differ within a group"),
        ("common", build(9, (0, (1, 1, 1)), (0, (1, 2, 2))), "the weights differ between jobs"),
        ("single-group", build(9, (0, 1), (0, 1)), "there is more than one group"),
        ("identical", build(9, (0, 1, 2)), "the processing times differ"),
        ("identical", build(9, (0, 1), (1, 1)), "there are setups between groups"),
        ("a1", build(2**60, (0, 2**59)), "its costs could overflow 64-bit integers"),
    ],
)
def test_an_instance_just_outside_a_domain_is_refused(name, instance, reason):
    assert method_named(f"group-et/{name}").refusal(instance) == reason


@pytest.mark.parametrize(
    ("name", "other"),
    [
        ("a1", "a2"),
        ("a2", "pruned"),
        ("a3", "pruned"),
        ("common", "pruned"),
        ("common-restricted", "pruned"),
        ("single-group", "a1"),
        ("identical", "pruned"),
    ],
)
def test_overlapping_methods_agree_beyond_the_reach_of_the_references(name, other):
    instances = drawn(DOMAINS[f"group-et/{name}"], 40, min_jobs=20, max_jobs=120)
    assert_agree(f"group-et/{name}", f"group-et/{other}", instances)


@pytest.mark.parametrize(
    ("name", "quantity"), [("a1", "time"), ("single-group", "time"), ("a3", "weight"), ("pruned", "weight")]
)
def test_values_just_inside_the_64_bit_rule_are_exact(name, quantity):
    for instance in drawn(DOMAINS[f"group-et/{name}"], 60):
        factor = (2**58 - 1) // instance.magnitude()
        large = scaled(instance, **{quantity: factor})
        assert cost(f"group-et/{name}", large) == factor * cost("group-et/exhaustive", instance)


def test_the_closed_form_and_the_heuristic_take_numbers_of_any_size():
    instance = scaled(build(1, (0, 1, 1, 1)), time=10**30)
    assert cost("group-et/identical", instance) == cost("group-et/heuristic", instance) == 3 * 10**30


def test_the_heuristic_is_nearly_always_optimal_on_small_instances():
    instances = drawn(DOMAINS["group-et/heuristic"], 200)
    assert sum(cost("group-et/heuristic", i) == cost("group-et/exhaustive", i) for i in instances) >= 195


@pytest.mark.parametrize("method", METHODS, ids=lambda method: method.name)
def test_estimates_survive_huge_values(method):
    instances = [
        DOMAINS.get(method.name, general)(SeededDraw(Scale(max_time=10**12), seed)) for seed in range(20)
    ]
    estimates = [method.estimate(instance) for instance in instances if not method.refusal(instance)]
    assert estimates
    assert all(estimate.seconds > 0 and estimate.memory > 0 for estimate in estimates)
