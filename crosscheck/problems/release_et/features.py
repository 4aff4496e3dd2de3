"""What a `release-et` instance and its optimum exercise."""

from itertools import pairwise

from sched_problems import Schedule
from sched_problems.release_et import ReleaseET, Row


def features(instance: ReleaseET, schedule: Schedule[Row] | None) -> dict[str, bool]:
    jobs, due_date = instance.jobs, instance.due_date
    rows = schedule.rows if schedule else ()
    release = {job.id: job.release_date for job in jobs}
    return {
        "a job of length zero": any(job.processing_time == 0 for job in jobs),
        "a weight of zero": any(0 in (job.earliness_weight, job.tardiness_weight) for job in jobs),
        "equal processing times": len({job.processing_time for job in jobs}) < len(jobs),
        "a release after the due date": max(release.values()) > due_date,
        "a job starts at its release date": any(0 < row.start == release[row.job] for row in rows),
        "idle time between jobs": any(one.end < other.start for one, other in pairwise(rows)),
        "a job straddles the due date": any(row.start < due_date < row.end for row in rows),
        "early and tardy jobs": bool(rows) and rows[0].end < due_date < rows[-1].end,
    }
