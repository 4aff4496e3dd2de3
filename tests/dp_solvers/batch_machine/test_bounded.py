"""The algorithms for capacity b."""

from random import Random

import pytest
from msgspec import structs

from crosscheck.audit.batch_machine import as_printed_bounded as printed
from crosscheck.generation.draw import Scale
from crosscheck.generation.search import search
from crosscheck.problems.batch_machine.distributions import uniform
from crosscheck.problems.batch_machine.profile import PROFILE
from crosscheck.registry import method_named
from sched_problems.batch_machine import BatchMachine, Job
from tests.support import assert_agree, cost, drawn

EXHAUSTIVE = "batch-machine/exhaustive"
DEFERRED, DISTINCT = "batch-machine/deferred-batches", "batch-machine/distinct-times"
both = pytest.mark.parametrize("name", [DEFERRED, DISTINCT])


def burn_in(capacity, times):
    jobs = tuple(Job(str(number), time) for number, time in enumerate(times, 1))
    return BatchMachine(objective="total-completion", capacity=capacity, jobs=jobs)


def best_without_deferring(instance):
    """The least total completion time when the batches run shortest first."""
    times = sorted(job.processing_time for job in instance.jobs)
    least = {len(times): 0}
    for first in reversed(range(len(times))):
        stops = range(first + 1, min(len(times), first + instance.capacity) + 1)
        least[first] = min(least[stop] + times[stop - 1] * (len(times) - first) for stop in stops)
    return least[0]


@both
@pytest.mark.parametrize(
    ("capacity", "times", "optimum"),
    [(2, [2, 3, 3], 11), (3, [4, 5, 6, 6, 6], 40), (2, [5, 6, 6, 7, 7], 56), (4, [3, 9, 10, 10, 10, 10], 75)],
)
def test_optima_that_must_defer_a_batch(name, capacity, times, optimum):
    instance = burn_in(capacity, times)
    assert cost(name, instance) == cost(EXHAUSTIVE, instance) == optimum
    assert optimum < best_without_deferring(instance)
    assert PROFILE.features(instance, method_named(name).run(instance).schedule)["deferred batch"]


@both
def test_the_strategy_often_defers_a_batch_and_the_algorithm_follows(name):
    instances = []
    search(PROFILE.domains[name], Scale(), 0, 150, lambda instance: instances.append(instance))
    optima = {instance: method_named(EXHAUSTIVE).run(instance) for instance in instances}
    deferring = [
        each for each, best in optima.items() if PROFILE.features(each, best.schedule)["deferred batch"]
    ]
    assert len(deferring) >= len(optima) / 4
    for instance in deferring:
        assert cost(name, instance) == optima[instance].value


def test_two_batches_can_wait_behind_one_full_batch():
    instance = burn_in(8, [10, 40, *[41] * 8])
    rows = method_named(DEFERRED).run(instance).schedule.rows
    assert [row.end - row.start for row in rows[-3:]] == [41, 10, 40]
    assert cost(DEFERRED, instance) == cost(DISTINCT, instance) == 41 * 10 + 10 * 2 + 40


@pytest.mark.parametrize("capacity", [2, 3, 4, 7])
def test_the_two_algorithms_agree_beyond_exhaustive_search(capacity):
    random = Random(capacity)
    pools = [random.sample(range(low, 60), 9) for low in (0, 20, 40) * 15]
    instances = [burn_in(capacity, random.choices(pool, k=random.randint(15, 36))) for pool in pools]
    assert_agree(DEFERRED, DISTINCT, instances)
    assert sum(cost(DEFERRED, each) < best_without_deferring(each) for each in instances) >= 5


def test_pruned_queues_lose_nothing_against_the_printed_recursion():
    for seed in range(40):
        instance = uniform(Random(seed), 13, "total-completion", 2 + seed % 3)
        assert cost(DEFERRED, instance) == printed.deferred_batches(instance)


@pytest.mark.parametrize(
    ("name", "objective", "other"),
    [("sum", "total-completion", DISTINCT), ("max", "makespan", "batch-machine/bounded-makespan")],
)
def test_matching_finds_an_optimum_that_has_few_batches(name, objective, other):
    for seed in range(10):
        instance = uniform(Random(seed), 30, objective, 11, longest=6)
        best = method_named(other).run(instance)
        limited = structs.replace(instance, max_batches=best.schedule.rows[-1].batch)
        assert cost(f"batch-machine/few-batches-{name}", limited) == best.value


@pytest.mark.parametrize("name", ["batch-machine/few-batches-sum", "batch-machine/few-batches-max"])
def test_matching_on_long_augmenting_paths(name):
    assert_agree(name, EXHAUSTIVE, drawn(PROFILE.domains[name], 25, min_jobs=8, max_jobs=8))


def test_a_batch_may_stay_empty():
    instance = structs.replace(burn_in(2, [1, 1, 1]), objective="makespan", max_batches=3)
    assert cost("batch-machine/few-batches-max", instance) == 2


@pytest.mark.parametrize(("max_batches", "makespan"), [(3, 9), (2, None)])
def test_makespan_needs_enough_batches(max_batches, makespan):
    instance = structs.replace(burn_in(2, [1, 2, 3, 4, 5]), objective="makespan", max_batches=max_batches)
    assert cost("batch-machine/bounded-makespan", instance) == makespan
