"""Problems that users state: the shipped examples, their other shapes, and their mistakes."""

import itertools
import shlex
import sys

import pytest
from hypothesis import strategies

import crosscheck
from tests import support

FOLDER = support.EXAMPLES / "own_problems"
TIMES = {"p": range(1, 30)}


def check(algorithm, problem, **options):
    (found,) = crosscheck.check(
        algorithm, problem, workers=1, **{"examples": 30, "max_jobs": 5} | options
    ).checks
    return found


def total_completion(instance, order):
    return sum(itertools.accumulate(instance["jobs"][position]["p"] for position in order))


def shortest_first(instance):
    return sorted(instance["jobs"], key=lambda job: job["p"])


@pytest.mark.parametrize(
    ("file", "right", "wrong", "most_jobs"),
    [
        ("flow_shop", "johnson", "johnson_by_first_times", 2),
        ("precedence", "lawler", "lawler_from_the_front", 4),
        ("setups", "held_karp", "one_order_for_each_set", 4),
        ("unrelated_machines", "by_loads", "by_sorted_loads", 4),
    ],
)
def test_each_example_tells_right_from_wrong(file, right, wrong, most_jobs, tmp_path):
    source = FOLDER / f"{file}.py"
    (found,) = check(
        f"{source}:{wrong}", f"{source}:problem", examples=500, max_jobs=7, out=tmp_path
    ).discrepancies
    assert (found.verdict, found.jobs <= most_jobs) == ("suboptimal", True), found
    assert "suboptimal" in support.crosscheck(*shlex.split(found.command)[1:], expect=1).stdout
    assert check(f"{source}:{right}", f"{source}:problem").verdict == "agreed"


def test_a_wrong_model_is_blamed_and_not_the_algorithm():
    def too_low(instance):
        return (
            total_completion(instance, range(len(instance["jobs"]))) - 1
            if len(instance["jobs"]) > 2
            else "skipped"
        )

    problem = crosscheck.Problem("1||sum Cj", job=TIMES, cost=total_completion, references=[too_low])
    (found,) = check(shortest_first, problem).discrepancies
    assert (found.verdict, found.jobs, found.detail.startswith("too_low")) == ("reference at fault", 3, True)


def test_a_reference_that_has_agreed_judges_beyond_enumeration():
    def by_rule(instance):
        return sum(itertools.accumulate(sorted(job["p"] for job in instance["jobs"])))

    def wrong_past_nine(instance):
        return shortest_first(instance)[:: 1 if len(instance["jobs"]) < 10 else -1]

    problem = crosscheck.Problem("1||sum Cj", job=TIMES, cost=total_completion, references=[by_rule])
    found = check(wrong_past_nine, problem, examples=300, max_jobs=None)
    assert found.most_jobs_by_reference["exhaustive search"] <= 8 < found.most_jobs_by_reference["by_rule"]
    assert [(each.verdict, each.jobs) for each in found.discrepancies] == [("suboptimal", 10)]


def test_maximising_over_an_enumeration_of_their_own_with_a_ratio():
    def subsets(instance):
        jobs = range(len(instance["jobs"]))
        return (chosen for size in range(len(jobs) + 1) for chosen in itertools.combinations(jobs, size))

    def value(instance, chosen):
        jobs = [instance["jobs"][position] for position in chosen]
        return sum(job["w"] / 3 for job in jobs) if sum(job["p"] for job in jobs) <= instance["d"] else None

    def best(instance):
        return max(value(instance, chosen) or 0 for chosen in subsets(instance)) * (1 + 1e-12)

    def one_job(instance):
        return max(
            ([position] for position in range(len(instance["jobs"]))), key=lambda one: value(instance, one)
        )

    job, fields = {"p": range(1, 9), "w": strategies.integers(1, 9)}, {"d": range(8, 30)}
    problem = crosscheck.Problem(
        "knapsack", job=job, fields=fields, cost=value, solutions=subsets, maximise=True
    )
    assert check(best, problem).verdict == "agreed"
    assert check(one_job, problem, ratio=8).gaps.worst_share > 0.4
    assert "less than the optimum over 2" in check(one_job, problem, ratio=2).discrepancies[0].detail


