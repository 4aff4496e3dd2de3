import tempfile
import time
from itertools import product
from random import Random

import pulp
import pytest

from crosscheck.registry import method_named
from models import cpsat_adapter, mip_adapter, mip_highs, mip_solvers, progress
from models.batch_machine import cpsat as oven_cpsat
from models.batch_machine import mip as oven_mip
from models.timing import Prefix
from sched_problems import PROBLEMS, Options, Schedule, Unsupported, batch_machine, evaluate
from sched_problems.fields import scaled
from sched_problems.release_et import Job
from sched_problems.weights import deviation_cost
from tests.models.instances import varied
from tests.support import cost

NOTHING = Schedule(())


def mip_with(objective):
    mip = mip_adapter.Formulation()
    first, second, unused = mip.binary("first"), mip.binary("second"), mip.integer("unused", 2, 5)
    mip.require(first + second == 1)
    mip.minimise(objective(first, second))
    mip.read = lambda value: Schedule((value(first), value(second), value(unused)))
    return mip


@pytest.mark.parametrize(
    ("objective", "value"), [(lambda a, b: 0, 0), (lambda a, b: 7, 7), (lambda a, b: 3 * a + 5 * b - 9, -6)]
)
def test_constants_and_unused_variables_survive(objective, value):
    answer = mip_with(objective).solve(Options())
    assert (answer.status, answer.value, answer.lower_bound) == ("optimal", value, value)
    assert answer.schedule.rows[2] == 2


def test_an_exported_model_keeps_its_constant(tmp_path):
    import highspy

    mip_with(lambda a, b: 3 * a + 5 * b + 9).write(str(tmp_path / "model.mps"), "mps")
    highs = highspy.Highs()
    highs.readModel(str(tmp_path / "model.mps"))
    highs.run()
    assert highs.getObjectiveValue() == 12


def test_no_optimum_is_claimed_where_floats_cannot_separate_integers():
    answer = mip_with(lambda a, b: 10**12 * a + (10**12 + 1) * b).solve(Options())
    assert answer.status == "feasible"
    assert answer.lower_bound < 10**12


def test_a_constraint_that_reduces_to_false_is_kept():
    mip = mip_with(lambda a, b: a)
    mip.require(False)
    assert mip.solve(Options()).status == "infeasible"


