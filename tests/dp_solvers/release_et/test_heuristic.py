from crosscheck.problems.arranging import arranged
from crosscheck.problems.release_et import strategies
from dp_solvers.release_et.timing import best_ends
from sched_problems import evaluate
from sched_problems.release_et import ending_at
from tests.dp_solvers.release_et.instances import make
from tests.support import cases, cost, drawn


def test_times_a_sequence_as_cheaply_as_the_references_do():
    for instance in drawn(strategies.general, 1000, max_jobs=9):
        value, ends = best_ends(instance, instance.jobs)
        assert value == evaluate(instance, ending_at(instance.jobs, ends))
        assert value == evaluate(
            instance, arranged(instance, [[[job] for job in range(instance.job_count)]])
        ), instance


def test_is_nearly_always_optimal_on_the_cases():
    missed = [
        instance
        for instance, optimum in cases("release-et")
        if cost("release-et/heuristic", instance) > optimum
    ]
    assert len(missed) <= 2


def test_numbers_beyond_64_bits():
    assert cost("release-et/heuristic", make([10**30, 10**30], [0, 0], due_date=10**40)) == 10**30


def test_stays_close_to_the_optimum_once_its_effort_runs_out():
    for instance in drawn(strategies.unit, 4, min_jobs=200, max_jobs=300):
        assert 100 * cost("release-et/heuristic", instance) <= 105 * cost("release-et/unit", instance)
