"""Section 2's closed forms for n identical jobs with no setups."""

from fractions import Fraction
from functools import partial
from math import ceil, floor

from crosscheck.audit.claim import Claim, Control, Refutation
from crosscheck.audit.group_et import faults
from crosscheck.audit.group_et.enumeration import as_listed
from crosscheck.audit.group_et.inputs import common
from crosscheck.audit.truth import (
    against_optimum,
    formula_gives,
)
from crosscheck.generation.draw import Draw
from sched_problems.group_et import Group, GroupET, Job


def identical(draw: Draw, *, restricted: bool) -> GroupET:
    """Two groups, as the paper requires, though without setups they play no part."""
    count, time, weights = draw.integer(2, 6), draw.integer(1, 6), common(draw)(0)
    jobs = tuple(Job(str(number), time, *weights) for number in range(1, count + 1))
    due_date = draw.integer(0, count * time - 1) if restricted else count * time + draw.integer(0, 3)
    return GroupET(due_date=due_date, groups=(Group(id="G1", jobs=jobs[:-1]), Group(id="G2", jobs=jobs[-1:])))


def _data(instance: GroupET) -> tuple[int, int, int, int]:
    job = instance.jobs[0]
    return instance.job_count, job.processing_time, job.earliness_weight, job.tardiness_weight


def _wet(instance: GroupET, x: int) -> int:
    n, p, alpha, beta = _data(instance)
    return p * ((alpha + beta) * x * x - (alpha + beta + 2 * beta * n) * x + beta * (n * n + n)) // 2


def _best_count(instance: GroupET) -> tuple[int, int]:
    """WET(x*), and the start of its schedule."""
    n, p, alpha, beta = _data(instance)
    real = Fraction(n * beta, alpha + beta) + Fraction(1, 2)
    return min((_wet(instance, x), instance.due_date - x * p) for x in (floor(real), min(n, ceil(real))))


def _from_zero(instance: GroupET) -> int:
    n, p, alpha, beta = _data(instance)
    k, delta = divmod(instance.due_date, p)
    earliness = delta * k + p * k * (k - 1) // 2
    return alpha * earliness + beta * ((p - delta) * (n - k) + p * (n - k) * (n - k - 1) // 2)


def unrestricted_formula(instance: GroupET) -> Refutation | None:
    value, start = _best_count(instance)
    return against_optimum(instance, value, as_listed(instance, start).schedule())


def from_zero_formula(instance: GroupET) -> Refutation | None:
    plan = as_listed(instance, 0)
    return formula_gives(instance, _from_zero(instance), plan.cost(instance.due_date), plan.schedule())


def restricted_formula(instance: GroupET, *, must_fit: bool) -> Refutation | None:
    options = [_best_count(instance), (_from_zero(instance), 0)]
    value, start = min(option for option in options if option[1] >= 0 or not must_fit)
    note = "The printed value belongs to a schedule that starts before time zero." if start < 0 else ""
    return against_optimum(instance, value, as_listed(instance, start).schedule(), note)


_claim = partial(
    Claim, source="Section 2, identical jobs", domain=partial(identical, restricted=True), examples=100
)
_RESTRICTED = (
    "With a restricted due date the optimum is the smaller of WET(x*), the unrestricted optimum, and "
    "WET(k, delta), the cost of starting at time zero."
)

CLAIMS = (
    _claim(
        name="group-et/identical-unrestricted",
        statement="With an unrestricted due date the optimum is WET(x) for x early jobs, where x is "
        "n beta / (alpha + beta) + 1/2 rounded down, or rounded up but at most n.",
        domain=partial(identical, restricted=False),
        test=unrestricted_formula,
    ),
    _claim(
        name="group-et/identical-from-zero",
        statement="If d = k p + delta, the schedule that starts at time zero costs WET(k, delta).",
        test=from_zero_formula,
    ),
    _claim(
        name="group-et/identical-restricted",
        statement=_RESTRICTED,
        reading="For x early jobs, WET(x) = p (alpha x (x - 1) + beta (n - x) (n - x + 1)) / 2, and x* "
        "minimises it. The paper puts no condition on x*, and assumes here that the setups are zero.",
        test=partial(restricted_formula, must_fit=False),
        fault=faults.EARLY_JOBS_MUST_FIT,
    ),
    _claim(
        name="group-et/identical-restricted-if-it-fits",
        statement=_RESTRICTED,
        reading="WET(x*) counts only if x* jobs fit before the due date.",
        test=partial(restricted_formula, must_fit=True),
        amends="group-et/identical-restricted",
        control=Control(
            "It always counts.",
            partial(restricted_formula, must_fit=False),
        ),
    ),
)