def test_a_time_limit_is_not_optimality():
    """A market split problem: finding a solution is trivial, and proving the optimum takes hours."""
    random, mip = Random(0), mip_adapter.Formulation()
    chosen, misses = [mip.binary(f"x{j}") for j in range(60)], []
    for row in range(7):
        sizes = [random.randint(0, 99) for _ in chosen]
        misses.append(mip.integer(f"miss{row}", 0, 10**4))
        mip.require(mip_adapter.total(s * x for s, x in zip(sizes, chosen)) + misses[-1] == sum(sizes) // 2)
    mip.minimise(mip_adapter.total(misses))
    for variable in chosen:
        mip.suggest(variable, 0)
    mip.read = lambda value: NOTHING
    assert mip.solve(Options(time_limit=0.3)).status == "feasible"


def test_other_solvers_are_used_or_refused_by_name():
    mip = mip_with(lambda a, b: 3 * a + 5 * b + 9)
    if {"PULP_CBC_CMD", "COIN_CMD"} & set(pulp.listSolvers(onlyAvailable=True)):
        assert mip.solve(Options(mip_solver="cbc")).value == 12
    with pytest.raises(Unsupported, match="no solver 'nonesuch'"):
        mip.solve(Options(mip_solver="nonesuch"))


def test_cpsat_is_exact_past_floats_and_refuses_overflow():
    def solved(weight):
        cp = cpsat_adapter.Formulation()
        number = cp.model.new_int_var(1, 4, "number")
        cp.minimise(weight * number + 1)
        cp.read = lambda value: NOTHING
        return cp.solve(Options())

    assert solved(2**55 + 1).value == 2**55 + 2
    with pytest.raises(Unsupported, match="refuses"):
        solved(2**62)


@pytest.mark.parametrize("seed", range(60))
def test_timing_matches_trying_every_idle_time(seed):
    random = Random(seed)
    jobs = [Job("", *(random.randint(0, top) for top in (3, 5, 4, 4))) for _ in range(3)]
    due_date, prefix, costs = random.randint(0, 8), Prefix(), {}
    for job in jobs:
        prefix = prefix.then(job, job.processing_time, job.release_date + job.processing_time, due_date)
    for ends in product(range(18), repeat=3):
        if all(
            end - j.processing_time >= max(free, j.release_date)
            for j, end, free in zip(jobs, ends, (0, *ends))
        ):
            costs[ends] = sum(deviation_cost(job, end, due_date) for job, end in zip(jobs, ends))
    assert prefix.cost == min(costs.values()) == costs[tuple(prefix.ends())]


def hard_oven():
    """Its optimum is negative, so a bound of 0 from a solver that never began would be false."""
    random = Random(0)
    jobs = tuple(batch_machine.Job(str(j), random.randint(1, 9), 500 + j, size=1 + j % 3) for j in range(9))
    return batch_machine.BatchMachine(objective="max-lateness", capacity=4, jobs=jobs)


@pytest.mark.parametrize("name", ["cpsat", "mip"])
def test_no_model_is_built_with_no_time_left(name):
    answer = method_named(f"batch-machine/{name}").run(None, Options(time_limit=0))
    assert (answer.status, answer.lower_bound) == ("unknown", None)


@pytest.mark.parametrize("module", [oven_cpsat, oven_mip])
def test_a_bound_at_a_limit_is_true(module):
    instance = hard_oven()
    optimum = cost("batch-machine/subsets", instance)
    for limit in 1e-9, 1e-4, 0.003, 0.03, 0.2:
        bound = module.formulate(instance).solve(Options(time_limit=limit)).lower_bound
        assert bound is None or bound <= optimum


@pytest.mark.parametrize("name", ["cpsat", "mip"])
@pytest.mark.parametrize("problem", PROBLEMS)
def test_what_is_reported_on_the_way_is_true(problem, name, monkeypatch):
    monkeypatch.setattr(progress, "PAUSE", 0)
    heard = []
    for instance in varied(problem, 6, (4, 4), (4,)):
        start, reports = method_named(f"{problem}/subsets").run(scaled(instance, weight=0)).schedule, []
        answer = method_named(f"{problem}/{name}").run(
            instance, Options(progress=reports.append, start=start)
        )
        assert answer.value == cost(f"{problem}/subsets", instance)
        for report in reports if answer.schedule else ():
            assert report.lower_bound is None or report.lower_bound <= answer.value
            assert report.schedule is None or evaluate(instance, report.schedule) >= answer.value
        heard += reports
    assert heard


def test_handing_the_model_over_counts_against_the_limit(monkeypatch):
    now, hand_over = [0.0], mip_highs.Highs.buildSolverModel

    def slowly(*arguments, **options):
        now[0] += 10
        return hand_over(*arguments, **options)

    monkeypatch.setattr(mip_highs.Highs, "buildSolverModel", slowly)
    monkeypatch.setattr(time, "monotonic", lambda: now[0])
    assert mip_with(lambda a, b: a).solve(Options(time_limit=9)).status == "unknown"
    mip = mip_with(lambda a, b: a)
    assert mip.solve(Options(time_limit=100)).status == "optimal"
    assert mip.problem.solverModel.getOptions().time_limit < 90


@pytest.mark.skipif("cbc" not in mip_solvers.installed(), reason="PuLP 4 has no CBC of its own")
def test_cbc_works_in_a_folder_with_a_space_and_leaves_nothing(tmp_path, monkeypatch):
    (folder := tmp_path / "my files").mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", None)
    assert mip_with(lambda a, b: 3 * a + 5 * b).solve(Options(mip_solver="cbc")).value == 3
    assert not list(folder.iterdir())
