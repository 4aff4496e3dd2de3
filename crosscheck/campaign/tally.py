"""Counting a check's outcomes into its report."""

import hashlib
from collections import Counter
from collections.abc import Callable
from typing import Any

from crosscheck.campaign.task import Course, Task
from crosscheck.checking.arena import Origin
from crosscheck.checking.batch import Batch
from crosscheck.checking.check import Check
from crosscheck.checking.shrink import Failure
from crosscheck.errors import InputError
from crosscheck.findings.outcome import Outcome
from crosscheck.findings.report import Case, CheckReport, CodeVersion, Gaps, LargeChecks
from crosscheck.findings.verdicts import SetAside, Source, Verdict, is_discrepancy

MOST_UNSETTLED = 5


class Tally(Course):
    """A course that keeps one check's counts. The phases add to it, and `CheckCourse` concludes from it."""

    def __init__(self, check: Check, seed: int) -> None:
        super().__init__()
        self.check, self.seed = check, seed
        self.report = CheckReport(
            algorithm=check.name,
            problem=check.problem,
            kind=check.kind,
            problem_class=check.notation,
            ranges=check.ranges,
            schedules_checked=0 if check.program and check.program.code.digest else None,
            gaps=None if check.is_exact else Gaps(),
            large=LargeChecks() if check.large_jobs else None,
            code=_code_version(check),
        )
        self.tried = self.setbacks = 0
        self.failures: dict[Verdict, tuple[Failure, int]] = {}
        """The first of each verdict, and how many instances had been tried by then."""
        self.set_aside: Counter[SetAside] = Counter()
        self.optima: Counter[float | None] = Counter()
        self.reached: dict[str, set[int]] = {}
        self.doubts: list[str] = []
        """Reasons why even full agreement is no pass."""
        self._totals = Batch()

    def task(self, what: str, function: Callable[..., Any], result_type: Any, *arguments: Any) -> Task:
        return Task(f"{self.check.name}|{what}", function, (self.check, *arguments), result_type)

    def seed_for(self, what: object) -> int:
        """It depends on where the instances come from, so two algorithms for one class get the same."""
        check = self.check
        source = check.notation or check.domain
        return int.from_bytes(
            hashlib.sha256(f"{self.seed}/{check.problem}/{source}/{what}".encode()).digest()[:8]
        )

    def absorb(self, batch: Batch) -> None:
        """All of a batch but its outcomes. Raises `InputError` if it met a mistake of the user's."""
        if batch.mistake:
            raise InputError(batch.mistake)
        self._totals.widen((name, *span) for name, span in batch.spans.items())
        self.report.drawn = self._totals.spans
        for file, lines in batch.reached.items():
            self.reached.setdefault(file, set()).update(lines)

    def note(self, source: Source, outcome: Outcome, origin: Origin | None = None) -> None:
        """Keep what is remarkable in an outcome of any kind."""
        report = self.report
        report.solver_seconds += outcome.solver_seconds * outcome.times
        report.warnings += [warning for warning in outcome.warnings if warning not in report.warnings][
            : 10 - len(report.warnings)
        ]
        if outcome.set_aside:
            self.set_aside[outcome.set_aside] += outcome.times
            report.skipped = self.set_aside["skipped"]
            return
        self.tried += outcome.times
        self.setbacks += is_discrepancy(outcome.verdict) or outcome.timed_out
        if is_discrepancy(outcome.verdict):
            self.failures.setdefault(outcome.verdict, (Failure(outcome, source, origin), self.tried))
        elif outcome.verdict == "inconclusive":
            report.unsettled += [Case.of(outcome)][: MOST_UNSETTLED - len(report.unsettled)]
        elif report.gaps and outcome.instance and (outcome.gap or 0) > report.gaps.worst_share:
            report.gaps.worst, report.gaps.worst_share = Case.of(outcome), outcome.gap or 0

    def count(self, source: Source, outcome: Outcome, origin: Origin | None = None) -> None:
        """Note an outcome, and count it among the check's `instances`."""
        self.note(source, outcome, origin)
        if outcome.set_aside:
            return
        report, times = self.report, outcome.times
        report.instances += times
        report.agreed += times * (outcome.verdict == "agreed")
        report.inconclusive += times * (outcome.verdict == "inconclusive")
        report.failed += times * is_discrepancy(outcome.verdict)
        report.sizes[outcome.jobs] += times
        self.optima[outcome.optimum] += times
        if report.schedules_checked is not None:
            report.schedules_checked += times * outcome.has_schedule
        for name, standing in outcome.standings.items():
            report.references.setdefault(name, Counter())[standing] += times
            if standing != "inconclusive":
                report.most_jobs_by_reference[name] = max(
                    outcome.jobs, report.most_jobs_by_reference.get(name, 0)
                )
        for feature, present in outcome.features.items():
            report.features[feature] += times * present
        if report.gaps and outcome.gap is not None and source != "sweep" and not outcome.is_steered:
            report.gaps.shares.append(round(outcome.gap, 4))

    def count_large(self, outcome: Outcome) -> None:
        self.note("large", outcome)
        if (large := self.report.large) and not outcome.set_aside:
            large.instances += 1
            large.agreed += outcome.verdict == "agreed"
            large.inconclusive += outcome.verdict == "inconclusive"
            large.most_jobs = max(large.most_jobs, outcome.jobs)
            for relation, times in outcome.relations.items():
                large.relations[relation] += times


def _code_version(check: Check) -> CodeVersion | None:
    codes = [part.code for part in (check.program, check.own) if part and part.code.digest]
    files = {code.shown(path): digest for code in codes for path, digest in code.files.items()}
    return CodeVersion("+".join(code.digest for code in codes), files) if codes else None
