"""The purpose-written searches and constructions behind the claims about the batching machine."""

import pytest
from msgspec import structs

from crosscheck.audit.batch_machine.as_printed_reductions import tardiness_instance
from crosscheck.audit.batch_machine.deadline_search import meet_deadlines
from crosscheck.audit.batch_machine.enumeration import all_optima, schedule_of
from crosscheck.audit.batch_machine.inputs import (
    burn_in,
    partition_input,
    posed,
    three_distinct_numbers,
    three_partition_input,
)
from crosscheck.audit.partition import can_halve
from crosscheck.audit.truth import optimum
from sched_problems import evaluate
from sched_problems.batch_machine import BatchMachine, Job
from tests.support import drawn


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


@pytest.mark.parametrize("domain", [partition_input, three_partition_input])
def test_reductions_get_both_yes_and_no_inputs(domain):
    answers = [can_halve(numbers) for numbers in drawn(domain, 100)]
    assert 10 <= sum(answers) <= 90


@pytest.mark.parametrize(("repaired", "within_threshold"), [(False, True), (True, False)])
def test_the_tardiness_reduction_needs_one_more_heavy_job(repaired, within_threshold):
    assert not can_halve([3, 8, 9])
    instance, threshold = tardiness_instance([3, 8, 9], repaired)
    assert (optimum(instance).value <= threshold) == within_threshold


def test_the_gap_is_sought_among_sets_that_are_no_trivial_no():
    for numbers in drawn(three_distinct_numbers, 100):
        assert len(set(numbers)) == 3
        assert sum(numbers) % 2 == 0
        assert 0 < min(numbers) < max(numbers) <= sum(numbers) // 2
