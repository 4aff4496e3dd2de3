"""A whole campaign, from settings to a report."""

import contextlib
import datetime
import time
from collections.abc import Callable, Sequence

from msgspec import Struct

from crosscheck.audit.papers import claims_for
from crosscheck.campaign.check_course import CheckScript
from crosscheck.campaign.claim_course import ClaimScript
from crosscheck.campaign.journal import Journal
from crosscheck.campaign.scheduler import Scheduler
from crosscheck.campaign.workers import Workers
from crosscheck.findings.report import Report, Summary

AUDIT_SEED = 0
"""The audit is the same in every report; `crosscheck claims --seed` varies it."""


class Progress(Struct, frozen=True):
    finished: int
    total: int
    instances: int
    failed: int


class Interrupted(KeyboardInterrupt):
    """Ctrl-C, with the report of what was done before it."""

    def __init__(self, report: Report) -> None:
        self.report = report


def run_campaign(
    journal: Journal, workers: Workers | None, on_progress: Callable[[Progress], None] = lambda progress: None
) -> Report:
    """Do what the journal's settings ask and it does not yet hold. With no workers, only sum it up."""
    settings = journal.header.settings
    checks = [CheckScript(check, settings.seed) for check in settings.checks()]
    audited = dict.fromkeys(script.check.problem for script in checks) if settings.audits_claims() else {}
    claims = [ClaimScript(claim, AUDIT_SEED) for problem in audited for claim in claims_for(problem)]
    scheduler = Scheduler([*checks, *claims], journal)
    began, ran_to_the_end = time.monotonic(), False

    def tell(finished: int) -> None:
        instances = sum(script.report.instances for script in checks)
        on_progress(
            Progress(finished, len(checks) + len(claims), instances, sum(s.report.failed for s in checks))
        )

    if workers:
        with contextlib.suppress(KeyboardInterrupt), contextlib.closing(workers):
            scheduler.run(workers, settings.seconds, tell)
            ran_to_the_end = True
    scheduler.finish()
    everything_done = all(script.report.complete for script in checks) and all(
        script.report.verdict != "inconclusive" for script in claims
    )
    # A run with a time limit is meant to stop midway, and is complete when its time is up.
    timed = ran_to_the_end and settings.seconds is not None and not scheduler.problems
    for script in checks:
        script.report.complete |= timed and script.report.instances > 0
        if script.report.verdict == "agreed" and not script.report.complete:
            script.report.verdict = "inconclusive"
    report = Report(
        verdict=_overall(checks, claims),
        complete=everything_done or timed,
        seed=settings.seed,
        date=datetime.date.today().isoformat(),
        seconds=round(time.monotonic() - began, 1),
        workers=workers.count if workers else 0,
        versions=journal.header.versions,
        notes=scheduler.problems,
        checks=[script.report for script in checks],
        claims=[script.report for script in claims],
    )
    if workers and not ran_to_the_end:
        raise Interrupted(report)
    return report


def _overall(checks: Sequence[CheckScript], claims: Sequence[ClaimScript]) -> Summary:
    verdicts = {script.report.verdict for script in checks}
    for claim in (script.report for script in claims if not script.report.as_recorded):
        verdicts.add("inconclusive" if claim.verdict == "inconclusive" else "discrepancy")
    return (
        "discrepancy"
        if "discrepancy" in verdicts
        else "inconclusive"
        if "inconclusive" in verdicts
        else "agreed"
    )
