"""What a `release-et` instance and its optimum exercise."""

from itertools import pairwise

from sched_problems import Schedule
from sched_problems.release_et import ReleaseET, Row


def features(instance: ReleaseET, schedule: Schedule[Row] | None) -> dict[str, bool]:
    jobs = instance.jobs
    rows = schedule.rows if schedule else ()
    release = {job.id: job.release_date for job in jobs}
    due = {job.id: instance.due_date_of(job) for job in jobs}
    lateness = [row.end - due[row.job] for row in rows]
    return {
        "a job of length zero": any(job.processing_time == 0 for job in jobs),
        "a weight of zero": any(0 in (job.earliness_weight, job.tardiness_weight) for job in jobs),
        "equal processing times": len({job.processing_time for job in jobs}) < len(jobs),
        "a release after the due date": any(release[job] > due[job] for job in due),
        "due dates of their own": not instance.has_common_due_date,
        "a job starts at its release date": any(0 < row.start == release[row.job] for row in rows),
        "idle time between jobs": any(one.end < other.start for one, other in pairwise(rows)),
        "a job straddles the due date": any(row.start < due[row.job] < row.end for row in rows),
        "early and tardy jobs": bool(rows) and min(lateness) < 0 < max(lateness),
    }
