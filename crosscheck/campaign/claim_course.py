"""Auditing a claim as a task of the campaign."""

from typing import Any

from msgspec import structs

from crosscheck.audit.claim import Claim, Refutation
from crosscheck.audit.papers import PAPERS, claim_named
from crosscheck.audit.search import audit
from crosscheck.campaign.task import Course, Steps, Task
from crosscheck.findings.claims import ClaimReport, ControlReport, Counterexample
from crosscheck.findings.outcome import Witness
from crosscheck.formats.instances import instance_record
from crosscheck.formats.results import schedule_records
from sched_problems import InfeasibleSchedule, IntegerInstance, Schedule, evaluate


class ClaimCourse(Course):
    """Its `report` is inconclusive until the task is done."""

    def __init__(self, claim: Claim, seed: int) -> None:
        super().__init__()
        self.claim, self.seed = claim, seed
        self.report = untested(claim)

    def steps(self) -> Steps:
        task = Task(f"claim {self.claim.name}", audit_named, (self.claim.name, self.seed), ClaimReport)
        self.report = (yield task) or self.report


def untested(claim: Claim) -> ClaimReport:
    """The claim's words, with no finding."""
    names = ("name", "problem", "source", "statement", "reading", "recorded", "amends")
    return ClaimReport(
        **{name: getattr(claim, name) for name in names},
        paper=PAPERS[claim.problem].citation,
        repair=claim.fault.repair if claim.fault else "",
        verdict="inconclusive",
        doubt="the test did not finish",
        instances=0,
        counterexample=None,
    )


def audit_named(name: str, seed: int) -> ClaimReport:
    """Test the claim called `name` on inputs drawn from `seed`. Only a refutation is given a severity."""
    claim = claim_named(name)
    finding, report = audit(claim, seed), untested(claim)
    report.verdict, report.doubt = finding.verdict, finding.doubt
    report.instances, report.drawn = finding.applied, finding.drawn
    if finding.refutation:
        report.counterexample = _counterexample(claim, finding.refutation)
        if fault := claim.fault:
            report.severity, report.fault = fault.severity, fault.title
            report.cause, report.consequence = fault.cause, fault.consequence
    elif claim.control:
        report.control = ControlReport(claim.control.statement, finding.control_refuted)
    return report


def _counterexample(claim: Claim, refutation: Refutation) -> Counterexample:
    sides = (
        (refutation.printed_caption or claim.label, refutation.printed_schedule),
        (refutation.true_caption, refutation.true_schedule),
    )
    return Counterexample(
        instance=instance_record(refutation.instance),
        printed=refutation.printed,
        true=refutation.true,
        note=refutation.note,
        answers=tuple(_witness(caption, refutation.instance, shown) for caption, shown in sides if shown),
        printed_label=claim.label,
        setting=PAPERS[claim.problem].setting,
    )


def _witness(caption: str, instance: IntegerInstance, schedule: Schedule[Any]) -> Witness:
    """The schedule with the evaluator's cost, or its reason for refusing it."""
    if schedule.due_date is not None:
        instance = structs.replace(instance, due_date=schedule.due_date)
    rows = schedule_records(instance, schedule)
    try:
        return Witness(caption, "feasible", evaluate(instance, schedule), rows, schedule.due_date)
    except InfeasibleSchedule as refusal:
        return Witness(caption, "infeasible", None, rows, schedule.due_date, str(refusal))
