"""The course of one check: its phases, the shrinking of whatever failed, and its verdict."""

from collections.abc import Iterator

from msgspec import structs

from crosscheck.campaign.domain_phase import domain_steps
from crosscheck.campaign.explore_phase import explore_steps
from crosscheck.campaign.settings import LEAST_EXAMPLES
from crosscheck.campaign.sweep_phase import sweep_steps
from crosscheck.campaign.tally import Tally
from crosscheck.campaign.task import Steps
from crosscheck.checking.arena import COSTS_DIFFER
from crosscheck.checking.check import Check
from crosscheck.checking.shrink import shrink
from crosscheck.findings.outcome import Outcome
from crosscheck.findings.report import Discrepancy, UnreachedLine
from crosscheck.outside.unreached import unreached_lines

PHASES = {"domain": domain_steps, "explore": explore_steps, "sweep": sweep_steps}
ENOUGH_TO_VARY = 10
NEARLY_ALL = 0.9


class CheckCourse(Tally):
    def steps(self) -> Steps:
        report = self.report
        for phase in self.check.phases:
            if not self.failures:
                yield from PHASES[phase](self)
            self.announced.clear()
        for verdict, (failure, after) in self.failures.items():
            task = self.task(f"shrink {verdict}", shrink, Outcome, failure)
            shrunk = (yield structs.replace(task, urgent=True)) or failure.outcome
            found = {
                "found_by": failure.source,
                "found_after": after,
                "jobs_before_shrinking": failure.outcome.jobs,
            }
            report.discrepancies.append(Discrepancy.of(shrunk, **found))
        if self.reached:
            task = self.task(f"unreached after {self.tried}", _unreached, list[UnreachedLine], self.reached)
            report.unreached = yield structs.replace(task, urgent=True)
        if self.check.phases[0] != "domain" and not self.failures:
            self.doubts += self._blind_spots()
        report.notes = [*self.doubts, *self._omissions()]

    def conclude(self, is_complete: bool) -> None:
        """A pass is a finished check that judged something, left nothing open, and could have failed."""
        report = self.report
        report.complete = is_complete
        is_sure = (
            is_complete and report.agreed and not (report.unsettled or report.inconclusive or self.doubts)
        )
        report.verdict = "discrepancy" if report.discrepancies else "agreed" if is_sure else "inconclusive"

    def _blind_spots(self) -> Iterator[str]:
        """Why a constant answer would have done about as well."""
        report, advice = self.report, "so they could hardly tell right from wrong; widen what is drawn."
        if not report.agreed:
            if report.complete and not self.doubts and not report.unsettled:
                yield "No instance was judged."
        elif report.sweep and report.agreed < min(LEAST_EXAMPLES, (1 - NEARLY_ALL) * report.skipped):
            yield f"It skipped all but {report.agreed:,} of the instances, {advice}"
        elif report.agreed >= 3 and self.optima[None] >= NEARLY_ALL * report.instances:
            yield f"{self.optima[None]:,} of the {report.instances:,} instances were infeasible, {advice}"
        elif report.agreed >= ENOUGH_TO_VARY and len(self.optima) == 1:
            yield f"Every instance had the same optimum, {next(iter(self.optima))}, {advice}"
        elif self.check.own and not report.features.get(COSTS_DIFFER):
            yield f"In every instance all the solutions had one cost, {advice}"

    def _omissions(self) -> Iterator[str]:
        if count := self.set_aside["too slow"]:
            yield (
                f"It slows down as instances grow, and ran out of time on {count:,} of the larger instances. "
                "Those are not counted, and no more of their size were drawn."
            )
        if (count := self.set_aside["too large"]) > (0 if self.doubts else self.report.instances // 20):
            yield f"No reference could judge {count:,} of the larger instances, which are not counted."


def _unreached(check: Check, reached: dict[str, set[int]]) -> list[UnreachedLine]:
    assert check.program
    return [UnreachedLine(*place) for place in unreached_lines(check.program.code, reached)]
