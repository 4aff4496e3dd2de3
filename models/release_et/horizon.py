"""The stretch of time that the models of `release-et` consider."""

from sched_problems.release_et import ReleaseET


def window(instance: ReleaseET) -> tuple[int, int]:
    """Moving work towards the due dates into idle time costs nothing, and only release dates can bar it."""
    releases = [job.release_date for job in instance.jobs]
    dates, length = [instance.due_date_of(job) for job in instance.jobs], instance.length
    return max(min(releases), min(dates) - length), max(dates + releases) + length