def test_a_sweep_of_batches_with_a_program_in_plain_text():
    def length(instance, batches):
        fits = all(len(batch) <= instance["b"] for batch in batches)
        return sum(max(instance["jobs"][job]["p"] for job in batch) for batch in batches) if fits else None

    problem = crosscheck.Problem(
        "oven", job=TIMES, fields={"b": [2]}, cost=length, solutions=crosscheck.batchings
    )
    source = "import sys; n, b, *p = map(int, sys.stdin.read().split()); print(sum(sorted(p)[::-b]))"
    command = shlex.join([sys.executable, "-S", "-c", source])
    found = check(None, problem, command=command, layout="n b / p", sweep=True, examples=None)
    assert (found.verdict, found.instances, found.sweep.complete) == ("agreed", 3 + 9 + 27, True)


def test_each_helper_lists_every_solution_once():
    instance = {"machines": 3, "jobs": [{}] * 4}
    for helper, count in ((crosscheck.orders, 24), (crosscheck.assignments, 81), (crosscheck.batchings, 75)):
        listed = list(map(repr, helper(instance)))
        assert len(listed) == len(set(listed)) == count


def raises(instance, order):
    return instance["jobs"][0]["q"]


def wavers(instance, order, calls=itertools.count()):  # noqa: B008
    return next(calls)


def meddles(instance, order):
    instance["jobs"][0]["p"] += 1
    return 0


@pytest.mark.parametrize(
    ("arguments", "options", "words"),
    [
        ({"cost": raises}, {}, r"cost raised KeyError: 'q' at \S*test_own_problems.py, line \d+"),
        ({"cost": wavers}, {}, "cost is not deterministic"),
        ({"cost": meddles}, {}, "cost changes its instance"),
        ({"cost": lambda instance, order: "1"}, {}, "not a number or None"),
        ({"job": {"p": range(0)}}, {}, r"job\['p'\] cannot be drawn"),
        ({"job": {"p": int}}, {}, r"job\['p'\] cannot be drawn"),
        ({"job": {"p": strategies.integers(5, 1)}}, {}, "cannot be drawn"),
        ({"solutions": lambda instance: itertools.repeat([0])}, {}, "too large to finish"),
        ({}, {"ranges": {"jobs": 12}, "max_jobs": None}, "too large to finish"),
    ],
)
def test_a_mistake_is_told_with_their_file_and_line(arguments, options, words):
    with pytest.raises(crosscheck.InputError, match=rf"test_own_problems.py, line \d+: .*{words}"):
        check(
            shortest_first,
            crosscheck.Problem("mine", **{"job": TIMES, "cost": total_completion} | arguments),
            **options,
        )


@pytest.mark.parametrize(
    ("cost", "answer", "words"),
    [
        (lambda instance, order: None, lambda instance: "infeasible", "were infeasible"),
        (lambda instance, order: 7, lambda instance: 7, "the same optimum"),
        (lambda instance, order: len(order), shortest_first, "all the solutions had one cost"),
    ],
)
def test_a_problem_that_cannot_tell_right_from_wrong_is_inconclusive(cost, answer, words):
    found = check(answer, crosscheck.Problem("mine", job=TIMES, cost=cost))
    assert (found.verdict, words in found.notes[0]) == ("inconclusive", True)


def test_shrinking_keeps_every_field_and_the_exception():
    def fails_at_three(instance):
        assert instance["setup"] < 9
        return shortest_first(instance) if len(instance["jobs"]) < 3 else int("three")

    problem = crosscheck.Problem("mine", job=TIMES, fields={"setup": range(5)}, cost=total_completion)
    (found,) = check(fails_at_three, problem).discrepancies
    assert ("ValueError" in found.detail, found.table.top, found.jobs) == (True, {"setup": 0}, 3)


def test_a_solution_that_looks_like_an_objective_and_an_order():
    def with_a_break(instance):
        return (
            (at, order) for at in {0, 1} for order in itertools.permutations(range(len(instance["jobs"])))
        )

    def cost(instance, solution):
        return total_completion(instance, solution[1]) * 1e-9 + solution[0]

    problem = crosscheck.Problem("mine", job=TIMES, cost=cost, solutions=with_a_break)
    assert check(lambda instance: (0, shortest_first(instance)), problem).verdict == "agreed"
    assert check(lambda instance: 0, problem).verdict == "discrepancy"
