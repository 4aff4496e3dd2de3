"""An arrangement gets the best times that it allows, and nothing but the arrangement decides."""

import contextlib
from itertools import combinations_with_replacement, permutations, product
from random import Random

import pytest
from msgspec import structs

from crosscheck.problems.arranging import arranged, job_ids
from sched_problems import (
    InfeasibleSchedule,
    Schedule,
    batch_delivery,
    evaluate,
    group_et,
    release_et,
)
from sched_problems.batch_machine import BatchMachine, Job
from sched_problems.parallel_setup import Family, ParallelSetup
from tests.models.instances import varied
from tests.support import cost

ONE_MACHINE = ["group-et", "release-et", "batch-delivery"]


def cost_of_order(instance, order):
    with contextlib.suppress(InfeasibleSchedule):
        return evaluate(instance, arranged(instance, [[[position] for position in order]]))


def every_timing(instance, order):
    """Every schedule of that order with up to 9 units of idle time, feasible or not."""
    jobs = [instance.jobs[position] for position in order]
    for delays in combinations_with_replacement(range(10), len(jobs)):
        ends = [delay + sum(job.processing_time for job in jobs[: k + 1]) for k, delay in enumerate(delays)]
        runs = [(job.id, end - job.processing_time, end) for job, end in zip(jobs, ends)]
        if instance.problem == "release-et":
            yield Schedule(tuple(release_et.Row(*run) for run in runs))
        elif instance.problem == "group-et":
            group = {job.id: group.id for group in instance.groups for job in group.jobs}
            yield Schedule(tuple(group_et.Row(job, group[job], start, end) for job, start, end in runs))
        else:
            for due in range(7) if instance.due_date is None else [instance.due_date]:
                choices = [{due} if end <= due else {t for t in ends if t >= end} for end in ends]
                for times in product(*choices):
                    yield Schedule(tuple(batch_delivery.Row(*run, t) for run, t in zip(runs, times)), due)


@pytest.mark.parametrize("problem", ONE_MACHINE)
def test_an_order_costs_what_its_best_timing_does(problem):
    for seed, instance in enumerate(varied(problem, 60, (1, 3), (1, 2))):
        order, costs = Random(seed).sample(range(instance.job_count), instance.job_count), []
        for schedule in every_timing(instance, order):
            with contextlib.suppress(InfeasibleSchedule):
                costs.append(evaluate(instance, schedule))
        assert cost_of_order(instance, order) == min(costs, default=None), (instance, order)


@pytest.mark.parametrize("problem", ONE_MACHINE)
def test_the_best_order_attains_the_optimum(problem):
    for instance in varied(problem, 150, (2, 5)):
        costs = {cost_of_order(instance, order) for order in permutations(range(instance.job_count))}
        assert min(costs - {None}) == cost(f"{problem}/exhaustive", instance), instance


def test_deliveries_of_long_fixed_sequences():
    for instance in varied("batch-delivery", 300, (8, 20)):
        fixed = structs.replace(instance, fixed_sequence=True)
        assert cost_of_order(fixed, range(fixed.job_count)) == cost("batch-delivery/subsets", fixed), fixed


def test_families_merge_into_runs():
    instance = ParallelSetup(machines=2, families=(Family("a", 2, 3, 1), Family("b", 1, 1, 4)))
    assert job_ids(instance) == ["a", "a", "a", "b"]
    assert evaluate(instance, arranged(instance, [[[2], [0]], [], [[3], [1]]])) == 3 + 4 + 5 + 8


OVEN = BatchMachine(
    objective="makespan", capacity=2, jobs=(Job("a", 1, deadline=3), Job("b", 3), Job("c", 2, release_date=5))
)


def test_batches_start_as_soon_as_they_can():
    assert evaluate(OVEN, arranged(OVEN, [[[0, 1], [], [2]]])) == 7


@pytest.mark.parametrize(
    ("instance", "machines", "message"),
    [
        (OVEN, [[[0], [1]]], "'c' is not scheduled"),
        (OVEN, [], "'a' is not scheduled"),
        (OVEN, [[[0], [1, 1], [2]]], "'b' is scheduled more than once"),
        (OVEN, [[[0], [1], [-1]]], "position -1"),
        (OVEN, [[[0], [1]], [[2]]], "uses 2 machines"),
        (OVEN, [[[1], [0], [2]]], "deadline"),
        (varied("release-et", 1, (2, 2))[0], [[[0, 1]]], "one job at a time"),
    ],
)
def test_a_bad_arrangement_is_named(instance, machines, message):
    with pytest.raises(InfeasibleSchedule, match=message):
        arranged(instance, machines)
