"""Machines that run several jobs at once. A batch lasts as long as its longest job."""

from collections.abc import Iterable, Iterator
from itertools import accumulate
from operator import attrgetter

from sched_problems.batch_machine.job import Job
from sched_problems.batch_machine.load import least_last_ends, least_length, least_weighted_completion
from sched_problems.batch_machine.objectives import JOB_COSTS, Objective
from sched_problems.instance import IntegerInstance
from sched_problems.quantities import Count, Size


class BatchMachine(IntegerInstance, frozen=True, kw_only=True):
    problem = "batch-machine"

    objective: Objective
    capacity: Size | None = None
    machines: Count = 1
    max_batches: Count | None = None
    jobs: tuple[Job, ...]

    @property
    def job_count(self) -> int:
        return len(self.jobs)

    @property
    def is_maximum(self) -> bool:
        """Whether the objective is the largest of the jobs' costs rather than their sum."""
        return self.objective in ("makespan", "max-lateness", "max-cost", "max-tardiness")

    @property
    def uses_due_dates(self) -> bool:
        return self.objective == "max-lateness" or "tard" in self.objective

    @property
    def uses_weights(self) -> bool:
        return self.objective.startswith("weighted")

    @property
    def uses_step_costs(self) -> bool:
        return self.objective.endswith("cost")

    @property
    def sums_times(self) -> bool:
        """Whether the objective adds up completion times or tardiness, so that it grows steadily."""
        return not self.is_maximum and self.objective.endswith(("completion", "tardiness"))

    @property
    def has_families(self) -> bool:
        """Whether some two jobs are of different families."""
        family = self.jobs[0].family
        return any(job.family != family for job in self.jobs)

    @property
    def horizon(self) -> int:
        """No batch ends later than this if each starts as soon as its machine and its jobs allow."""
        return max(job.release_date for job in self.jobs) + sum(job.processing_time for job in self.jobs)

    @property
    def objective_powers(self) -> tuple[int, int]:
        return int(not self.objective.endswith("jobs")), int(self.uses_weights or self.uses_step_costs)

    def job_cost(self, job: Job, end: int) -> int:
        """What the job contributes if it completes at `end`. It never decreases with `end`."""
        return JOB_COSTS[self.objective](job, end)

    def combine(self, costs: Iterable[int]) -> int:
        return max(costs) if self.is_maximum else sum(costs)

    def magnitude(self) -> int:
        jobs = self.jobs
        due_dates = [0, *filter(None, map(attrgetter("due_date"), jobs))]
        dates = max(max(due_dates), max(filter(None, map(attrgetter("deadline"), jobs)), default=0))
        steps = sum(sum(cost[-1]) for cost in filter(None, map(attrgetter("cost"), jobs)))
        counts = (self.capacity or 0) + self.machines + (self.max_batches or 0)
        sizes, weights = (sum(map(attrgetter(field), jobs)) for field in ("size", "weight"))
        return dates + steps + counts + sizes + (weights + len(jobs)) * (self.horizon - min(due_dates) + 1)

    def unhindered_cost(self) -> int:
        """The cost if no job had to wait for another."""
        return self.combine(self.job_cost(job, job.release_date + job.processing_time) for job in self.jobs)

    def simple_bound(self) -> int:
        if self.capacity is not None and any(job.size > self.capacity for job in self.jobs):
            return self.unhindered_cost()  # there is no schedule, and a load could pass the horizon
        loaded = self._maximum_by_load() if self.is_maximum else self._sum_by_load()
        return max([self.unhindered_cost(), *loaded])

    def _maximum_by_load(self) -> Iterator[int]:
        """Some job of any set ends no sooner than the set's load allows."""
        jobs, capacity, machines = self.jobs, self.capacity, self.machines
        last = min(job.release_date for job in jobs) - least_length(jobs, capacity) // -machines
        yield min(self.job_cost(job, last) for job in jobs)
        if capacity and not self.uses_step_costs:
            due_date = (lambda job: job.due_date) if self.uses_due_dates else (lambda job: 0)
            for order in (lambda job: -job.release_date), due_date:
                ends = list(least_last_ends(sorted(jobs, key=order), capacity, machines))
                last_due = accumulate((due_date(job) for job, _ in ends), max)
                yield max(end - due for (_, end), due in zip(ends, last_due))

    def _sum_by_load(self) -> Iterator[int]:
        """Tardiness is at least lateness, which is completion time less a constant."""
        if self.capacity and self.sums_times:
            weights = [job.weight if self.uses_weights else 1 for job in self.jobs]
            due = sum(weight * (job.due_date or 0) for job, weight in zip(self.jobs, weights))
            completion = least_weighted_completion(self.jobs, weights, self.capacity * self.machines)
            yield completion - (due if self.uses_due_dates else 0)

    def fault(self) -> tuple[int | None, str] | None:
        if self.capacity == 0:
            return None, "capacity must be positive; leave it out for an unbounded machine"
        if self.max_batches is not None and self.machines > 1:
            return None, "max_batches is for one machine only; remove it or set machines to 1"
        needs_due_date, needs_cost = self.uses_due_dates, self.uses_step_costs
        for index, job in enumerate(self.jobs):
            if needs_due_date and job.due_date is None:
                return index, f"objective {self.objective} needs a due_date for every job"
            if needs_cost and job.cost is None:
                return index, f"objective {self.objective} needs a cost for every job"
            if job.cost and any(b[0] < a[0] or b[1] < a[1] for a, b in zip(job.cost, job.cost[1:])):
                return index, "cost must list [time, cost] pairs in which neither time nor cost decreases"
        return None
