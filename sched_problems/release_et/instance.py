"""One machine, a release date for each job, and a due date that is common unless a job has its own."""

from msgspec import Struct

from sched_problems.instance import IntegerInstance
from sched_problems.quantities import Time, Weight
from sched_problems.weights import tardiness_by_load, total_weight


class Job(Struct, frozen=True, gc=False):
    """Without a `due_date` of its own, it has the instance's."""

    id: str
    processing_time: Time
    release_date: Time = 0
    earliness_weight: Weight = 1
    tardiness_weight: Weight = 1
    due_date: Time | None = None


class ReleaseET(IntegerInstance, frozen=True, kw_only=True):
    problem = "release-et"

    due_date: Time
    jobs: tuple[Job, ...]

    @property
    def job_count(self) -> int:
        return len(self.jobs)

    @property
    def length(self) -> int:
        return sum(job.processing_time for job in self.jobs)

    @property
    def has_common_due_date(self) -> bool:
        """Whether every job is due at the instance's `due_date`."""
        common = None, self.due_date
        return all(job.due_date in common for job in self.jobs)

    def due_date_of(self, job: Job) -> int:
        return self.due_date if job.due_date is None else job.due_date

    def magnitude(self) -> int:
        dates = {self.due_date_of(job) for job in self.jobs}
        wait = max(*dates, max(job.release_date for job in self.jobs)) - min(dates)
        return max(self.due_date, *dates) + (wait + self.length + 1) * (total_weight(self.jobs) + 1)

    def simple_bound(self) -> int:
        dates = [self.due_date_of(job) for job in self.jobs]
        unhindered = sum(
            job.tardiness_weight * max(0, job.release_date + job.processing_time - due_date)
            for job, due_date in zip(self.jobs, dates)
        )
        start = min(job.release_date for job in self.jobs)
        return max(unhindered, tardiness_by_load(self.jobs, start, dates))
