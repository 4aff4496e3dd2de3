"""One machine and a common due date. Jobs that miss it are shipped in batches, at a cost for each."""

from msgspec import Struct

from sched_problems.instance import IntegerInstance
from sched_problems.quantities import Cost, Time, Weight
from sched_problems.weights import tardiness_by_load, total_weight


class Job(Struct, frozen=True, gc=False):
    id: str
    processing_time: Time
    earliness_weight: Weight = 1
    tardiness_weight: Weight = 1


class BatchDelivery(IntegerInstance, frozen=True, kw_only=True):
    """With no `due_date` the solver chooses one.

    With `fixed_sequence` the jobs run as listed, back to back from time 0, and only the deliveries are open.
    """

    problem = "batch-delivery"

    due_date: Time | None = None
    delivery_cost: Cost
    fixed_sequence: bool = False
    jobs: tuple[Job, ...]

    @property
    def job_count(self) -> int:
        return len(self.jobs)

    @property
    def length(self) -> int:
        return sum(job.processing_time for job in self.jobs)

    def magnitude(self) -> int:
        due_date = self.due_date or 0
        span = self.length + (due_date if self.fixed_sequence else 0)
        return due_date + (span + 1) * (total_weight(self.jobs) + 1) + self.job_count * self.delivery_cost

    def simple_bound(self) -> int:
        if self.due_date is None or self.length <= self.due_date:
            return 0
        return self.delivery_cost + tardiness_by_load(self.jobs, 0, [self.due_date] * self.job_count)
