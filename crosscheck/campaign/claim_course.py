"""Auditing a claim as a task of the campaign."""

from crosscheck.audit.claim import Claim, Refutation
from crosscheck.audit.papers import claims_for
from crosscheck.audit.testing import audit
from crosscheck.campaign.task import Script, Steps, Task
from crosscheck.findings.claims import ClaimReport, Counterexample
from crosscheck.findings.outcome import Witness
from crosscheck.formats.instances import instance_record
from crosscheck.formats.results import schedule_records


class ClaimScript(Script):
    def __init__(self, claim: Claim, seed: int) -> None:
        super().__init__()
        self.claim, self.seed = claim, seed
        self.report = _report(claim)

    def steps(self) -> Steps:
        task = Task(f"claim {self.claim.name}", audit_named, (self.claim.name, self.seed), ClaimReport)
        self.report = (yield task) or self.report


def audit_named(name: str, seed: int) -> ClaimReport:
    claim = next(claim for claim in claims_for(name.partition("/")[0]) if claim.name == name)
    finding = audit(claim, seed)
    report = _report(claim)
    report.verdict, report.instances = finding.verdict, finding.inputs
    report.counterexample = _counterexample(finding.refutation) if finding.refutation else None
    return report


def _report(claim: Claim) -> ClaimReport:
    names = ("name", "problem", "source", "statement", "reading", "recorded", "repair")
    text = {name: getattr(claim, name) for name in names}
    return ClaimReport(**text, verdict="inconclusive", instances=0, counterexample=None)


def _counterexample(refutation: Refutation) -> Counterexample:
    instance = refutation.instance
    sides = (
        ("As printed", refutation.printed, refutation.printed_schedule),
        ("True", refutation.true, refutation.true_schedule),
    )
    return Counterexample(
        instance=instance_record(instance),
        printed=refutation.printed,
        true=refutation.true,
        note=refutation.note,
        answers=tuple(
            Witness(side, str(value), None, schedule_records(instance, schedule), schedule.due_date)
            for side, value, schedule in sides
            if schedule
        ),
    )
