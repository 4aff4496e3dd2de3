"""Why a `release-et` model cannot take an instance."""

from sched_problems.release_et import ReleaseET


def why_not_unit_jobs_with_one_due_date(instance: ReleaseET) -> str | None:
    if any(job.processing_time != 1 for job in instance.jobs):
        return "the processing times are not all 1"
    return None if instance.has_common_due_date else "its jobs have due dates of their own"
