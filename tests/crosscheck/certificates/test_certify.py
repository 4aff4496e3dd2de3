from decimal import Decimal
from random import Random

import pytest

from crosscheck.certificates import agreement, inquiry, proofs
from crosscheck.certificates.certify import certify
from crosscheck.certificates.verify import verify
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.json_text import dumps, loads
from crosscheck.formats.schedules import parse_schedule
from crosscheck.problems.common_due_date import DOMAINS
from sched_problems import PROBLEMS, CheckedAnswer
from sched_problems.fields import scaled
from sched_problems.release_et import Job, ReleaseET
from tests.crosscheck.certificates.variants import OVEN, variant
from tests.support import cases, cost, drawn

STRADDLE = {"problem": "release-et", "due_date": 3, "jobs": [{"processing_time": 4}, {"processing_time": 1}]}


def rows(*spans):
    return [{"job": job, "start": start, "end": end} for job, start, end in spans]


def oven_rows(*batches):
    return [
        {"job": str(job), "machine": 1, "batch": batch, "start": start, "end": end}
        for job, (batch, start, end) in enumerate(batches, 1)
    ]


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


@pytest.mark.parametrize("problem", PROBLEMS)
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


def test_an_infeasible_instance_has_a_proof():
    certification = certified({**OVEN, "capacity": 1, "deadline": 7})
    assert (certification.verdict, certification.kind) == ("infeasible instance", "proof")
    assert (certification.certificate["schedule"], certification.certificate["objective"]) == (None, None)
    assert reopened(certification).message.startswith("Proof: the instance is infeasible")


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("largest", [3, 100, 10**9])
def test_eight_jobs_get_a_proof(problem, largest):
    for seed in range(3):
        certification = certify(variant(problem, f"eight/{largest}/{seed}", 8, largest))
        assert certification.kind == "proof", certification.message
        assert "by a proof" in certification.message
        assert reopened(certification).objective == certification.best.objective


def test_weights_near_a_trillion_get_a_proof():
    random = Random(0)
    jobs = [
        {"processing_time": random.randint(1, 20), "weight": 10**12 + index, "release_date": 5 * index}
        for index in range(14)
    ]
    assert (
        certified({**OVEN, "objective": "weighted-completion", "capacity": 1, "jobs": jobs}).kind == "proof"
    )


def test_jobs_that_never_wait_need_no_search_at_any_size():
    jobs = [{"processing_time": 1 + index % 7, "due_date": 10**4} for index in range(400)]
    certification = certified({**OVEN, "objective": "tardy-jobs", "capacity": 1, "jobs": jobs})
    assert certification.certificate["evidence"]["bound"] == "unhindered"
    assert reopened(certification).objective == 0


def test_own_due_dates_get_no_proof_that_assumes_a_common_one():
    jobs = [{"processing_time": 1, "due_date": date} for date in (1, 1, 9, 9)]
    certification = certified({"problem": "release-et", "due_date": 5, "jobs": jobs})
    assert (certification.certificate["evidence"]["bound"], certification.best.objective) == ("search", 2)
    for proof in {"bound": "positions"}, {"bound": "slots", "prices": []}:
        forged = {**certification.certificate, "evidence": {"kind": "proof", **proof}}
        assert "does not cover" in verify(forged).message


@pytest.mark.parametrize("problem", PROBLEMS)
def test_rows_may_come_in_any_order(problem):
    for seed in range(6):
        instance = variant(problem, seed)
        certificate = certify(instance).certificate
        if certificate["schedule"]:
            Random(seed).shuffle(certificate["schedule"])
            assert verify(certificate).accepted
            assert certify(*parse_schedule(instance, certificate)).verdict == "optimal"


def test_the_users_schedule_is_proved_where_the_methods_found_none(monkeypatch):
    monkeypatch.setattr(inquiry, "solve", lambda *_, **__: CheckedAnswer(status="unknown", method="auto"))
    certification = certified(OVEN, oven_rows((1, 0, 2), (1, 0, 2), (2, 2, 7)))
    assert (certification.verdict, certification.kind, certification.best.status) == (
        "optimal",
        "proof",
        "optimal",
    )


@pytest.mark.parametrize("status", ["optimal", "infeasible"])
def test_a_solver_that_gives_a_false_answer_is_contradicted(monkeypatch, status):
    instance, worse = parse_schedule(parse_instance(OVEN), oven_rows((1, 0, 1), (2, 1, 3), (3, 3, 8)))
    found = {"schedule": worse, "objective": 12, "lower_bound": 12} if status == "optimal" else {}
    answer = CheckedAnswer(status=status, method="batch-machine/mip", proved_by="batch-machine/mip", **found)
    for module in inquiry, agreement:
        monkeypatch.setattr(module, "solve", lambda *_, **__: answer)
    certification = certify(instance)
    assert (certification.verdict, certification.certificate) == ("disagreement", None)


def test_finding_nothing_is_no_infeasibility(monkeypatch):
    for module in inquiry, agreement:
        monkeypatch.setattr(module, "solve", lambda *_, **__: CheckedAnswer(status="unknown", method="auto"))
    assert certified(OVEN).verdict == "undecided"
    assert certified(OVEN, oven_rows((1, 0, 1), (2, 1, 3), (3, 3, 8))).verdict == "undecided"


def test_a_proof_that_fails_its_own_check_is_not_handed_out(monkeypatch):
    lagrangian_proof = proofs.lagrangian_proof

    def truncated(instance, time_limit):
        result, proof = lagrangian_proof(instance, time_limit)
        return result, {**proof, "tree": proof["tree"][:-1]}

    monkeypatch.setattr(proofs, "lagrangian_proof", truncated)
    certification = certified(STRADDLE)
    assert (certification.verdict, certification.certificate) == ("disagreement", None)
