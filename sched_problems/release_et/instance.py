"""One machine, a common due date, and a release date for each job."""

from msgspec import Struct

from sched_problems.instance import IntegerInstance
from sched_problems.quantities import Time, Weight
from sched_problems.weights import total_weight


class Job(Struct, frozen=True, gc=False):
    id: str
    processing_time: Time
    release_date: Time = 0
    earliness_weight: Weight = 1
    tardiness_weight: Weight = 1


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

    def magnitude(self) -> int:
        wait = max(0, max(job.release_date for job in self.jobs) - self.due_date)
        return self.due_date + (wait + self.length + 1) * (total_weight(self.jobs) + 1)

    def simple_bound(self) -> int:
        return sum(
            job.tardiness_weight * max(0, job.release_date + job.processing_time - self.due_date)
            for job in self.jobs
        )
