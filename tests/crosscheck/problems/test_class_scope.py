"""Whatever is drawn, nudged, shrunk or swept stays inside its class and its ranges."""

import pickle
from itertools import product
from random import Random

import pytest

from crosscheck.errors import InputError
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.generation.edits import minimised
from crosscheck.generation.ranges import ranges_from_flags
from crosscheck.notation.objectives import NAMES
from crosscheck.problems.scope import scope_of
from tests.support import cost


def scope(name, flags=""):
    return scope_of(name, None, ranges_from_flags(flags.split()))


def classes():
    ovens = ("", "", "p-batch", "p-batch,b<n", "p-batch,b=2", "p-batch,s_j", "p-batch,b=5,s_j")
    for machines, oven, *terms, goal in product(
        ("1", "P", "P2"), ovens, ("", "r_j"), ("", "deadline"), ("", "", "p_j=1", "p_j=p"), NAMES
    ):
        if "Ej" not in goal or (machines, oven, terms[1]) == ("1", "", ""):
            dated = "q_j" if goal == "Cmax" else "d_j=d" if set(goal) & set("LTU") else ""
            for more in {"", dated}:
                yield f"{machines}|{','.join(filter(None, (oven, *terms, more)))}|{goal}"


EVERY = sorted(set(classes()))
SOME = Random(0).sample(EVERY, 150) + [name for name in EVERY if "Ej" in name][::3]


def assert_as_the_textbook_has_it(name, instance):
    """Read from the name alone, so that it owes nothing to `why_outside`."""
    machines, terms, goal = name.split("|")
    terms, jobs = terms.split(","), instance.jobs
    times = {job.processing_time for job in jobs}
    assert [job.id for job in jobs] == [str(number + 1) for number in range(len(jobs))]
    assert min(times) >= 1
    assert "p_j=1" not in terms or times == {1}
    assert "p_j=p" not in terms or len(times) == 1
    assert all(job.release_date >= 0 if "r_j" in terms else job.release_date == 0 for job in jobs)
    if "Ej" in goal:
        weights = {(job.earliness_weight, job.tardiness_weight) for job in jobs}
        assert min(map(min, weights)) >= 1
        assert "aj" in goal or (len(weights) == 1 if "aE" in goal else weights == {(1, 1)})
        assert all(job.due_date is None if "d_j=d" in terms else job.due_date >= 0 for job in jobs)
        return
    assert machines == "P" or instance.machines == int(machines[-1])
    assert instance.max_batches is None
    assert "b<n" not in terms or instance.capacity < len(jobs)
    assert (instance.capacity is None) == (terms[0] == "p-batch" and not {"b<n", "b=2", "s_j"} & {*terms})
    assert "p-batch" in terms or instance.capacity == 1
    assert "d_j=d" not in terms or len({job.due_date for job in jobs}) == 1
    for job in jobs:
        assert 1 <= job.size <= (instance.capacity if "s_j" in terms else 1)
        assert job.weight >= 1 if "wj" in goal else job.weight == 1
        assert (job.deadline is not None) == ("deadline" in terms)
        assert (job.cost is not None) == ("f" in goal)
        assert job.family is None
        if "q_j" in terms:
            assert job.due_date <= 0
        elif set(goal) & set("LTU"):
            assert 0 <= job.due_date <= (job.deadline if "deadline" in terms else job.due_date)
        else:
            assert job.due_date is None


def test_drawn_and_nudged_instances_are_of_their_class():
    random = Random(0)
    for number, name in enumerate(EVERY):
        of = scope(name)
        instance = of.draw(name, 1, 12, (1, 4, 30, 1000)[number % 4])
        for each in (instance, of.nudged(instance, random)):
            assert_as_the_textbook_has_it(name, each)
            assert of.why_outside(each) is None, (name, each)
    assert len(EVERY) > 3000


