"""The best times for a given order of the jobs."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from sched_problems import Schedule
from sched_problems.group_et import Group, GroupET, Job, Row, back_to_back

Blocks = list[tuple[Group, Sequence[Job]]]


class Timed(NamedTuple):
    cost: int
    start: int
    blocks: Blocks


def timed(blocks: Blocks, due_date: int) -> Timed:
    """The best start: the schedule is delayed until the early jobs no longer outweigh the tardy ones."""
    jobs = [job for _, members in blocks for job in members]
    ends: list[int] = []
    for group, members in blocks:
        begin = (ends[-1] if ends else 0) + group.setup_time
        ends += [begin + end for end in accumulate(job.processing_time for job in members)]
    pull, start = sum(job.tardiness_weight for job in jobs), 0
    for job, end in zip(jobs, ends):
        pull -= job.earliness_weight + job.tardiness_weight
        if pull <= 0:
            start = max(0, due_date - end)
            break
    due = due_date - start
    costs = (
        job.earliness_weight * (due - end) if end < due else job.tardiness_weight * (end - due)
        for job, end in zip(jobs, ends)
    )
    return Timed(sum(costs), start, blocks)


def schedule_in_order(instance: GroupET, order: Iterable[int]) -> Schedule[Row]:
    """`order` lists positions in `instance.jobs`, and keeps each group together."""
    jobs, groups = instance.jobs, instance.groups
    group_of = [index for index, group in enumerate(groups) for _ in group.jobs]
    blocks: Blocks = [(groups[g], [jobs[j] for j in run]) for g, run in groupby(order, group_of.__getitem__)]
    return back_to_back(blocks, timed(blocks, instance.due_date).start)
