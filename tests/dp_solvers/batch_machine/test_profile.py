"""The relations of `batch-machine`, and the purpose-written searches behind its claims."""

from random import Random

import pytest
from msgspec import structs

from crosscheck.audit.batch_machine import constructions
from crosscheck.audit.batch_machine.enumeration import all_optima, schedule_of
from crosscheck.audit.batch_machine.inputs import burn_in, posed
from crosscheck.audit.batch_machine.pairing import meet_deadlines
from crosscheck.audit.truth import optimum
from crosscheck.problems.batch_machine.profile import PROFILE
from sched_problems import InfeasibleSchedule, evaluate
from sched_problems.batch_machine import BatchMachine, Job
from tests.support import drawn


def test_no_relaxation_or_neighbour_contradicts_the_optimum():
    feasible_neighbours = 0
    for instance in drawn(PROFILE.general, 80, max_jobs=5):
        best = optimum(instance)
        if best.schedule is None:
            continue
        for name, relaxed in PROFILE.relax(instance, Random(0)):
            assert optimum(relaxed).value <= best.value, name
        for neighbour in PROFILE.neighbours(instance, best.schedule, Random(0)):
            assert len(neighbour.rows) == instance.job_count
            try:
                assert evaluate(instance, neighbour) >= best.value
            except InfeasibleSchedule:
                continue
            feasible_neighbours += 1
    assert feasible_neighbours > 1000


def test_restatements_keep_the_optimum():
    domain = posed(["total-completion", "weighted-completion", "weighted-tardiness"], [1], machines=(1, 1, 2))
    released = posed(["weighted-completion"], [1], releases=True)
    problems = set()
    for instance in drawn(domain, 60, max_jobs=4) + drawn(released, 10, max_jobs=4):
        for other in PROFILE.restate(instance):
            assert optimum(other).value == optimum(instance).value, other
            problems.add(other.problem)
    assert len(problems) == 4


def test_the_pairing_search_agrees_with_exhaustive_search():
    answers = set()
    for instance in drawn(posed(["makespan"], [2], deadlines=True), 200):
        schedule = meet_deadlines(instance)
        assert (schedule is None) == (optimum(instance).schedule is None), instance
        answers.add(schedule is None)
    assert answers == {True, False}


def test_all_optima_are_optimal_and_ties_are_kept():
    for instance in drawn(burn_in, 40):
        costs = {evaluate(instance, schedule_of(instance, batches)) for batches in all_optima(instance)}
        assert costs == {optimum(instance).value}
    tied = BatchMachine(objective="total-completion", capacity=2, jobs=(Job("a", 1), Job("b", 2)))
    assert sorted(all_optima(tied)) == [((1,), (2,)), ((1, 2),)]
    assert all_optima(structs.replace(tied, capacity=1)) == [((1,), (2,))]


@pytest.mark.parametrize("domain", [constructions.partition_input, constructions.three_partition_input])
def test_reductions_get_both_yes_and_no_inputs(domain):
    answers = [constructions.can_halve(numbers) for numbers in drawn(domain, 100)]
    assert 10 <= sum(answers) <= 90


@pytest.mark.parametrize(("repaired", "within_threshold"), [(False, True), (True, False)])
def test_the_tardiness_reduction_needs_one_more_heavy_job(repaired, within_threshold):
    assert not constructions.can_halve([2, 5, 5])
    instance, threshold = constructions.tardiness_instance([2, 5, 5], repaired)
    assert (optimum(instance).value <= threshold) == within_threshold
