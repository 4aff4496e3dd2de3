from decimal import Decimal

import pytest
from msgspec import structs

from crosscheck.certificates import agreement, proofs
from crosscheck.certificates import certify as certifying
from crosscheck.certificates.certify import certify
from crosscheck.certificates.verify import verify
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.json_text import dumps, loads
from crosscheck.formats.schedules import parse_schedule
from crosscheck.problems.common_due_date import DOMAINS
from sched_problems import CheckedAnswer
from sched_problems.fields import scaled
from sched_problems.release_et import Job, ReleaseET
from tests.support import cases, cost, drawn

STRADDLE = {"problem": "release-et", "due_date": 3, "jobs": [{"processing_time": 4}, {"processing_time": 1}]}
OVEN = {
    "problem": "batch-machine",
    "objective": "total-completion",
    "capacity": 2,
    "jobs": [{"processing_time": 1}, {"processing_time": 2}, {"processing_time": 5}],
}


def rows(*spans):
    return [{"job": job, "start": start, "end": end} for job, start, end in spans]


def certified(record, schedule=None):
    instance = parse_instance(record)
    return certify(*parse_schedule(instance, schedule)) if schedule else certify(instance)


def reopened(certification):
    verification = verify(loads(dumps(certification.certificate, indent=True), "file"))
    assert verification.accepted, verification.message
    return verification


@pytest.mark.parametrize("name", DOMAINS)
def test_the_lagrangian_domain_gets_proofs(name):
    for instance in drawn(DOMAINS[name], 60) + drawn(DOMAINS[name], 2, min_jobs=100, max_jobs=150):
        certification = certify(instance)
        assert certification.verdict == "optimal", (certification.message, instance)
        assert certification.certificate["evidence"]["bound"] == "lagrangian"
        assert reopened(certification).objective == certification.best.objective


@pytest.mark.parametrize(
    "problem", ["group-et", "release-et", "batch-delivery", "parallel-setup", "batch-machine"]
)
def test_every_problem_is_certified_at_its_known_optimum(problem):
    instance, optimum = min(cases(problem), key=lambda case: abs(case[0].job_count - 3))
    assert reopened(certify(instance)).objective == optimum


@pytest.mark.parametrize(("due_date", "length"), [(4, 1), (0, 1), (10**12, 1), (7, 60)])
def test_equal_jobs_with_release_dates_get_slot_prices(due_date, length):
    data = [(2, 3, 1), (2, 1, 4), (3, 2, 2), (9, 1, 3)]
    jobs = tuple(Job(str(number), 1, *job) for number, job in enumerate(data))
    instance = scaled(ReleaseET(due_date=due_date, jobs=jobs), time=length)
    certification = certify(instance)
    assert certification.certificate["evidence"]["bound"] == "slots"
    assert reopened(certification).objective == cost("release-et/exhaustive", instance)


def test_common_weights_and_long_jobs_get_positional_weights():
    jobs = [{"processing_time": time} for time in (10**10 + 1, 10**10, 7)]
    certification = certified({"problem": "release-et", "due_date": 10**12, "jobs": jobs})
    assert certification.certificate["evidence"]["bound"] == "positions"
    assert reopened(certification).objective == 10**10 + 7


def test_elsewhere_two_independent_methods_agree():
    certification = certified(OVEN)
    evidence = certification.certificate["evidence"]
    assert (certification.verdict, evidence["kind"]) == ("optimal", "agreement")
    assert len({method["name"] for method in evidence["methods"]}) == 2
    assert "ortools" in evidence["versions"]
    assert "Only the schedule and its cost were rechecked" in reopened(certification).message


def test_decimals_stay_exact():
    jobs = [{"processing_time": Decimal("0.4")}, {"processing_time": Decimal("0.1")}]
    weights = {"earliness_weight": Decimal("0.25"), "tardiness_weight": Decimal("0.25")}
    certification = certified({**STRADDLE, **weights, "due_date": Decimal("0.3"), "jobs": jobs})
    assert reopened(certification).objective == Decimal("0.075")
    assert "0.075" in certification.message


def test_an_optimal_schedule_of_the_user_is_the_one_certified():
    record = {**STRADDLE, "due_date": 20}
    own = rows(("1", Decimal("15.5"), Decimal("19.5")), ("2", Decimal("19.5"), Decimal("20.5")))
    certification = certified(record, own)
    assert certification.verdict == "optimal"
    assert certification.certificate["schedule"] == own
    assert reopened(certification).objective == 1


def test_a_suboptimal_schedule_is_shown_a_better_one():
    certification = certified(STRADDLE, rows(("2", 0, 1), ("1", 1, 5)))
    assert (certification.verdict, certification.cost, certification.best.objective) == ("suboptimal", 4, 3)
    assert "1 above the optimum of 3" in certification.message
    assert reopened(certification).objective == 3


def test_an_infeasible_schedule_is_told_the_job_and_the_rule():
    certification = certified(STRADDLE, rows(("1", 0, 4), ("2", 3, 4)))
    assert (certification.verdict, certification.cost) == ("infeasible schedule", None)
    assert "job '2' starts at 3, before job '1' ends at 4" in certification.message


def test_an_infeasible_instance_has_no_certificate():
    certification = certified({**OVEN, "deadline": 4})
    assert (certification.verdict, certification.certificate) == ("infeasible instance", None)


def test_one_method_alone_is_no_agreement(monkeypatch):
    monkeypatch.setattr(
        agreement, "solve", lambda _, name, time_limit: CheckedAnswer(status="unknown", method=name)
    )
    certification = certified(OVEN)
    assert (certification.verdict, certification.certificate) == ("undecided", None)
    assert "no independent method confirmed" in certification.message


def test_methods_that_share_an_engine_or_a_lemma_are_no_pair():
    def pair(*names):
        return agreement.independent_pair([CheckedAnswer(status="optimal", method=name) for name in names])

    assert pair("group-et/cpsat", "group-et/mip")
    assert pair("group-et/a1", "group-et/exhaustive")
    assert not pair("group-et/cpsat", "group-et/cpsat")
    assert not pair("group-et/a1", "group-et/a3")


@pytest.mark.parametrize("error", [-1, 1])
def test_two_different_optima_are_a_disagreement(monkeypatch, error):
    def wrong(instance, name, time_limit):
        result = certifying.solve(instance, name, time_limit=time_limit)
        return structs.replace(
            result, objective=result.objective + error, lower_bound=result.objective + error
        )

    monkeypatch.setattr(agreement, "solve", wrong)
    certification = certified(OVEN)
    assert (certification.verdict, certification.certificate) == ("disagreement", None)


def test_a_proof_that_fails_its_own_check_is_not_handed_out(monkeypatch):
    def truncated(instance, time_limit):
        result, proof = proofs.lagrangian_proof(instance, time_limit)
        return result, {**proof, "tree": proof["tree"][:-1]}

    monkeypatch.setattr(certifying, "lagrangian_proof", truncated)
    certification = certified(STRADDLE)
    assert (certification.verdict, certification.certificate) == ("disagreement", None)
