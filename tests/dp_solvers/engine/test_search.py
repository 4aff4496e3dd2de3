"""The engine on `batch-machine` sums and `release-et`, whole and with one part left to do the work."""

import gc
from functools import cache
from itertools import count

import pytest

from crosscheck.registry import method_named
from dp_solvers.batch_machine import sums
from dp_solvers.batch_machine.heuristic.local_search import first_schedule, polished
from dp_solvers.engine import ascent, bracket, frontier, network, rounds, search
from sched_problems import Options, evaluate
from sched_problems.batch_machine import BatchMachine, Job
from tests.dp_solvers.engine.instances import just_in_time, oven
from tests.models.instances import varied
from tests.support import cost

PROBLEMS = ("batch-machine", "release-et")


def optimum_of(instance):
    return cost(f"{instance.problem}/subsets", instance)


@cache
def small(problem):
    """Zeros, ties, families, deadlines and huge values, with their optima."""
    instances = varied(problem, 200, (2, 8), tops=(1, 3, 10, 100, 10**9))
    return [(i, optimum_of(i)) for i in instances if not getattr(i, "is_maximum", False)]


def run(instance, time_limit=None):
    """The answer, and every bound that was reported on the way."""
    reports = []
    method = method_named(f"{instance.problem}/engine")
    answer = method.run(instance, Options(time_limit=time_limit, progress=reports.append))
    return answer, [report.lower_bound for report in [*reports, answer] if report.lower_bound is not None]


def assert_proves(instance, optimum):
    answer, bounds = run(instance)
    if optimum is None:
        assert answer.status == "infeasible", instance
    else:
        assert (answer.status, evaluate(instance, answer.schedule)) == ("optimal", optimum), instance
        assert max(bounds) == optimum, instance


@pytest.fixture
def poor_prices(monkeypatch):
    monkeypatch.setattr(ascent, "LEAST_GAIN", 1e9)
    climb = ascent.Ascent.run
    monkeypatch.setattr(ascent.Ascent, "run", lambda self, _, **options: climb(self, 1, **options))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_agrees_with_the_subsets(problem):
    for instance, optimum in small(problem):
        assert_proves(instance, optimum)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_frontiers_alone_are_exact_on_a_coarse_grid(problem, poor_prices, monkeypatch):
    monkeypatch.setattr(search, "FEW_ARCS", 150)
    monkeypatch.setattr(search, "ARCS_PER_SQUARE", 8)
    monkeypatch.setattr(frontier, "FIRST_WIDTH", 1)
    monkeypatch.setattr(rounds.Rounds, "run", lambda self: setattr(self, "is_done", True))
    for instance, optimum in small(problem):
        assert_proves(instance, optimum)


def test_the_rounds_alone_are_exact_from_a_small_budget(poor_prices, monkeypatch):
    monkeypatch.setattr(rounds, "FIRST_BUDGET", 20)
    monkeypatch.setattr(frontier.Frontiers, "step", lambda *_: False)
    for seed in range(15):
        for instance in (
            just_in_time(seed, 8, longest=4),
            oven(seed, 9, "weighted-tardiness", 1, longest=5),
            oven(seed, 8, "weighted-tardy-jobs", 2, longest=5),
            oven(seed, 8, "weighted-completion", 4, longest=5),
        ):
            assert_proves(instance, optimum_of(instance))


@pytest.mark.parametrize("longest", [30, 10**9])
def test_agrees_with_the_subsets_on_more_jobs(longest):
    for instance in (
        just_in_time(0, 11, longest),
        oven(0, 14, "weighted-tardiness", 1, longest),
        oven(1, 14, "weighted-tardy-jobs", 1, longest),
        oven(2, 13, "total-completion", 10, longest),
        oven(3, 11, "weighted-completion", 10, longest, machines=2),
    ):
        assert_proves(instance, optimum_of(instance))


def test_agrees_with_smiths_rule_on_more_jobs_than_a_word_holds():
    jobs = tuple(Job(str(j), 1 + j * 7 % 5, weight=1 + j * 3 % 7) for j in range(70))
    instance = BatchMachine(objective="weighted-completion", capacity=1, jobs=jobs)
    assert_proves(instance, cost("batch-machine/wspt", instance))


@pytest.mark.parametrize(
    "instance", [oven(5, 13, "weighted-tardiness", 10), just_in_time(2, 12)], ids=PROBLEMS
)
def test_wherever_it_is_cut_off_it_has_a_schedule_and_a_true_bound(instance, poor_prices, monkeypatch):
    optimum, statuses = optimum_of(instance), set()
    for limit in (0, *(int(1.4**power) for power in range(20))):
        ticks = count()
        monkeypatch.setattr(bracket, "clock", ticks.__next__)
        answer, bounds = run(instance, limit)
        assert max(bounds) <= optimum <= evaluate(instance, answer.schedule) == answer.value
        statuses.add(answer.status)
    assert statuses == {"feasible", "optimal"}


def test_without_memory_it_ends_with_a_true_bound(poor_prices, monkeypatch):
    monkeypatch.setattr(frontier, "MOST_CELLS", 1500)
    monkeypatch.setattr(rounds, "FIRST_BUDGET", 10)
    monkeypatch.setattr(rounds, "MOST_BUDGET", 10)
    instance = oven(5, 13, "total-completion", 10)
    answer, bounds = run(instance)
    assert answer.status == "feasible"
    assert max(bounds) <= optimum_of(instance) <= answer.value


def test_tables_are_freed_without_the_collector(poor_prices):
    """They are too few to set it off, so in a cycle they would pile up by the gigabyte."""

    def networks():
        return sum(isinstance(held, network.Priced) for held in gc.get_objects())

    instances = oven(0, 14, "weighted-tardiness", 1), oven(2, 13, "total-completion", 10), just_in_time(0, 11)
    for instance in instances:
        run(instance)
    gc.collect()
    gc.disable()
    try:
        before = networks()
        for instance in instances:
            assert run(instance)[0].states > 0
        assert networks() == before
    finally:
        gc.enable()


def test_polishing_after_every_pass_keeps_it_exact(poor_prices, monkeypatch):
    monkeypatch.setattr(sums, "LEAST_STATES", 0)
    monkeypatch.setattr(frontier, "FIRST_WIDTH", 1)
    for instance, optimum in small("batch-machine"):
        assert_proves(instance, optimum)


@pytest.mark.parametrize("machines", [1, 2])
def test_polishing_improves_a_poor_schedule(machines):
    instance = oven(4, 12, "weighted-tardiness", 10, machines=machines)
    poor = first_schedule(instance, 10)
    assert evaluate(instance, polished(instance, poor, 0, 100_000, 10)) < evaluate(instance, poor)


def test_a_job_of_length_zero_is_waited_for():
    jobs = Job("late", 0, release_date=3, weight=9), Job("long", 5, release_date=2, weight=1)
    assert_proves(BatchMachine(objective="weighted-completion", capacity=2, jobs=jobs), 35)
