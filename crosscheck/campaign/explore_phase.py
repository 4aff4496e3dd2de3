"""Rounds of steered batches, for a class, a user's algorithm or a user's problem."""

import copy
import itertools

from msgspec import structs

from crosscheck.campaign.domain_phase import large_tasks
from crosscheck.campaign.tally import Tally
from crosscheck.campaign.task import Steps
from crosscheck.checking.batch import Batch, Lead
from crosscheck.checking.exploring import Errand, explore
from crosscheck.checking.pace import Pace
from crosscheck.findings.verdicts import is_discrepancy

FIRST_BATCH = 60
BATCH = 200
MOST_BATCHES = 32
"""In one round. Rounds double up to this, whatever the number of workers."""
STALE_DRAWS = 600
"""After so many draws with nothing new, there is nothing new to draw."""
SKIPS_PER_INSTANCE = 200
INSTANCES_WITH_LARGE = 200


def explore_steps(tally: Tally) -> Steps:
    check, report = tally.check, tally.report
    yield from _rounds(tally)
    if tally.setbacks:
        return
    wanted = check.least_examples or check.examples or 1
    if report.complete and report.instances < wanted and tally.set_aside:
        causes = ", ".join(f"{count:,} {cause}" for cause, count in tally.set_aside.items())
        tally.doubts.append(
            f"Only {report.instances:,} of the {wanted:,} instances needed were judged: {causes}."
        )
    tasks = large_tasks(tally, 0, min(report.instances, INSTANCES_WITH_LARGE))
    tasks = [structs.replace(task, urgent=bool(check.least_examples)) for task in tasks]
    tally.announce(tasks)
    for task in tasks:
        if (outcome := (yield task)) is None:
            report.complete = False
        else:
            tally.count_large(outcome)
        if tally.setbacks:
            return


def _rounds(tally: Tally) -> Steps:
    check, report = tally.check, tally.report
    pace, stale = Pace(), 0
    seen: set[str] = set()
    leads: list[Lead | None] = []
    for number in itertools.count():
        counts = _counts(tally, number, len(seen) + stale)
        errands = [
            Errand(tally.seed_for(f"{number}.{index}"), count, copy.deepcopy(pace), number == 0, lead)
            for index, (count, lead) in enumerate(zip(counts, itertools.chain(leads, itertools.repeat(None))))
        ]
        urgent = report.instances < (check.least_examples or 0)
        tasks = [
            structs.replace(tally.task(f"explore {number}.{index}", explore, Batch, errand), urgent=urgent)
            for index, errand in enumerate(errands)
        ]
        tally.announce(tasks)
        leads = []
        for task in tasks:
            batch: Batch | None = yield task
            if batch is None:
                report.complete = False
                continue
            tally.absorb(batch)
            pace.learn(batch.observations)
            leads.append(batch.lead)
            stale = 0 if _count_fresh(tally, batch, seen) else stale + max(batch.draws, FIRST_BATCH)
            if tally.setbacks or report.instances == check.examples:
                return
        is_hopeless = tally.set_aside.total() > SKIPS_PER_INSTANCE * (10 + report.instances)
        if not report.complete or stale >= STALE_DRAWS or is_hopeless:
            return


def _counts(tally: Tally, number: int, drawn: int) -> list[int]:
    """The sizes of a round's batches: enough for what is still wanted, at the yield so far."""
    check, instances = tally.check, tally.report.instances
    goal = check.least_examples if instances < (check.least_examples or 0) else check.examples
    wanted = BATCH * MOST_BATCHES if goal is None else (goal - instances) * max(1, drawn // max(1, instances))
    if number == 0:
        return [min(FIRST_BATCH, wanted)]
    size = min(BATCH, max(wanted // 4, min(wanted, 25)) + 3)
    return [size] * min(-(-wanted // size), 2 ** min(number + 1, 10), MOST_BATCHES)


def _count_fresh(tally: Tally, batch: Batch, seen: set[str]) -> bool:
    """Returns whether any was fresh. A discrepancy counts even past the number asked for."""
    before = len(seen)
    for outcome in batch.outcomes:
        is_wanted = outcome.fingerprint not in seen and tally.report.instances != tally.check.examples
        if is_wanted or is_discrepancy(outcome.verdict) or (outcome.timed_out and not outcome.set_aside):
            seen.add(outcome.fingerprint)
            tally.count("references", outcome, batch.origin)
    return len(seen) > before
