"""The verifier's bounds reach the optimum with honest evidence, and never pass it with any evidence."""

from collections import Counter
from itertools import permutations, product
from random import Random

import msgspec
import pytest

from crosscheck.certificates.checker.assignment_bounds import positions_bound, slots_bound
from crosscheck.certificates.checker.budget import Budget
from crosscheck.certificates.checker.evidence import Lagrangian, Refuted
from crosscheck.certificates.checker.lagrangian_bound import Branch, _bound, check_tree
from crosscheck.certificates.checker.one_machine import OneMachine, ReducedJob, one_machine
from crosscheck.certificates.slot_prices import assign_slots
from crosscheck.problems.common_due_date import one_group
from dp_solvers.common_due_date import search
from dp_solvers.common_due_date.lagrangian import prove
from sched_problems.release_et import Job, ReleaseET
from tests.support import cost, drawn


@pytest.mark.parametrize("is_deep", [False, True])
def test_a_tree_proves_the_optimum_and_nothing_higher(monkeypatch, is_deep):
    if is_deep:
        monkeypatch.setattr(search, "STEPS_PER_BRANCH", 1)
        monkeypatch.setattr(search, "first_multipliers", lambda pinned, _: 0.0 * pinned.counts)
    fields = set()
    for instance in drawn(one_group, 100):
        problem = one_machine(instance)
        target = problem.reduced_cost(cost("group-et/exhaustive", instance))
        evidence = prove(instance, None)[1]
        fields.update(*evidence["tree"])
        proof = msgspec.convert(evidence, Lagrangian)
        check_tree(problem, proof, target, Budget())
        for _ in range(2):
            with pytest.raises(Refuted, match="leaves room"):
                check_tree(problem, proof, target + 1, Budget())
            random = Random(0)
            for step in proof.tree:
                step.multipliers = step.multipliers and [
                    m + random.randint(-5000, 5000) for m in step.multipliers
                ]
    assert not is_deep or fields == {"multipliers", "class", "early", "straddling"}


def relaxed_costs(problem, straddled, multipliers):
    """The relaxation by its definition: any sequence on each side, in any order, overlapping or not."""
    jobs, due_date = range(len(problem.jobs)), problem.due_date
    times = [job.time for job in problem.jobs]
    sides = [side for size in range(len(times) + 1) for side in permutations(jobs, size)]
    middles = [(job,) for job in jobs] if straddled else [()]
    for early, middle, tardy in product(sides, middles, sides):
        lengths = [sum(times[job] for job in part) for part in (early, middle, tardy)]
        fits = lengths[0] < due_date < lengths[0] + lengths[1] if straddled else lengths[0] <= due_date
        if fits and sum(lengths) == sum(times):
            end, value = 0 if straddled else due_date - lengths[0], sum(multipliers)
            for index in early + middle + tardy:
                job, end = problem.jobs[index], end + times[index]
                value += max(job.early * (due_date - end), job.tardy * (end - due_date)) - multipliers[index]
            yield value


@pytest.mark.parametrize("straddled", [False, True])
def test_a_leaf_has_the_value_of_its_relaxation(straddled):
    random = Random(0)
    for _ in range(60):
        times = random.sample(range(2, 8), 3)
        jobs = [ReducedJob(time, random.randint(0, 4), random.randint(0, 4), 0) for time in times]
        problem = OneMachine(jobs, random.randint(1, sum(times) - 1), 1, 0)
        multipliers = [random.randint(-5, 40) for _ in times]
        branch = Branch(straddled, [0] * 3, [1] * 3, {0, 1, 2} if straddled else set(), multipliers)
        bound = _bound(Counter(problem.jobs), problem.due_date, sum(times), 1, branch)
        assert bound == min(relaxed_costs(problem, straddled, multipliers))


def released(random, count, time, weights):
    latest = random.choice((2, count, 4 * count))
    jobs = (Job(str(number), time(), random.randint(0, latest), *weights()) for number in range(count))
    return ReleaseET(due_date=random.randint(0, 3 * count), jobs=tuple(jobs))


def test_slot_prices_prove_the_optimum_and_nothing_higher():
    random = Random(0)
    for _ in range(300):
        instance = released(random, random.randint(1, 5), lambda: 1, lambda: random.choices(range(4), k=2))
        problem = one_machine(instance)
        target = problem.reduced_cost(cost("release-et/exhaustive", instance))
        assert slots_bound(problem, assign_slots(problem)[1], Budget()) == target, instance
        slots = random.sample(range(12), instance.job_count)
        assert slots_bound(problem, [(slot, random.randint(0, 4)) for slot in slots], Budget()) <= target, (
            instance
        )


def test_positional_weights_are_a_bound_that_a_late_due_date_attains():
    random = Random(0)
    for _ in range(100):
        weights = random.choices(range(4), k=2)
        instance = released(random, random.randint(1, 5), lambda: random.randint(0, 6), lambda w=weights: w)
        late = msgspec.structs.replace(instance, due_date=100)
        for variant in instance, late:
            problem = one_machine(variant)
            gap = problem.reduced_cost(cost("release-et/exhaustive", variant)) - positions_bound(problem)
            assert gap == 0 if variant is late else gap >= 0, variant
