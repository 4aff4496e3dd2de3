"""Branching on the tardy jobs."""

from random import Random

from dp_solvers.batch_machine.capacity_one import tardy_sets
from dp_solvers.engine.bracket import Bracket
from sched_problems import Options
from sched_problems.batch_machine import BatchMachine, Job, earliest
from tests.support import cost


def searched(*jobs):
    instance = BatchMachine(objective="weighted-tardy-jobs", capacity=1, jobs=jobs)
    assert tardy_sets.why_not_suited(instance) is None
    bracket = Bracket(instance, Options(start=earliest([zip(jobs)])))
    tardy_sets.search(instance, bracket)
    assert bracket.bound == bracket.cost
    return instance, bracket.cost


def test_agrees_with_the_subsets():
    for seed in range(400):
        draw, top = Random(seed).randint, (3, 10, 10**9)[seed % 3]
        releases = [draw(0, 2 * top) for _ in range(draw(1, 10))]
        instance, found = searched(
            *(
                Job(str(j), draw(1, top), release + draw(-1, 3 * top), draw(0, 5), release_date=release)
                for j, release in enumerate(releases)
            )
        )
        assert found == cost("batch-machine/subsets", instance), instance


def test_jobs_that_would_fit_only_if_interrupted():
    _, found = searched(Job("short", 1, 2, weight=5, release_date=1), Job("long", 2, 3, weight=3))
    assert found == 3
