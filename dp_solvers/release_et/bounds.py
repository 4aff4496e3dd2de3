"""Easier instances that bound a `release-et` optimum from below."""

from collections.abc import Iterator

from dp_solvers.relaxation import Relaxation
from sched_problems.group_et import Group, GroupET, Job
from sched_problems.release_et import ReleaseET


def relaxations(instance: ReleaseET) -> Iterator[Relaxation]:
    """Keep the jobs released at some date or later, and release them all then, which a setup can stand for.

    Each of the other jobs costs at least what it would alone. This needs a common due date.
    """
    if not instance.has_common_due_date:
        return
    jobs = sorted(instance.jobs, key=lambda job: job.release_date)
    due_date = instance.due_date
    for first in dict.fromkeys((0, len(jobs) // 4, len(jobs) // 2)):
        kept = tuple(
            Job(j.id, j.processing_time, j.earliness_weight, j.tardiness_weight) for j in jobs[first:]
        )
        group = Group(id="all", setup_time=jobs[first].release_date, jobs=kept)
        alone = sum(
            job.tardiness_weight * max(0, job.release_date + job.processing_time - due_date)
            for job in jobs[:first]
        )
        yield Relaxation(GroupET(due_date=due_date, groups=(group,)), offset=alone)
