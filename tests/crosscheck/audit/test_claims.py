"""Every claim: its verdict, that the verdict could have been another, and that a charge is fair."""

import sys

import pytest
from msgspec import structs

from crosscheck.audit import truth
from crosscheck.audit.papers import CLAIMS, PAPERS
from crosscheck.audit.release_et.algorithms import algorithm_2_is_right
from crosscheck.audit.search import audit
from crosscheck.formats.instances import parse_instance
from sched_problems.release_et import Job, ReleaseET


def claims_that(condition):
    chosen = [claim for claim in CLAIMS.values() if condition(claim)]
    return pytest.mark.parametrize("claim", chosen, ids=lambda claim: claim.name)


def test_names_are_distinct_and_amendments_name_a_statement_that_needs_one():
    assert len(CLAIMS) == sum(len(paper.claims) for paper in PAPERS.values())
    for problem, paper in PAPERS.items():
        for claim in paper.claims:
            assert claim.problem == problem
            assert not claim.amends or (CLAIMS[claim.amends].recorded != "holds" and not claim.fault)


@claims_that(lambda claim: True)
def test_the_search_reaches_the_recorded_verdict(claim, audited):
    report = audited(claim.name)
    assert (report.verdict, report.doubt) == (claim.recorded, "")
    if claim.fault:
        assert report.counterexample.printed != report.counterexample.true
        assert report.severity == claim.fault.severity
    else:
        assert (report.counterexample, report.severity) == (None, None)
        assert report.drawn >= report.instances >= (1 if claim.examples == 1 else 25)
        assert not claim.control or report.control.refuted


@claims_that(lambda claim: claim.fault and claim.fault.severity == "result")
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_wrong_result_is_shown_inside_the_papers_assumptions(claim, seed):
    instance = audit(claim, seed).refutation.instance
    assert instance.due_date > 0
    assert all(
        min(job.processing_time, job.earliness_weight, job.tardiness_weight) > 0 for job in instance.jobs
    )
    assert instance.job_count <= (5 if claim.examples == 1 else 3)
    if claim.problem == "batch-delivery":
        assert instance.delivery_cost > 0
        assert instance.due_date < instance.length
    if claim.problem == "group-et":
        assert len(instance.groups) >= 2
    if claim.name == "group-et/a3-long-setup":
        setups = [group.setup_time for group in instance.groups]
        assert min(setups) > 0
        assert max(setups) > instance.due_date


@claims_that(lambda claim: claim.fault and claim.fault.severity in ("result", "proof"))
def test_a_grave_fault_has_two_schedules_and_the_true_one_is_optimal(claim, audited):
    found = audited(claim.name).counterexample
    printed, true = found.answers
    assert true.objective == truth.optimum(parse_instance(found.instance)).value
    assert printed.status == "infeasible" or printed.objective > true.objective


@claims_that(lambda claim: not claim.fault and not claim.control and claim.examples > 1)
def test_without_a_control_a_constant_answer_would_be_refuted(claim, monkeypatch):
    """Such a claim compares two figures on each input. The true one must vary."""
    compare, figures = truth.formula_gives, []

    def recording(instance, printed, true, *rest):
        figures.append(true)
        return compare(instance, printed, true, *rest)

    for name, module in list(sys.modules.items()):
        if name.startswith("crosscheck.audit") and hasattr(module, "formula_gives"):
            monkeypatch.setattr(module, "formula_gives", recording)
    assert audit(structs.replace(claim, examples=30)).verdict == "holds"
    assert len(figures) >= 30
    assert len(set(figures)) >= 3


@claims_that(lambda claim: not claim.fault and "Lemma" in claim.source and "Proof" not in claim.source)
def test_each_structural_lemma_has_a_control(claim):
    assert claim.control or claim.name == "parallel-setup/shortest-path"  # which is an algorithm


def test_a_mended_figure_is_not_called_printed(audited):
    found = audited("batch-delivery/algorithms-1a-and-1b").counterexample
    assert "mend" in found.printed_label
    assert found.note.startswith("As printed")
    assert found.note.split()[-1] != f"{found.true}."


def test_the_example_in_the_repair_of_algorithm_2():
    jobs = tuple(Job(str(j), *data) for j, data in enumerate([(2, 7), (4, 0), (4, 0)]))
    instance = ReleaseET(due_date=0, jobs=jobs)
    wrong = algorithm_2_is_right(instance, longest_first=True)
    assert (wrong.printed, wrong.true) == (9, 8)
    assert CLAIMS["release-et/algorithm-2-longest-first"].test(instance) is None
