"""The best idle times for an order of jobs with earliness and tardiness costs, in O(n log n).

Let a job's *delay* be all the idle time before it ends. Delays never fall along the order. The least cost of
the first jobs, as a function of a bound on their delay, is convex and falls until it is flat. A heap holds
its kinks, each with the slope that it adds. A job adds a kink where it is on time, and its tardiness tilts
the function, which wears away the last kinks. The last one left is its best delay if no job follows.
"""

from collections.abc import Iterable
from heapq import heappop, heappush
from typing import NamedTuple

from sched_problems import Schedule, group_et, release_et
from sched_problems.weights import Timed


class Visit(NamedTuple):
    job: Timed
    due_date: int
    release_date: int = 0
    setup_time: int = 0


def timed_releases(instance: release_et.ReleaseET, order: list[release_et.Job]) -> Schedule[release_et.Row]:
    ends = best_ends(Visit(job, instance.due_date_of(job), job.release_date) for job in order)
    return release_et.ending_at(order, ends)


def timed_groups(instance: group_et.GroupET, order: list[group_et.Job]) -> Schedule[group_et.Row]:
    group_of = {job.id: group for group in instance.groups for job in group.jobs}
    groups = [group_of[job.id] for job in order]
    setups = (0 if group is last else group.setup_time for group, last in zip(groups, [None, *groups]))
    ends = best_ends(Visit(job, instance.due_date, setup_time=setup) for job, setup in zip(order, setups))
    rows = (
        group_et.Row(job.id, group.id, end - job.processing_time, end)
        for job, group, end in zip(order, groups, ends)
    )
    return Schedule(tuple(rows))


def best_ends(visits: Iterable[Visit]) -> list[int]:
    kinks: list[tuple[int, int]] = []  # delays are negated, so that the last comes first
    work = forced = 0
    wishes = []
    for job, due_date, release_date, setup_time in visits:
        forced = max(forced, release_date - work - setup_time)
        work += setup_time + job.processing_time
        heappush(kinks, (-max(forced, due_date - work), job.earliness_weight + job.tardiness_weight))
        tilt = job.tardiness_weight
        while kinks and kinks[0][1] <= tilt:
            tilt -= heappop(kinks)[1]
        if kinks:
            kinks[0] = kinks[0][0], kinks[0][1] - tilt  # a smaller entry may stay on top
        wishes.append((work, max(forced, -kinks[0][0]) if kinks else forced))
    ends, delay = [], wishes[-1][1]
    for work, wish in reversed(wishes):
        delay = min(delay, wish)
        ends.append(work + delay)
    return ends[::-1]
