from random import Random

import pytest
from msgspec import structs

from crosscheck.errors import InputError, MethodFault
from crosscheck.formats.instances import parse_instance
from crosscheck.running.attempt import Attempt
from crosscheck.running.supervised import attempt_here
from crosscheck.solving import dispatch, solve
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


def ovens(count, **changes):
    random = Random(0)
    jobs = [{"processing_time": random.randint(1, 100), "size": random.randint(1, 10)} for _ in range(count)]
    machine = {"objective": "total-completion", "capacity": 10, "machines": 2} | changes
    return parse_instance({"problem": "batch-machine", **machine, "jobs": jobs})


@pytest.mark.parametrize("method", ["cpsat", "mip"])
def test_a_time_limit_gives_a_schedule_and_an_honest_bound(method):
    instance = groups(6, 5, 9, 60)
    result = solve(instance, method, time_limit=0.5, threads=1)
    assert (result.status, result.proved_by) == ("feasible", None)
    assert 0 <= result.lower_bound <= solve(instance).objective <= result.objective


def test_the_gap_is_watched_and_only_closes():
    instance, seen = ovens(16, objective="makespan", machines=1), []
    result = solve(instance, watch=lambda *gap: seen.append(gap))
    bounds, costs = [bound for bound, _ in seen], [cost for _, cost in seen if cost is not None]
    assert bounds == sorted(bounds)
    assert costs == sorted(costs, reverse=True)
    assert instance.simple_bound() <= bounds[0] < bounds[-1] == result.objective == costs[-1] < costs[0]


def test_a_tiny_limit_on_many_jobs_gives_a_schedule_and_starts_no_model(monkeypatch):
    monkeypatch.setattr(dispatch, "attempt", lambda method, *run, grace: only_native(method, *run))
    instance = ovens(5000)
    result = solve(instance, time_limit=0.001)
    assert result.status == "feasible"
    assert result.objective / 3 < instance.simple_bound() <= result.lower_bound


def only_native(method, *run):
    assert method.engine == "native"
    return attempt_here(method, *run)


def test_what_a_method_reported_outlives_it(monkeypatch):
    instance = ovens(9)
    best = solve(instance, "subsets")

    def overstay(method, instance, options, note, grace):
        options.report(best.objective - 1, best.schedule)
        options.report(1)
        return Attempt(method=method.name, timed_out=True, seconds=options.time_limit + grace)

    monkeypatch.setattr(dispatch, "attempt", overstay)
    result = solve(instance, "mip", time_limit=5)
    assert (result.status, result.objective, result.lower_bound) == (
        "feasible",
        best.objective,
        best.objective - 1,
    )


def test_auto_never_answers_unsupported(monkeypatch):
    def refuse(method, *_, **__):
        return Attempt(method=method.name, status="unsupported", detail="too many states")

    monkeypatch.setattr(dispatch, "attempt", refuse)
    monkeypatch.setattr(dispatch, "attempt_here", refuse)
    monkeypatch.setattr(dispatch, "load", lambda method: None)
    assert solve(ovens(9)).status == "unknown"
    assert solve(ovens(9), "dp").status == "unsupported"


def test_a_relaxation_that_rules_out_a_known_schedule_is_a_fault(monkeypatch):
    monkeypatch.setattr(Relaxation, "bound", lambda *_: 10**12)
    with pytest.raises(MethodFault, match="on a relaxation"):
        solve(ovens(300), time_limit=2, threads=1)


@pytest.mark.parametrize("method", ["auto", "dp", "cpsat", "mip"])
def test_a_misspelt_mip_solver_is_bad_input_whatever_the_method(method):
    with pytest.raises(InputError, match="HiGHS"):
        solve(ovens(3), method, mip_solver="HiHGS")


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
    met = solve(groups(1, 1, 5, 60), "heuristic")
    assert (met.status, met.proved_by) == ("optimal", None)
    assert solve(groups(1, 1, 5, 60), "exhaustive").proved_by == "group-et/exhaustive"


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
