from random import Random

import pytest
from msgspec import structs

from crosscheck.errors import MethodFault
from crosscheck.formats.instances import parse_instance
from crosscheck.solving import solve
from dp_solvers.relaxation import Relaxation
from sched_problems import PROBLEMS, Answer, Method, Schedule, evaluate
from tests.support import cases


def groups(count, size, longest, due_date, proportional=False):
    random = Random(0)

    def job():
        early, tardy = random.randint(1, 30), random.randint(1, 30)
        weights = {"earliness_weight": early, "tardiness_weight": early if proportional else tardy}
        return {"processing_time": random.randint(1, longest), **weights}

    listed = [{"setup_time": 3, "jobs": [job() for _ in range(size)]} for _ in range(count)]
    return parse_instance({"problem": "group-et", "due_date": due_date, "groups": listed})


@pytest.mark.parametrize("problem", PROBLEMS)
def test_auto_proves_every_case(problem):
    for instance, optimum in cases(problem):
        result = solve(instance, threads=1)
        assert (result.status, result.objective, result.lower_bound) == ("optimal", optimum, optimum)
        assert evaluate(instance, result.schedule) == optimum
        assert result.reason


@pytest.mark.parametrize("problem", ["group-et", "release-et", "batch-delivery", "batch-machine"])
def test_a_due_date_of_a_trillion_is_solved(problem):
    jobs = [
        {"processing_time": p, "weight" if problem == "batch-machine" else "earliness_weight": p % 3}
        for p in (4, 2, 7, 5)
    ]
    more = {
        "group-et": {"groups": [{"setup_time": 1, "jobs": jobs[:2]}, {"setup_time": 2, "jobs": jobs[2:]}]},
        "release-et": {"jobs": jobs, "release_date": 3},
        "batch-delivery": {"jobs": jobs, "delivery_cost": 3},
        "batch-machine": {"jobs": jobs, "objective": "weighted-tardiness", "capacity": 2},
    }[problem]
    far, near = (parse_instance({"problem": problem, "due_date": d, **more}) for d in (10**12, 100))
    expected = solve(near, "exhaustive").objective
    for method in ("auto", "cpsat"):
        assert (solve(far, method).status, solve(far, method).objective) == ("optimal", expected)


@pytest.mark.parametrize("method", ["auto", "cpsat", "mip"])
def test_a_time_limit_gives_a_schedule_and_an_honest_bound(method):
    result = solve(groups(6, 5, 9, 60), method, time_limit=0.5, threads=1)
    assert result.status == "feasible"
    assert 0 <= result.lower_bound < result.objective


def test_auto_bounds_a_hard_instance_by_a_relaxation():
    result = solve(groups(20, 5, 9, 200), time_limit=1, threads=1)
    assert result.objective / 4 < result.lower_bound < result.objective
    assert "the bound is from group-et/lagrangian on a relaxation" in result.reason


def test_a_relaxation_that_rules_out_a_known_schedule_is_a_fault(monkeypatch):
    monkeypatch.setattr(Relaxation, "bound", lambda *_: 10**12)
    with pytest.raises(MethodFault, match="on a relaxation"):
        solve(groups(20, 5, 9, 200), time_limit=1, threads=1)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_cpsat_gives_the_same_optima_on_several_threads(problem):
    for instance, optimum in cases(problem)[:6]:
        result = solve(instance, "cpsat", threads=3)
        assert (result.status, result.objective) == ("optimal", optimum)


def test_a_time_limit_ends_a_dp():
    result = solve(groups(900, 30, 30, 10**7, proportional=True), "a2", time_limit=0.2)
    assert (result.status, result.schedule) == ("unknown", None)


def test_past_the_memory_limit_a_named_method_is_refused_and_auto_moves_on():
    instance = groups(2, 3, 10**6, 10**8, proportional=True)
    refused = solve(instance, "a2", memory_limit=1e6)
    assert refused.status == "unsupported"
    assert "needs about" in refused.reason
    assert solve(instance, memory_limit=1e6).objective == solve(instance, "exhaustive").objective


def test_a_heuristic_is_optimal_only_with_a_bound():
    assert solve(groups(2, 2, 5, 6), "heuristic").status == "feasible"
    assert solve(groups(1, 1, 5, 60), "heuristic").status == "optimal"


def test_values_past_64_bits_are_exact():
    jobs = [{"processing_time": 10**17 + p, "tardiness_weight": 10**17} for p in (1, 2)]
    result = solve(parse_instance({"problem": "release-et", "due_date": 0, "jobs": jobs}))
    assert (result.status, result.objective) == ("optimal", 10**17 * (3 * 10**17 + 4))


@pytest.mark.parametrize(
    "corrupt",
    [
        lambda a: structs.replace(a, value=a.value - 1),
        lambda a: Answer.optimal(Schedule(a.schedule.rows[1:]), a.value),
    ],
)
def test_an_answer_that_fails_the_evaluator_never_reaches_the_user(corrupt, monkeypatch):
    honest = Method.run
    monkeypatch.setattr(Method, "run", lambda *arguments: corrupt(honest(*arguments)))
    with pytest.raises(MethodFault):
        solve(groups(2, 2, 5, 60, proportional=True), "a1")
