"""`group-et` by dynamic programming over sets of jobs."""

from models.subsets_deviation import GroupedJob, best_ends
from sched_problems import Answer, Schedule
from sched_problems.group_et import GroupET, Row


def solve(instance: GroupET) -> Answer:
    jobs: list[GroupedJob] = []
    names = []
    for group in instance.groups:
        members = ((1 << len(group.jobs)) - 1) << len(jobs)
        for job in group.jobs:
            weights = job.earliness_weight, job.tardiness_weight
            jobs.append(
                GroupedJob(job.processing_time, 0, instance.due_date, *weights, members, group.setup_time)
            )
            names.append((job.id, group.id))
    cost, order, pieces = best_ends(jobs)
    rows = (Row(*names[index], end - jobs[index].processing_time, end) for index, end in order)
    return Answer.optimal(Schedule(tuple(rows)), cost, pieces)