def test_a_seed_means_one_instance_which_survives_a_file():
    for name in SOME:
        instance = scope(name).draw("7", 4, 9, 100)
        assert instance == pickle.loads(pickle.dumps(scope(name))).draw("7", 4, 9, 100)
        assert scope(name).why_outside(parse_instance(instance_record(instance))) is None
        assert 4 <= instance.job_count <= 9


def random_ranges(name, random):
    of = scope(name).problem_class
    fields = ["jobs", *of.top_fields, *of.job_fields, *["steps", "step_time"] * ("cost" in of.job_fields)]
    ranges = {}
    for field in random.sample(fields, random.randint(1, len(fields))):
        small = field in ("jobs", "steps", "machines")
        low = random.choice((0, 1, 2, 5) if small else (0, 0, 1, 2, 5, 50))
        ranges[field] = low, low + random.choice((0, 1, 5) if small else (0, 1, 5, 100, 10**6))
    return ranges


def test_ranges_hold_or_are_refused_at_once():
    random, drawn = Random(1), 0
    for name in SOME * 3:
        ranges = random_ranges(name, random)
        try:
            of = scope_of(name, None, ranges)
        except InputError:
            continue
        for seed in "abc":
            instance = of.nudged(first := of.draw(seed, 1, 8, 10), random)
            assert of.why_outside(first) is of.why_outside(instance) is None, (name, ranges, first)
            top, header, rows = of.table(instance)
            for field, value in [*top.items(), *(pair for row in rows for pair in zip(header, row))]:
                assert field not in ranges or field == "cost" or ranges[field][0] <= value <= ranges[field][1]
            drawn += 1
    assert drawn > 1000


def test_both_ends_of_a_range_are_drawn():
    of = scope("P|r_j|sum wjTj", "p=0..5 m=2..3 n=3..12 r=40..50 d=-3..90 w=0..2")
    instances = [of.draw(str(seed), 1, 20, 10) for seed in range(400)]
    found = {
        field: [getattr(job, field) for each in instances for job in each.jobs]
        for field in of.problem_class.job_fields
    } | {"machines": [each.machines for each in instances], "jobs": [each.job_count for each in instances]}
    assert {field: (min(values), max(values)) for field, values in found.items()} == of.ranges


@pytest.mark.parametrize(
    ("name", "flags", "cause"),
    [
        ("1||Lmax", "r=0..5", "has no release_date; there are ranges for jobs, processing_time, due_date"),
        ("1||Lmax", "colour=1", "has no colour"),
        ("1||Lmax", "p=-1..3", "at least 0"),
        ("1||Lmax", "jobs=0..3", "at least 1"),
        ("1||Lmax", "p=1 duration=2", "already has a range"),
        ("1||Lmax", "p=5..2", "empty"),
        ("1||Lmax", "p=1.5..2", "whole numbers"),
        ("P2||Cmax", "machines=2..3", "fixes machines at 2"),
        ("1|p_j=1|Lmax", "p=1..3", "fixes processing_time at 1"),
        ("1||sum Ej+Tj", "d=-1..3", "at least 0"),
        ("1|p-batch,b=4,s_j|Cmax", "size=5..9", "must fit the oven"),
        ("1|deadline|sum Uj", "d=9..12 deadline=1..8", "due after its deadline"),
        ("1|p-batch,b<n|Cmax", "capacity=4..6 jobs=1..4", "at least 5 jobs"),
    ],
)
def test_bad_ranges_are_explained(name, flags, cause):
    with pytest.raises(InputError, match=cause):
        scope(name, flags)


def test_costs_fit_in_32_bits():
    for name, seed in product(("1|r_j|sum wjCj", "1|r_j|sum ajEj+bjTj", "1|r_j|sum fj"), range(150)):
        instance = scope(name).draw(str(seed), 12, 40, (1000, 10_000)[seed % 2])
        assert max(scope(name).rule_costs(instance)) < 10**9
        assert instance.magnitude() < 2**31


