"""The scopes of whole problems and of the built-in methods' domains."""

from itertools import product
from random import Random

import pytest

from crosscheck.errors import InputError
from crosscheck.generation.edits import minimised
from crosscheck.generation.ranges import ranges_from_flags
from crosscheck.problems.scope import scope_of
from crosscheck.registry import all_methods
from sched_problems import PROBLEMS
from tests.support import cost

EXACT = [method for method in all_methods() if method.kind in ("exact", "model")]


def scope(problem, domain=None, flags=""):
    return scope_of(problem, domain, ranges_from_flags(flags.split()))


def variants(instance):
    jobs = instance.jobs
    return {
        "family": any(getattr(job, "family", None) for job in jobs),
        "negative": any((job.due_date or 0) < 0 for job in jobs),
        "own": instance.problem == "release-et" and any(job.due_date is not None for job in jobs),
        "max-tardiness": getattr(instance, "objective", None) == "max-tardiness",
    }


def met_in(of, count):
    random = Random(0)
    drawn = [of.draw(str(seed), 1, 6, 10) for seed in range(count)]
    everything = drawn + [of.nudged(each, random) for each in drawn]
    assert [of.why_outside(each) for each in everything] == [None] * 2 * count
    return {name for each in everything for name, used in variants(each).items() if used}


@pytest.mark.parametrize(
    ("problem", "expected"),
    [("batch-machine", {"family", "negative", "max-tardiness"}), ("release-et", {"own"})],
)
def test_only_the_references_and_the_engine_get_the_variants(problem, expected):
    assert met_in(scope(problem), 300) == set()
    assert met_in(scope(problem, "references"), 300) == expected
    for method in all_methods():
        if method.problem == problem and method.kind != "reference":
            is_engine = method.name.endswith("/engine")
            assert met_in(scope(None, method.name), 150 if is_engine else 25) == (
                expected if is_engine else set()
            )


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_rules_bound_the_optimum_and_costs_fit_in_32_bits(problem):
    of, bounded = scope(problem, "references"), 0
    for seed in map(str, range(60)):
        small = of.draw(seed, 1, 5, 10)
        assert all(each >= cost(f"{problem}/subsets", small) for each in of.rule_costs(small))
        bounded += bool(of.rule_costs(small))
        assert max(of.rule_costs(of.draw(seed, 14, 14, 10_000)), default=0) < 10**9
        top, header, rows = of.table(small)
        assert "processing_time" in header
        assert None not in top.values()
        assert {len(row) for row in rows} == {len(header)}
    assert bounded > 30


@pytest.mark.parametrize(
    ("problem", "domain", "flags"),
    [
        ("batch-machine", None, "p=3..5 machines=2..3 capacity=4 size=1..4 jobs=3 steps=1..2 cost=5..9"),
        ("batch-machine", "moore-hodgson", "p=100..200 w=1"),
        ("release-et", "unit", "r=2..4 d=7"),
        ("group-et", "common", "p=1..4 alpha=1..3 beta=1..3 setup_time=2..3"),
        ("batch-delivery", None, "d=5..9 delivery_cost=1..2"),
        ("parallel-setup", "alg", "machines=2 p=1 jobs=4..5"),
    ],
)
def test_ranges_hold_in_problems_and_domains(problem, domain, flags):
    of, random = scope(problem, domain, flags), Random(0)
    drawn = [of.nudged(of.draw(str(seed), 1, 6, 10), random) for seed in range(25)]
    for instance in (*drawn, minimised(drawn[0], lambda each: of.why_outside(each) is None)):
        assert of.why_outside(instance) is None
        top, header, rows = of.table(instance)
        for field, value in [*top.items(), *(pair for row in rows for pair in zip(header, row))]:
            assert (
                field not in of.ranges
                or field == "cost"
                or of.ranges[field][0] <= value <= of.ranges[field][1]
            )
    assert len(set(drawn)) > 15


@pytest.mark.parametrize(
    ("problem", "domain", "flags", "cause"),
    [
        ("release-et", "unit", "p=2..3", "no instance of release-et/unit turned up"),
        ("release-et", None, "size=1", "release-et has no size"),
        ("batch-machine", None, "machines=0..2", "at least 1"),
        ("1||Lmax", "batch-machine/edd", "", "not both"),
        ("group-et", "batch-machine/edd", "", "solves batch-machine"),
        ("oven", None, "", "unknown problem"),
        (None, None, "", "say which problem"),
    ],
)
def test_bad_scopes_are_explained(problem, domain, flags, cause):
    with pytest.raises(InputError, match=cause):
        scope(problem, domain, flags)


@pytest.mark.parametrize("name", [*PROBLEMS, *(method.name for method in EXACT)])
def test_a_default_sweep_holds_500_to_3000_instances_of_the_domain(name):
    of = scope(None, name) if "/" in name else scope(name)
    least, most = of.sweep_ranges()["jobs"]
    lists = [each for jobs in range(least, most + 1) for part in (0, 1) for each in of.sweep(jobs, part, 2)]
    swept = [instance for each in lists for instance in each]
    assert 500 <= len(swept) == len(set(swept)) <= 3000
    assert sum(each.job_count == least for each in swept) == of.sweep_size(least)
    assert not any(map(of.why_outside, swept[::7]))
    for each in lists[:: len(lists) // 4]:
        assert len({cost(f"{of.problem}/exhaustive", instance) for instance in each[:3]}) == 1


def test_a_domain_stays_as_released_though_its_method_takes_more():
    of, random = scope("batch-machine", "branch-and-bound"), Random(0)
    nudged = [of.nudged(of.draw(str(seed), 1, 4, 10), random) for seed in range(400)]
    for instance in [*nudged, *(one for each in of.sweep(2) for one in each)]:
        assert (instance.machines, instance.objective) in ((1, "makespan"), (1, "max-lateness"))
        assert not any(job.release_date or job.deadline for job in instance.jobs)


def test_groups_and_families_are_swept_in_every_order():
    groups = scope("group-et", None, "d=3 setup_time=0..1 p=1..2 alpha=1 beta=1")
    swept = [instance for each in groups.sweep(3) for instance in each]
    assert len(set(swept)) == len(swept) == groups.sweep_size(3) == 2 * 3**2 * 2**3
    families = scope("parallel-setup", None, "machines=2 setup_time=0..1 p=1")
    swept = [
        [(f.job_count, f.setup_time) for f in one.families] for each in families.sweep(3) for one in each
    ]
    kinds = list(product((1, 2, 3), (0, 1)))
    every = [list(one) for count in (1, 2, 3) for one in product(kinds, repeat=count)]
    assert sorted(swept) == sorted(one for one in every if sum(count for count, _ in one) == 3)


def test_a_fixed_sequence_shares_no_optimum():
    lists = list(scope("batch-delivery", "fixed-sequence").sweep(2))
    assert {len(each) for each in lists} == {1}
    assert all(instance.fixed_sequence for (instance,) in lists)
