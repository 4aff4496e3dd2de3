from random import Random

import pytest

from crosscheck.registry import method_named
from dp_solvers.batch_machine.maxima import batch_search, branch_and_bound
from dp_solvers.batch_machine.maxima.methods import BRANCH_AND_BOUND, CARLIER, METHODS, PACKING
from dp_solvers.batch_machine.maxima.packer import loads
from sched_problems import Options, evaluate
from sched_problems.batch_machine import BatchMachine, Job
from tests.dp_solvers.batch_machine.maxima.instances import drawn

SUBSETS = method_named("batch-machine/subsets")
PATTERNS = method_named("batch-machine/patterns")


def makespan(times, sizes=None, **machine):
    jobs = (Job(str(j), time, size=sizes[j] if sizes else 1) for j, time in enumerate(times))
    return BatchMachine(objective="makespan", jobs=tuple(jobs), **machine)


def oven(seed, count):
    random = Random(seed)
    times, sizes = ([random.randint(1, top) for _ in range(count)] for top in (20, 10))
    return makespan(times, sizes, capacity=10)


def optimum(method, instance):
    answer = method.run(instance)
    assert answer.status in ("optimal", "infeasible")
    assert answer.schedule is None or evaluate(instance, answer.schedule) == answer.value
    return answer.value


@pytest.mark.parametrize("method", [*METHODS, PATTERNS], ids=lambda method: method.name)
def test_it_agrees_with_the_reference(method):
    inside = [each for each in (drawn(seed, 1, 9) for seed in range(1200)) if not method.refusal(each)][:300]
    assert len(inside) >= 70
    for instance in inside:
        assert optimum(method, instance) == optimum(SUBSETS, instance), instance


def test_the_backward_search_alone_agrees_with_the_reference(monkeypatch):
    monkeypatch.setattr(branch_and_bound, "race", lambda forwards, backwards, odds: backwards)
    monkeypatch.setattr(branch_and_bound, "MOST_COVERED_JOBS", 0)
    for instance in (drawn(seed, 2, 9) for seed in range(2000, 2300)):
        assert optimum(BRANCH_AND_BOUND, instance) == optimum(SUBSETS, instance), instance


@pytest.mark.parametrize("seed", range(3))
def test_three_methods_agree_on_an_oven_whose_sets_need_two_words(seed):
    instance = oven(seed, 70)
    assert optimum(PACKING, instance) == optimum(BRANCH_AND_BOUND, instance) == optimum(PATTERNS, instance)


@pytest.mark.parametrize("capacity", [1, 2, 7, 10, 12])
def test_whatever_fits_in_a_batch_fits_in_every_measure(capacity):
    for measure, full in enumerate(loads(capacity, capacity)):
        most = [0]
        for room in range(1, capacity + 1):
            most.append(
                max(most[room - size] + loads(size, capacity)[measure] for size in range(1, room + 1))
            )
        assert most[-1] <= full


@pytest.mark.parametrize(("count", "low", "high"), [(60, 1, 100), (61, 90, 100), (22, 1, 10**6)])
def test_two_machines_match_subset_sum(count, low, high):
    random = Random(count)
    times, sums = [2 * random.randint(low, high) for _ in range(count)], 1
    for time in times:
        sums |= sums << time
    lighter = (sums & (2 << sum(times) // 2) - 1).bit_length() - 1
    assert optimum(PACKING, makespan(times, capacity=1, machines=2)) == sum(times) - lighter


def test_carlier_takes_numbers_past_64_bits():
    unit = 10**30
    jobs = Job("long", 4 * unit, due_date=9 * unit), Job("urgent", unit, due_date=2 * unit, release_date=unit)
    assert optimum(CARLIER, BatchMachine(objective="max-lateness", capacity=1, jobs=jobs)) == 0


def test_a_limit_leaves_a_schedule_and_a_bound_that_were_reported():
    instance, reports = oven(1, 1500), []
    answer = PACKING.run(instance, Options(time_limit=0.3, progress=reports.append))
    assert answer.status == "feasible"
    assert instance.simple_bound() <= answer.lower_bound < answer.value == evaluate(instance, answer.schedule)
    assert answer.schedule in [report.schedule for report in reports]


def test_a_search_that_left_branches_out_refutes_nothing(monkeypatch):
    honest = batch_search.next_batches
    monkeypatch.setattr(batch_search, "next_batches", lambda *tables: (min(1, honest(*tables)[0]), False))
    gave_up = 0
    for instance in (drawn(seed, 6, 8) for seed in range(60)):
        answer, best = BRANCH_AND_BOUND.run(instance), optimum(SUBSETS, instance)
        assert best is None or answer.lower_bound <= best
        gave_up += answer.reason == "there are too many ways to fill a batch"
    assert gave_up
