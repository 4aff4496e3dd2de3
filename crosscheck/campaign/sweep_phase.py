"""Every instance within some ranges, fewest jobs first."""

from itertools import islice

from crosscheck.campaign.tally import Tally
from crosscheck.campaign.task import Steps
from crosscheck.checking.batch import Batch
from crosscheck.checking.sweeping import SweepPlan, sweep, sweep_plan
from crosscheck.findings.report import Sweep

PART = 2000
AHEAD = 256
"""So many parts are announced at a time, since a sweep may have more than can be listed."""


def sweep_steps(tally: Tally) -> Steps:
    """As a check's only phase, its instances are the check's. After another, they count in `sweep` alone."""
    report, is_alone = tally.report, tally.check.phases == ("sweep",)
    plan: SweepPlan | None = yield tally.task("plan sweep", sweep_plan, SweepPlan)
    if plan is None:
        report.complete = False
        return
    report.sweep = swept = Sweep(ranges=plan.ranges, total=sum(plan.sizes.values()))
    for jobs, size in plan.sizes.items():
        parts, before = -(-size // PART), swept.agreed + swept.skipped
        tasks = (tally.task(f"sweep {jobs}.{part}", sweep, Batch, jobs, part, parts) for part in range(parts))
        while some := list(islice(tasks, AHEAD)):
            tally.announce(some)
            for task in some:
                batch: Batch | None = yield task
                if batch is None:
                    report.complete = False
                    return
                tally.absorb(batch)
                for outcome in batch.outcomes:
                    (tally.count if is_alone else tally.note)("sweep", outcome)
                    swept.agreed += outcome.times * (outcome.verdict == "agreed")
                    swept.skipped += outcome.times * (outcome.set_aside == "skipped")
                if tally.failures or report.unsettled:
                    return
        if (done := swept.agreed + swept.skipped - before) != size:
            tally.doubts.append(f"The sweep met {done:,} instances of {jobs} jobs, but there are {size:,}.")
            return
        swept.finished_sizes.append(jobs)
    swept.complete = True
