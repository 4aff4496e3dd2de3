from fractions import Fraction

import pytest

from crosscheck.checking.judge import Promise, judge
from crosscheck.running.attempt import Attempt


def proved(name, cost):
    return Attempt(method=name, status="optimal", claimed=cost, cost=cost, lower_bound=cost)


def ours(status="optimal", **fields):
    return Attempt(method="ours", status=status, **fields)


TEN = [proved(name, 10) for name in "abc"]
NONE = [Attempt(method=name, status="infeasible") for name in "abc"]
SILENT = Attempt(method="c", timed_out=True)


@pytest.mark.parametrize(
    ("subject", "references", "verdict"),
    [
        (proved("ours", 10), TEN, "agreed"),
        (ours(claimed=10), TEN, "agreed"),
        (ours("infeasible"), NONE, "agreed"),
        (None, TEN, "agreed"),
        (proved("ours", 11), TEN, "suboptimal"),
        (proved("ours", 11), [TEN[0], SILENT], "suboptimal"),
        (ours("infeasible"), TEN, "suboptimal"),
        (ours(claimed=9), TEN, "misreported value"),
        (ours(claimed=9), NONE, "misreported value"),
        (ours(fault="infeasible schedule"), TEN, "infeasible schedule"),
        (ours(fault="crash"), TEN, "crash"),
        (proved("ours", 9), TEN, "reference at fault"),
        (proved("ours", 9), NONE, "reference at fault"),
        (None, [*TEN[:2], proved("c", 11)], "reference at fault"),
        (None, [*TEN[:2], Attempt(method="c", fault="misreported value")], "reference at fault"),
        (
            None,
            [*TEN[:2], Attempt(method="c", status="feasible", cost=12, lower_bound=11)],
            "reference at fault",
        ),
        (proved("ours", 10), [*TEN[:2], SILENT], "inconclusive"),
        (proved("ours", 10), [*TEN[:2], Attempt(method="c", fault="crash")], "inconclusive"),
        (proved("ours", 10), [], "inconclusive"),
        (ours(claimed=9), [Attempt(method="a", status="feasible", cost=10)], "inconclusive"),
        (ours("feasible", cost=10), TEN, "inconclusive"),
        (ours("unknown", timed_out=True), TEN, "inconclusive"),
    ],
)
def test_an_exact_algorithm(subject, references, verdict):
    assert judge(subject, references).verdict == verdict


@pytest.mark.parametrize(
    ("subject", "references", "verdict"),
    [
        (ours("feasible", cost=15), TEN, "agreed"),
        (ours("feasible", cost=16), TEN, "suboptimal"),
        (ours("optimal", cost=11), TEN, "suboptimal"),
        (ours("feasible", claimed=9), TEN, "misreported value"),
        (ours("feasible", cost=12, lower_bound=11), TEN, "misreported value"),
        (ours("unknown"), TEN, "inconclusive"),
        (ours("unknown"), NONE, "agreed"),
        (ours("unknown", timed_out=True), NONE, "inconclusive"),
    ],
)
def test_an_approximation(subject, references, verdict):
    assert judge(subject, references, Promise(exact=False, ratio=Fraction(3, 2))).verdict == verdict


def test_a_cheaper_schedule_blames_only_those_it_refutes():
    standings = judge(proved("ours", 9), [proved("a", 9), proved("b", 10), SILENT]).standings
    assert standings == {"a": "agreed", "b": "at fault", "c": "inconclusive"}


def bare(name, value):
    return Attempt(method=name, status="optimal", claimed=value)


@pytest.mark.parametrize(
    ("subject", "references", "promise", "verdict"),
    [
        (proved("ours", 10), [TEN[0], bare("model", 9)], Promise(), "reference at fault"),
        (ours("infeasible"), [NONE[0], bare("model", 9)], Promise(), "reference at fault"),
        (proved("ours", 10), [bare("model", 11)], Promise(), "reference at fault"),
        (proved("ours", 10), [bare("model", 9)], Promise(), "suboptimal"),
        (ours(claimed=10), [bare("model", 10), bare("other", 9)], Promise(), "reference at fault"),
        (None, TEN[:1], Promise(), "inconclusive"),
        (proved("ours", 9), TEN, Promise(maximise=True), "suboptimal"),
        (ours(claimed=11), TEN, Promise(maximise=True), "misreported value"),
        (ours("feasible", cost=5), TEN, Promise(False, Fraction(2), True), "agreed"),
        (ours("feasible", cost=4), TEN, Promise(False, Fraction(2), True), "suboptimal"),
        (ours("feasible", cost=-5), [proved("a", -10)], Promise(False, Fraction(3, 2)), "agreed"),
        (ours("feasible", cost=-4), [proved("a", -10)], Promise(False, Fraction(3, 2)), "suboptimal"),
    ],
)
def test_bare_references_maxima_and_negative_optima(subject, references, promise, verdict):
    assert judge(subject, references, promise).verdict == verdict
