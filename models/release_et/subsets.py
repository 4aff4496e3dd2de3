"""`release-et` by dynamic programming over sets of jobs. Each job is a group of its own, with no setup."""

from models.subsets_deviation import GroupedJob, best_ends
from sched_problems import Answer, Schedule
from sched_problems.release_et import ReleaseET, Row


def solve(instance: ReleaseET) -> Answer:
    jobs = instance.jobs
    cost, order, pieces = best_ends(
        [
            GroupedJob(
                job.processing_time,
                job.release_date,
                instance.due_date_of(job),
                job.earliness_weight,
                job.tardiness_weight,
                1 << index,
                0,
            )
            for index, job in enumerate(jobs)
        ]
    )
    rows = (Row(jobs[index].id, end - jobs[index].processing_time, end) for index, end in order)
    return Answer.optimal(Schedule(tuple(rows)), cost, pieces)
