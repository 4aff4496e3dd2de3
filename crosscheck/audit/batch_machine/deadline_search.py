"""An exact search for capacity 2 with deadlines, for the 24 jobs that the 3-Partition reduction needs.

It uses two facts, neither from the reduction's proof. Batches may run in order of their earliest deadline, so
the next batch holds the most urgent job. And a set of jobs takes at least its first, third, fifth ... longest
times together.
"""

from functools import cache

from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Job, Row, earliest


def meet_deadlines(instance: BatchMachine) -> Schedule[Row] | None:
    """A feasible schedule, if there is one. There is one machine of capacity 2, and no release date."""
    jobs = sorted(instance.jobs, key=lambda job: -job.processing_time)
    times = [job.processing_time for job in jobs]
    deadlines = [instance.horizon if job.deadline is None else job.deadline for job in jobs]
    dates = sorted(set(deadlines), reverse=True)

    @cache
    def finish(waiting: tuple[int, ...], start: int) -> list[list[Job]] | None:
        if not waiting:
            return []
        for date in dates:
            due = [times[job] for job in waiting if deadlines[job] <= date]
            if due and start + sum(due[::2]) > date:
                return None
        urgent = min(waiting, key=deadlines.__getitem__)
        for partner in waiting:  # the job as its own partner runs alone
            batch, end = {urgent, partner}, start + max(times[urgent], times[partner])
            if end <= deadlines[urgent]:
                rest = finish(tuple(job for job in waiting if job not in batch), end)
                if rest is not None:
                    return [[jobs[job] for job in sorted(batch)], *rest]
        return None

    batches = finish(tuple(range(len(jobs))), 0)
    return None if batches is None else earliest([batches])
