from itertools import product

import pytest
from msgspec import structs

from crosscheck.problems.release_et import strategies
from crosscheck.registry import method_named
from dp_solvers.release_et.min_due_date import min_due_date
from sched_problems import Unsupported, evaluate
from sched_problems.fields import scaled
from sched_problems.release_et import Job, ReleaseET
from tests.dp_solvers.release_et.instances import make
from tests.support import cost, drawn


def at(instance, due_date):
    return structs.replace(instance, due_date=due_date)


def assert_smallest(instance, reference):
    due_date, schedule, value = min_due_date(instance)
    assert type(due_date) is type(value) is int
    assert evaluate(at(instance, due_date), schedule) == value
    assert cost(reference, at(instance, due_date)) == value, instance
    assert cost(reference, at(instance, 10**6)) == value, instance
    assert due_date == 0 or cost(reference, at(instance, due_date - 1)) > value, instance


@pytest.mark.parametrize(
    ("instance", "due_date", "value"),
    [
        pytest.param(make([6, 8, 8, 9, 11], [1, 7, 9, 8, 6], (2, 1)), 25, 59, id="the paper's Table 2"),
        pytest.param(make([2, 4, 4], [7, 0, 0]), 8, 6, id="tied positions"),
        pytest.param(make([3, 1], [5, 0], (0, 1)), 8, 0, id="free earliness"),
        pytest.param(make([3, 1], [5, 0], (1, 0)), 0, 0, id="free tardiness"),
        pytest.param(make([3, 1], [5, 0], (0, 0)), 0, 0, id="no weights"),
        pytest.param(make([0, 0], [0, 4]), 4, 0, id="no lengths"),
        pytest.param(make([5], [2]), 7, 0, id="one job"),
    ],
)
def test_known_dates(instance, due_date, value):
    assert min_due_date(instance)[::2] == (due_date, value)


@pytest.mark.parametrize(("reference", "count"), [("exhaustive", 400), ("cpsat", 20), ("mip", 20)])
def test_the_references_agree_at_the_date_and_just_before(reference, count):
    for instance in drawn(strategies.common, count, max_jobs=5):
        assert_smallest(instance, f"release-et/{reference}")


@pytest.mark.parametrize("lengths", [(1, 2, 3, 4, 5), (1, 2, 2, 3, 3), (0, 0, 1, 1, 3)])
def test_a_chain_of_ties_with_every_choice_of_stragglers(lengths):
    for releases in product((0, 9), repeat=5):
        assert_smallest(make(lengths, releases), "release-et/exhaustive")


def test_times_too_large_for_one_sorting_key():
    for instance in drawn(strategies.common, 50):
        due_date, _, value = min_due_date(instance)
        assert min_due_date(scaled(instance, time=10**11))[::2] == (due_date * 10**11, value * 10**11)


def test_its_own_due_date_is_ignored():
    assert min_due_date(make([5], [2], due_date=10**30))[0] == 7


def test_refusals():
    with pytest.raises(Unsupported, match="different weights"):
        min_due_date(ReleaseET(due_date=0, jobs=(Job("a", 1), Job("b", 1, 0, 2))))
    with pytest.raises(Unsupported, match="overflow"):
        min_due_date(make([2**62], [0]))


def test_the_non_restrictive_method_starts_exactly_at_the_date():
    method = method_named("release-et/non-restrictive")
    for instance in drawn(strategies.common, 300, max_jobs=30):
        due_date, _, value = min_due_date(instance)
        assert cost(method.name, at(instance, due_date)) == value
        assert cost(method.name, at(instance, 10**12)) == value
        if due_date:
            assert "restrictive" in method.refusal(at(instance, due_date - 1))
            assert method.run(at(instance, due_date - 1)).status == "unsupported"


def test_refuses_due_dates_of_the_jobs_own():
    instance = make([1, 2], [0, 0], due_date=5)
    jobs = structs.replace(instance.jobs[0], due_date=1), instance.jobs[1]
    with pytest.raises(Unsupported, match="due dates of their own"):
        min_due_date(structs.replace(instance, jobs=jobs))
