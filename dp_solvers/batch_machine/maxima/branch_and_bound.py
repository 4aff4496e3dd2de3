"""Any maximum objective: `batch_search` from both ends of time, on as few distinct dates as will do.

A schedule read backwards meets the mirrored windows. A search is quick when the trouble lies where it starts,
and which end that is cannot be told beforehand, so the two directions take turns. With few jobs on several
machines so does `covering`, which does not mind how many ways there are to share out the load.

When the jobs of one oven are released together, few deadlines bind. So all are first put off to the last one,
and a deadline is restored only when a plan misses it, with its batches in order of urgency. A refusal stands
for the true deadlines too, and jobs with equal dates dominate each other far more often. By the mirror, the
same goes for the release dates of jobs that are due together.
"""

import numpy as np

from dp_solvers.batch_machine.heuristic import local_search
from dp_solvers.batch_machine.maxima import covering
from dp_solvers.batch_machine.maxima.batch_search import Search, Shop, Windows
from dp_solvers.batch_machine.maxima.bisection import Plan, Probe, Prober, minimise, race
from dp_solvers.batch_machine.maxima.failures import Failures
from dp_solvers.batch_machine.maxima.methods import MOST_COVERED_JOBS
from dp_solvers.batch_machine.maxima.next_batches import TIME
from dp_solvers.kernel import ints
from sched_problems import Answer, Options
from sched_problems.batch_machine import BatchMachine

FORWARD_ODDS = 4
"""With one release date only the forward search has leaders, and the other wins soon or not at all."""


def solve(instance: BatchMachine, options: Options) -> Answer:
    return minimise(instance, options, _prober, local_search.solve)


def _prober(instance: BatchMachine) -> Prober:
    shop = Shop(instance)
    order = shop.packer.order
    releases = ints(instance.jobs[j].release_date for j in order)

    def probe(deadlines: list[int]) -> Probe:
        plan = yield from _probe(shop, Windows(releases, ints(deadlines[j] for j in order)))
        return plan and [[[order[j] for j in batch] for batch in batches] for batches in plan]

    if shop.machines == 1 or instance.job_count > MOST_COVERED_JOBS:
        return probe
    by_sets = covering.prober(instance)
    return lambda deadlines: race(probe(deadlines), by_sets(deadlines))


def _probe(shop: Shop, windows: Windows) -> Probe:
    if not Search(shop, windows, Failures()).may_succeed():
        return None
    one_oven = shop.shares_batches and shop.machines == 1
    if one_oven and not np.ptp(windows.releases):
        return (yield from _restoring_deadlines(shop, windows))
    if one_oven and not np.ptp(windows.deadlines):
        return (yield from _backwards(_restoring_deadlines(shop, windows.mirrored())))
    return (yield from _both_ways(shop, windows, (Failures(), Failures())))


def _restoring_deadlines(shop: Shop, windows: Windows) -> Probe:
    releases, deadlines = windows
    dates = deadlines.max(keepdims=True)
    failed = Failures(), Failures()
    while True:
        eased = Windows(releases, dates[np.searchsorted(dates, deadlines)])
        plan = yield from _both_ways(shop, eased, failed, FORWARD_ODDS)
        if plan is None:
            return None
        lateness, date = _sort_by_urgency(plan, shop, windows)
        if lateness <= 0:
            return plan
        assert date not in dates, "a plan misses a deadline that it was asked to meet"
        dates = np.union1d(dates, [date])


def _sort_by_urgency(plan: Plan, shop: Shop, windows: Windows) -> tuple[int, int]:
    """Sort each machine's batches. Returns the largest lateness, and the deadline at which it occurs."""
    times, deadlines = shop.packer.jobs[:, TIME].tolist(), windows.deadlines.tolist()
    misses = []
    for batches in plan:
        batches.sort(key=lambda batch: min(deadlines[j] for j in batch))
        end = int(windows.releases[0])
        for batch in batches:
            end, due = end + max(times[j] for j in batch), min(deadlines[j] for j in batch)
            misses.append((end - due, due))
    return max(misses)


def _both_ways(shop: Shop, windows: Windows, failed: tuple[Failures, Failures], odds: int = 1) -> Probe:
    forwards, backwards = Search(shop, windows, failed[0]), Search(shop, windows.mirrored(), failed[1])
    return race(forwards.run(), _backwards(backwards.run()), odds)


def _backwards(mirrored: Probe) -> Probe:
    plan = yield from mirrored
    return plan and [batches[::-1] for batches in plan]