def test_shrinking_stays_inside_and_ends_at_the_least_values():
    for name in SOME[::6]:
        of = scope(name)
        instance = of.draw("0", 6, 6, 100)
        smallest = minimised(instance, lambda each, of=of: not of.why_outside(each) and each.job_count >= 2)
        assert_as_the_textbook_has_it(name, smallest)
        assert smallest.job_count == 2
        top, header, rows = of.table(smallest)
        assert {*top.values(), *(value for row in rows for value in row[1:])} <= {0, 1, ((0, 0),)}, header


def test_shrinking_reaches_the_lower_ends_of_ranges_in_few_steps():
    of, asked = scope("1|r_j,q_j,p_j=p|Cmax", "p=1000..900000 q=777..5000000 r=31..99"), []

    def fails(each):
        return (
            not of.why_outside(each)
            and not asked.append(each)
            and len({job.due_date for job in each.jobs}) > 1
        )

    top, _, rows = of.table(minimised(of.draw("1", 8, 8, 10), fails))
    assert (top, sorted(row[1:] for row in rows)) == ({"processing_time": 1000}, [[31, 777], [31, 778]])
    assert len(asked) < 200


def test_the_rules_bound_the_optimum_and_are_often_defeated():
    defeated = 0
    for name in SOME[::2]:
        instance = scope(name).draw("0", 6, 6, 30)
        best, costs = cost(f"{instance.problem}/subsets", instance), scope(name).rule_costs(instance)
        assert costs == [] if best is None else all(each >= best for each in costs)
        defeated += best is not None and best not in costs
    assert defeated > 15


def test_deadlines_are_mostly_feasible_but_not_always():
    of = scope("1|r_j,deadline|sum Cj")
    feasible = [
        cost("batch-machine/subsets", of.draw(str(seed), 6, 6, 30)) is not None for seed in range(200)
    ]
    assert 150 < sum(feasible) < 197


def test_a_sweep_has_every_instance_once_and_each_list_has_one_multiset():
    of = scope("1||sum Uj")
    assert of.sweep_ranges() == {"jobs": (1, 3), "processing_time": (1, 3), "due_date": (1, 4)}
    lists = [each for jobs in (1, 2, 3) for part in range(7) for each in of.sweep(jobs, part, 7)]
    data = [
        [tuple((job.processing_time, job.due_date) for job in one.jobs) for one in each] for each in lists
    ]
    every = [jobs for count in (1, 2, 3) for jobs in product(product((1, 2, 3), (1, 2, 3, 4)), repeat=count)]
    assert sorted(jobs for each in data for jobs in each) == sorted(every)
    assert len(every) == sum(map(of.sweep_size, (1, 2, 3))) == 1884
    assert len({tuple(sorted(jobs)) for each in data for jobs in each}) == len(data)


def test_swept_instances_are_of_their_class():
    for name in SOME[::3]:
        of = scope(name, "jobs=2")
        within = scope_of(name, None, of.sweep_ranges())
        parts = 1 + of.sweep_size(2) // 40
        swept = [instance for each in of.sweep(2, 0, parts) for instance in each]
        assert swept
        assert parts > 1 or len(set(swept)) == of.sweep_size(2)
        for instance in swept:
            assert_as_the_textbook_has_it(name, instance)
            assert within.why_outside(instance) is None


def test_a_sweep_is_counted_without_being_listed():
    assert scope("1||sum wjCj", "p=1..100 w=1..10").sweep_size(12) == 1000**12
    with pytest.raises(InputError, match="narrow them"):
        scope("1||Lmax", "p=1..1000000000000").sweep_size(1)
    with pytest.raises(InputError, match="narrow them"):
        scope("1||Lmax", "jobs=1000000").sweep_size(10**6)


@pytest.mark.parametrize(("flags", "least"), [("", 0), ("r=3..90 d=3..90", 3)])
def test_several_fields_are_drawn_at_their_least_together(flags, least):
    of = scope("1|r_j|Lmax", flags)
    drawn = [of.draw(str(seed), 6, 10, 100) for seed in range(1000)]
    corners = sum(all(job.release_date == job.due_date == least for job in each.jobs) for each in drawn)
    assert 5 <= corners <= 40
