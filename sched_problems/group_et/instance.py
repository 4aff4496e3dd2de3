"""One machine, a common due date, and groups of jobs that run without interleaving, each after its setup."""

from operator import attrgetter

from msgspec import Struct

from sched_problems.instance import IntegerInstance
from sched_problems.quantities import Time, Weight
from sched_problems.weights import tardiness_by_load, total_weight


class Job(Struct, frozen=True, gc=False):
    id: str
    processing_time: Time
    earliness_weight: Weight = 1
    tardiness_weight: Weight = 1


class Group(Struct, frozen=True, kw_only=True):
    id: str
    setup_time: Time = 0
    jobs: tuple[Job, ...]

    @property
    def length(self) -> int:
        return self.setup_time + sum(map(attrgetter("processing_time"), self.jobs))


class GroupET(IntegerInstance, frozen=True, kw_only=True):
    problem = "group-et"

    due_date: Time
    groups: tuple[Group, ...]

    @property
    def jobs(self) -> list[Job]:
        return [job for group in self.groups for job in group.jobs]

    @property
    def job_count(self) -> int:
        return sum(len(group.jobs) for group in self.groups)

    @property
    def length(self) -> int:
        """All setup and processing times together."""
        return sum(group.length for group in self.groups)

    def magnitude(self) -> int:
        return self.due_date + (self.length + 1) * (total_weight(self.jobs) + 1)

    def simple_bound(self) -> int:
        jobs, setup = self.jobs, min(group.setup_time for group in self.groups)
        last_job = min(job.tardiness_weight for job in jobs) * (self.length - self.due_date)
        return max(last_job, tardiness_by_load(jobs, setup, [self.due_date] * len(jobs)))
