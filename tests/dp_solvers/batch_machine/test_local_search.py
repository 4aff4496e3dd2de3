"""Dispatching rules and threshold accepting."""

from dp_solvers.batch_machine.heuristic import local_search
from sched_problems import Options, evaluate
from sched_problems.batch_machine import BatchMachine, Job
from tests.dp_solvers.engine.instances import oven
from tests.models.instances import varied
from tests.support import cost

LOCAL = "batch-machine/local-search"


def test_nearly_always_finds_the_optimum_of_a_few_jobs():
    instances = varied("batch-machine", 300)
    assert any(instance.has_families for instance in instances)
    pairs = [(cost(LOCAL, instance), cost("batch-machine/subsets", instance)) for instance in instances]
    assert sum(found != optimum for found, optimum in pairs) <= 6


def test_is_repeatable_and_beats_its_dispatching_rules(monkeypatch):
    instance = oven(0, 25, "weighted-tardiness", 10)
    answer = local_search.solve(instance, Options())
    assert answer == local_search.solve(instance, Options())
    monkeypatch.setattr(local_search, "work_budget", lambda _: 0)
    assert answer.value < cost(LOCAL, instance)


def test_no_time_still_gives_the_first_rule():
    instance = oven(0, 25, "weighted-tardiness", 10)
    answer = local_search.solve(instance, Options(time_limit=0))
    assert evaluate(instance, answer.schedule) == answer.value > cost(LOCAL, instance)


def test_takes_numbers_past_64_bits():
    jobs = Job("a", 10**30), Job("b", 1), Job("c", 10**30)
    assert cost(LOCAL, BatchMachine(objective="makespan", capacity=2, jobs=jobs)) == 10**30 + 1


def test_never_claims_infeasibility():
    instance = BatchMachine(objective="makespan", jobs=(Job("a", 2, deadline=1),))
    assert local_search.solve(instance, Options()).status == "unknown"
