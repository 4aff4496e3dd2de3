"""The course of one check: rounds of instances, then the shrinking of whatever failed."""

import hashlib
import itertools
from collections import Counter
from collections.abc import Generator
from typing import Any

from crosscheck.campaign.task import Script, Steps, Task
from crosscheck.checking import probes
from crosscheck.checking.check import Check
from crosscheck.checking.screening import screen
from crosscheck.checking.shrink import shrink
from crosscheck.findings.outcome import Outcome, Record
from crosscheck.findings.report import Case, CheckReport, Discrepancy, Gaps, LargeChecks, Source
from crosscheck.findings.verdicts import Verdict, is_discrepancy
from crosscheck.formats.json_text import dumps

ROUND = 100
SCREENED_PER_INSTANCE = 20
INSTANCES_PER_LARGE = 25
MOST_FAILURES = 3
"""A check ends after so many failing instances, or time-outs of its subject."""
MOST_UNSETTLED = 5


class CheckScript(Script):
    def __init__(self, check: Check, seed: int) -> None:
        super().__init__()
        self.check, self.seed = check, seed
        self.report = CheckReport(
            algorithm=check.name,
            problem=check.problem,
            kind=check.kind,
            references={method.name: Counter() for method in check.references()},
            gaps=None if check.is_exact else Gaps(),
            large=LargeChecks() if check.large_jobs else None,
        )
        self._seen: set[bytes] = set()
        self._tried = self._setbacks = 0
        self._failures: dict[Verdict, tuple[Outcome, Source, int, tuple[int, int] | None]] = {}

    def steps(self) -> Steps:
        for number in itertools.count():
            if not (yield from self._round(number)):
                break
        self.announced.clear()
        yield from self._shrink_failures()
        report = self.report
        sure = report.instances and not report.unsettled
        report.verdict = "discrepancy" if report.discrepancies else "agreed" if sure else "inconclusive"

    def _task(
        self, what: str, function: Any, result_type: Any, *arguments: Any, urgent: bool = False
    ) -> Task:
        return Task(f"{self.check.name}|{what}", function, (self.check, *arguments), result_type, urgent)

    def _round(self, number: int) -> Generator[Task, Any, bool]:
        """Returns whether another round should follow."""
        check, report = self.check, self.report
        wanted = min(ROUND, ROUND // 4 if check.examples is None else check.examples - report.instances)
        seed = int.from_bytes(_digest(f"{self.seed}/{check.problem}/{check.method}/{number}")[:8])
        drawn_by = seed, wanted + wanted // 4 + 5
        drawn: list[Record] | None = yield self._task(f"draw {number}", probes.draw, list[Record], *drawn_by)
        fresh = [record for record in drawn or () if _digest(dumps(record)) not in self._seen][:wanted]
        self._seen.update(_digest(dumps(record)) for record in fresh)
        plan: list[tuple[Source, Task]] = [
            ("references", self._task(f"examine {number}.{index}", probes.examine_record, Outcome, record))
            for index, record in enumerate(fresh)
        ]
        plan += self._beyond_the_references(number, seed, len(fresh)) if fresh else []
        self.announce(task for _, task in plan)
        for source, task in plan:
            result = yield task
            if result is None:
                report.complete = False
            else:
                self._tally(source, result, drawn_by)
            if self._setbacks >= MOST_FAILURES:
                return False
        report.complete &= drawn is not None
        return bool(fresh) and report.complete and report.instances != check.examples

    def _beyond_the_references(self, number: int, seed: int, count: int) -> list[tuple[Source, Task]]:
        check = self.check
        plan: list[tuple[Source, Task]] = []
        if check.method and not check.program:
            screened = count * (1 if check.kind == "model" else SCREENED_PER_INSTANCE)
            plan.append(("screening", self._task(f"screen {number}", screen, probes.Sweep, seed, screened)))
        if not check.is_exact:
            plan.append(
                ("targeted search", self._task(f"hunt {number}", probes.hunt, probes.Sweep, seed, 2 * count))
            )
        for index in range(-(-count // INSTANCES_PER_LARGE) if check.large_jobs else 0):
            plan.append(("large", self._task(f"large {number}.{index}", probes.large, Outcome, seed, index)))
        return plan

    def _tally(self, source: Source, result: Outcome | probes.Sweep, drawn_by: tuple[int, int]) -> None:
        report = self.report
        report.solver_seconds += result.solver_seconds
        if isinstance(result, probes.Sweep):
            report.screened += result.agreed
            self._tried += result.agreed
        outcome = result.notable if isinstance(result, probes.Sweep) else result
        if outcome is None:
            return
        self._tried += 1
        self._setbacks += is_discrepancy(outcome.verdict) or outcome.timed_out
        if is_discrepancy(outcome.verdict):
            found = outcome, source, self._tried, drawn_by if source == "references" else None
            self._failures.setdefault(outcome.verdict, found)
        elif outcome.verdict == "inconclusive" and len(report.unsettled) < MOST_UNSETTLED:
            report.unsettled.append(Case.of(outcome))
        if source == "references":
            _count_instance(report, outcome)
        elif source == "large" and report.large:
            _count_large(report.large, outcome)
        elif report.gaps and outcome.verdict == "agreed" and (outcome.gap or 0) > report.gaps.worst_share:
            report.gaps.worst, report.gaps.worst_share = Case.of(outcome), outcome.gap or 0

    def _shrink_failures(self) -> Steps:
        for verdict, (outcome, source, after, drawn_by) in self._failures.items():
            arguments = outcome, source == "large", drawn_by
            shrunk = yield self._task(f"shrink {verdict}", shrink, Outcome, *arguments, urgent=True)
            self.report.discrepancies.append(
                Discrepancy.of(
                    shrunk or outcome,
                    found_by=source,
                    found_after=after,
                    jobs_before_shrinking=outcome.jobs,
                )
            )


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode()).digest()[:16]


def _count_instance(report: CheckReport, outcome: Outcome) -> None:
    report.instances += 1
    report.agreed += outcome.verdict == "agreed"
    report.inconclusive += outcome.verdict == "inconclusive"
    report.failed += is_discrepancy(outcome.verdict)
    report.sizes[outcome.jobs] += 1
    for name, standing in outcome.standings.items():
        report.references[name][standing] += 1
    for feature, present in outcome.features.items():
        report.features[feature] += present
    if report.gaps and outcome.gap is not None:
        report.gaps.shares.append(round(outcome.gap, 4))
        if outcome.verdict == "agreed" and outcome.gap > report.gaps.worst_share:
            report.gaps.worst, report.gaps.worst_share = Case.of(outcome), outcome.gap


def _count_large(large: LargeChecks, outcome: Outcome) -> None:
    large.instances += 1
    large.agreed += outcome.verdict == "agreed"
    large.inconclusive += outcome.verdict == "inconclusive"
    large.most_jobs = max(large.most_jobs, outcome.jobs)
    for relation, times in outcome.relations.items():
        large.relations[relation] += times
