"""One machine that runs one job at a time, with release dates and deadlines, by Carlier's branching.

Schrage's rule starts the most urgent released job whenever the machine is free. If a job then ends late, go
back from it, over work without a pause, to the last job c with a later deadline. The jobs after c form a
block J, all released after c started.

- If there is no c, the block is late however it is run, and there is no schedule.
- With c inside J, the block would end later still. So c runs before all of J or after all of it: either its
  deadline falls to d(J) - p(J), or its release date rises to r(J) + p(J).

A branch is dropped if even Jackson's preemptive schedule is late. Cost: O(n log n) a node, and exponentially
many nodes at worst, though seldom more than n.
"""

from heapq import heappop, heappush
from typing import NamedTuple

from dp_solvers.batch_machine.maxima.bisection import Probe, Prober, minimise
from sched_problems import Answer, Options
from sched_problems.batch_machine import BatchMachine


class _Windows(NamedTuple):
    releases: list[int]
    deadlines: list[int]


def solve(instance: BatchMachine, options: Options) -> Answer:
    return minimise(instance, options, _prober)


def _prober(instance: BatchMachine) -> Prober:
    times = [job.processing_time for job in instance.jobs]
    releases = [job.release_date for job in instance.jobs]
    return lambda deadlines: _probe(times, _Windows(releases, deadlines))


def _probe(times: list[int], windows: _Windows) -> Probe:
    branches = [windows] if _preemptive_lateness(times, windows) <= 0 else []
    while branches:
        windows = branches.pop()
        order, ends = _schrage(times, windows)
        last = max(
            range(len(order)), key=lambda place: (ends[place] - windows.deadlines[order[place]], place)
        )
        due = windows.deadlines[order[last]]
        if ends[last] <= due:
            return [[[job] for job in order]]
        first = last
        while first and ends[first - 1] == ends[first] - times[order[first]]:
            if windows.deadlines[order[first - 1]] > due:
                split = _split(times, windows, order[first - 1], order[first : last + 1])
                bounded = sorted(((_preemptive_lateness(times, side), side) for side in split), reverse=True)
                branches += [side for lateness, side in bounded if lateness <= 0]
                break
            first -= 1
        yield
    return None


def _split(times: list[int], windows: _Windows, critical: int, block: list[int]) -> list[_Windows]:
    """The windows with the critical job before the block, and with it after.

    Any other job that is too long to run inside the block, and has room on one side only, is put there.
    """
    releases, deadlines = windows.releases.copy(), windows.deadlines.copy()
    length = sum(times[job] for job in block)
    earliest_end = min(releases[job] for job in block) + length
    latest_start = max(deadlines[job] for job in block) - length
    for job in set(range(len(times))).difference(block):
        if earliest_end + times[job] > latest_start + length:
            if releases[job] + times[job] > latest_start:
                releases[job] = max(releases[job], earliest_end)
            elif earliest_end + times[job] > deadlines[job]:
                deadlines[job] = min(deadlines[job], latest_start)
    before, after = _Windows(releases, deadlines.copy()), _Windows(releases.copy(), deadlines)
    before.deadlines[critical] = min(deadlines[critical], latest_start)
    after.releases[critical] = max(releases[critical], earliest_end)
    return [before, after]


def _schrage(times: list[int], windows: _Windows) -> tuple[list[int], list[int]]:
    """The jobs in the order of Schrage's rule, and their ends."""
    releases, deadlines = windows
    coming = sorted(range(len(times)), key=releases.__getitem__, reverse=True)
    ready: list[tuple[int, int]] = []
    order, ends, now = [], [], 0
    while coming or ready:
        if not ready:
            now = max(now, releases[coming[-1]])
        while coming and releases[coming[-1]] <= now:
            heappush(ready, (deadlines[coming[-1]], coming.pop()))
        _, job = heappop(ready)
        now += times[job]
        order.append(job)
        ends.append(now)
    return order, ends


def _preemptive_lateness(times: list[int], windows: _Windows) -> int:
    """The least maximum lateness if jobs could be interrupted: the most urgent released job always runs."""
    releases, deadlines = windows
    coming = sorted(range(len(times)), key=releases.__getitem__, reverse=True)
    ready: list[tuple[int, int]] = []
    lateness, now = [], 0
    while coming or ready:
        if not ready:
            now = releases[coming[-1]]
        while coming and releases[coming[-1]] <= now:
            heappush(ready, (deadlines[coming[-1]], times[coming.pop()]))
        deadline, left = heappop(ready)
        now += left
        if coming and releases[coming[-1]] < now:
            heappush(ready, (deadline, now - releases[coming[-1]]))
            now = releases[coming[-1]]
        else:
            lateness.append(now - deadline)
    return max(lateness)
