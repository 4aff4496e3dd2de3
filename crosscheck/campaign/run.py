"""A whole campaign, from settings to a report."""

import contextlib
import datetime
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec import Struct

from crosscheck.campaign.check_course import CheckCourse
from crosscheck.campaign.journal import TIME_IS_UP, Journal
from crosscheck.campaign.resuming import resumed
from crosscheck.campaign.scheduler import Scheduler
from crosscheck.campaign.settings import Settings
from crosscheck.campaign.workers import DaskWorkers, LocalWorkers, Workers
from crosscheck.checking.arenas import arena_of
from crosscheck.checking.check import Check, with_code_changed
from crosscheck.checking.sweeping import sweep_plan
from crosscheck.errors import InputError
from crosscheck.findings.report import RunReport
from crosscheck.findings.verdicts import Summary
from crosscheck.outside.code import Code
from crosscheck.report import wording
from crosscheck.report.writing import prepare, write_report
from crosscheck.running.machine import cores

if TYPE_CHECKING:
    from crosscheck.campaign.claim_course import ClaimCourse

AUDIT_SEED = 0
"""The audit is the same in every report; `crosscheck claims --seed` varies it."""


class Progress(Struct, frozen=True):
    done: int
    total: int
    """Checks and claims; or instances, if there is one check and it knows their number."""
    instances: int
    failed: int


class Venue(Struct, frozen=True, kw_only=True):
    """Where a run takes place and who hears of it. None of this changes what it finds."""

    folder: Path | None = None
    resume: bool = False
    workers: int | None = None
    scheduler: str | None = None
    note: Callable[[str], None] = lambda text: None
    on_progress: Callable[[Progress], None] = lambda progress: None


class Interrupted(KeyboardInterrupt):
    """Ctrl-C, with the report of what was done before it."""

    def __init__(self, report: RunReport) -> None:
        self.report = report


def run_campaign(settings: Settings, venue: Venue) -> RunReport:
    """Run, and write the report if the venue has a folder. Bad usage is refused before any writing."""
    journal = None
    if venue.resume:
        if venue.folder is None:
            raise InputError("resume needs out, the folder of the run to continue")
        settings, journal = resumed(venue.folder, settings, venue.note)
    checks = settings.checks()
    for check in checks:
        _prepare_check(check, venue.note)
    journal = journal or Journal(settings, checks)
    if venue.scheduler:
        checks = [with_code_changed(check, Code.bundled) for check in checks]
    workers = DaskWorkers(venue.scheduler) if venue.scheduler else LocalWorkers(venue.workers or cores())
    with contextlib.closing(journal), contextlib.closing(workers):
        if venue.folder:
            prepare(venue.folder)
            journal.save_in(venue.folder)
        run = _Campaign(journal, checks)
        is_whole = run.work(workers, venue.on_progress)
    report = run.report(venue.folder)
    if not is_whole:
        raise Interrupted(report)
    return report


def report_from_journal(folder: Path) -> RunReport:
    """Write the report of the work that is saved in a folder, and do no more."""
    journal = Journal.read(folder)
    return _Campaign(journal, journal.header.checks).report(folder)


def _prepare_check(check: Check, note: Callable[[str], None]) -> None:
    """Refuse ranges, a layout or a problem that cannot serve, and say how large a sweep is."""
    if check.phases == ("sweep",):
        plan = sweep_plan(check)
        total = wording.counted(sum(plan.sizes.values()), "instance")
        note(f"{check.name}: sweeping all {total} with {wording.ranges(plan.ranges)}")
    elif check.program or check.own:
        arena_of(check)


def _claim_courses(problems: Sequence[str]) -> "list[ClaimCourse]":
    if not problems:
        return []  # and the audit, which is slow to import, stays out
    from crosscheck.audit.papers import claims_for
    from crosscheck.campaign.claim_course import ClaimCourse

    return [ClaimCourse(claim, AUDIT_SEED) for problem in problems for claim in claims_for(problem)]


class _Campaign:
    def __init__(self, journal: Journal, checks: Sequence[Check]) -> None:
        self.journal, self.settings = journal, journal.header.settings
        self.checks = [CheckCourse(check, self.settings.seed) for check in checks]
        self.claims = _claim_courses(self.settings.audited_problems())
        self.scheduler = Scheduler([*self.checks, *self.claims], journal)
        self.workers, self.seconds = 0, 0.0

    def work(self, workers: Workers, on_progress: Callable[[Progress], None]) -> bool:
        """Returns False after Ctrl-C."""
        self.workers, began, budget = workers.count, time.monotonic(), self.settings.budget()
        try:
            self.scheduler.run(workers, budget, lambda finished: on_progress(self._progress(finished)))
        except KeyboardInterrupt:
            return False
        finally:
            self.seconds = time.monotonic() - began
        if budget is not None and not self.scheduler.problems:
            self.journal.add(TIME_IS_UP, True)
        return True

    def report(self, folder: Path | None) -> RunReport:
        """A run with a time limit is meant to stop midway, and is complete when it is up. A sweep is not."""
        self.scheduler.finish()
        timed = TIME_IS_UP in self.journal
        for course in self.checks:
            may_stop = timed and course.report.instances > 0 and "sweep" not in course.check.phases
            course.conclude(course.report.complete or may_stop)
        checks, claims = [course.report for course in self.checks], [course.report for course in self.claims]
        verdicts = {check.verdict for check in checks}
        verdicts |= {
            "inconclusive" if claim.verdict == "inconclusive" else "discrepancy"
            for claim in claims
            if not claim.as_recorded
        }
        worst_first: tuple[Summary, ...] = ("discrepancy", "inconclusive", "agreed")
        is_done = all(check.complete for check in checks) and all(c.verdict != "inconclusive" for c in claims)
        report = RunReport(
            verdict=next((verdict for verdict in worst_first if verdict in verdicts), "inconclusive"),
            complete=is_done or (timed and not self.settings.sweep),
            seed=self.settings.seed,
            date=datetime.date.today().isoformat(),
            seconds=round(self.seconds, 1),
            workers=self.workers,
            versions=self.journal.header.versions,
            notes=self.scheduler.problems,
            checks=checks,
            claims=claims,
        )
        if folder:
            write_report(report, [course.check for course in self.checks], folder)
        return report

    def _progress(self, finished: int) -> Progress:
        reports = [course.report for course in self.checks]
        instances, failed = sum(r.instances for r in reports), sum(r.failed for r in reports)
        goal = (
            reports[0].sweep.total
            if self.settings.sweep and reports[0].sweep
            else self.checks[0].check.examples
        )
        if goal and len(self.checks) == 1 and not self.claims:
            return Progress(instances, goal, instances, failed)
        return Progress(finished, len(self.checks) + len(self.claims), instances, failed)
