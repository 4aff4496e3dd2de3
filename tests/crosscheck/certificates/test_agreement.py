"""An agreement names only independent exact methods that each proved the value."""

import pytest
from msgspec import structs

from crosscheck.certificates import agreement, inquiry
from crosscheck.certificates.certify import certify
from crosscheck.certificates.checker import witnesses
from crosscheck.certificates.verify import verify
from crosscheck.formats.instances import parse_instance
from crosscheck.registry import all_methods
from crosscheck.solving import solve
from sched_problems import CheckedAnswer
from tests.crosscheck.certificates.variants import OVEN


@pytest.fixture
def without_proofs(monkeypatch):
    monkeypatch.setattr(inquiry.Inquiry, "_proved", lambda *_: None)


def test_the_checker_knows_the_exact_methods_of_the_registry():
    methods = all_methods()
    for method in methods:
        assert witnesses.engine_of(method.name) == (method.engine if method.is_exact else None), method.name
        assert (method.name.partition("/")[2] in witnesses.REFERENCES) == (method.kind == "reference")
    listed = {
        f"{problem}/{short}"
        for problem, names in witnesses.ALGORITHMS.items()
        for short in (*names.split(), *witnesses.REFERENCES)
    }
    assert listed | set(witnesses.MODELS) <= {method.name for method in methods}


def test_methods_that_share_an_engine_or_a_lemma_are_no_pair():
    assert witnesses.are_independent("group-et/cpsat", "group-et/mip")
    assert witnesses.are_independent("group-et/a1", "group-et/exhaustive")
    assert not witnesses.are_independent("group-et/cpsat", "group-et/cpsat")
    assert not witnesses.are_independent("group-et/a1", "group-et/a3")
    assert not witnesses.are_independent("group-et/heuristic", "group-et/mip")
    assert not witnesses.are_independent("batch-machine/edd-leaders", "batch-machine/cpsat")


def test_beyond_the_checker_two_methods_agree():
    families = [{"setup_time": 3, "processing_time": 2, "job_count": 260}]
    record = {"problem": "parallel-setup", "machines": 1, "families": families}
    ruling = certify(parse_instance(record))
    assert (ruling.verdict, ruling.kind) == ("optimal", "agreement")
    assert "by agreement of parallel-setup/" in ruling.message
    assert "ortools" in ruling.certificate["evidence"]["versions"]
    assert verify(ruling.certificate).message.startswith("Agreement, not a proof")
    assert certify(parse_instance(record), needs_proof=True).verdict == "undecided"


def test_methods_may_agree_that_there_is_no_schedule(without_proofs):
    ruling = certify(parse_instance({**OVEN, "capacity": 1, "deadline": 7}))
    assert (ruling.verdict, ruling.kind) == ("infeasible instance", "agreement")
    assert "found no feasible schedule" in verify(ruling.certificate).message


def test_one_method_alone_is_no_agreement(without_proofs, monkeypatch):
    monkeypatch.setattr(
        agreement, "solve", lambda _, name, **__: CheckedAnswer(status="unknown", method=name)
    )
    ruling = certify(parse_instance(OVEN))
    assert (ruling.verdict, ruling.certificate) == ("undecided", None)
    assert "nothing independent confirmed" in ruling.message


def test_a_method_that_only_met_a_bound_is_no_witness(without_proofs, monkeypatch):
    instance = parse_instance(OVEN)
    unproved = structs.replace(solve(instance), proved_by=None)
    monkeypatch.setattr(agreement, "solve", lambda _, name, **__: structs.replace(unproved, method=name))
    assert certify(instance).verdict == "undecided"
    monkeypatch.setattr(inquiry, "solve", lambda *_, **__: unproved)
    assert "no method proved that value" in certify(instance).message


def test_floats_that_cannot_prove_a_value_are_no_witness():
    jobs = [{"processing_time": 1, "weight": 10**15 + index, "release_date": 2 * index} for index in range(5)]
    instance = parse_instance({**OVEN, "objective": "weighted-completion", "jobs": jobs})
    assert agreement.witnesses([solve(instance, "mip")]) == []


@pytest.mark.parametrize("error", [-1, 1])
def test_two_different_optima_are_a_disagreement(without_proofs, monkeypatch, error):
    def wrong(instance, name, time_limit):
        result = solve(instance, name, time_limit=time_limit)
        return structs.replace(
            result, objective=result.objective + error, lower_bound=result.objective + error
        )

    monkeypatch.setattr(agreement, "solve", wrong)
    ruling = certify(parse_instance(OVEN))
    assert (ruling.verdict, ruling.certificate) == ("disagreement", None)
