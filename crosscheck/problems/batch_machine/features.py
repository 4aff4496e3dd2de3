"""What a `batch-machine` instance and its optimum exercise."""

from itertools import pairwise

from crosscheck.problems.batch_machine.chart import length_of, plan_of
from dp_solvers.batch_machine.capacity import jobs_per_batch
from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Row


def features(instance: BatchMachine, schedule: Schedule[Row] | None) -> dict[str, bool]:
    jobs, rows = instance.jobs, schedule.rows if schedule else ()
    plan = plan_of(instance, schedule) if schedule else []
    batches = [batch for machine in plan for batch in machine]
    ends = {row.job: row.end for row in rows}
    times = [job.processing_time for job in jobs]
    capacity = jobs_per_batch(instance)
    may_defer = instance.objective.endswith("completion") and 1 < capacity < len(jobs)
    longer_first = any(length_of(a) > length_of(b) for machine in plan for a, b in pairwise(machine))
    due = [(ends[job.id], job.due_date or 0) for job in jobs] if schedule and instance.uses_due_dates else []
    return {
        "infeasible": schedule is None,
        "zero time": 0 in times,
        "equal times": len(set(times)) < len(times),
        "bounded capacity": capacity < len(jobs),
        "unequal sizes": len({job.size for job in jobs}) > 1,
        "release dates": any(job.release_date for job in jobs),
        "several families": instance.has_families,
        "negative due date": instance.uses_due_dates and any((job.due_date or 0) < 0 for job in jobs),
        "several machines used": len(plan) > 1,
        "several batches": len(batches) > 1,
        "shared batch": any(len(batch) > 1 for batch in batches),
        "deferred batch": may_defer and longer_first,
        "max_batches reached": len(batches) == instance.max_batches,
        "tardy job": any(end > due_date for end, due_date in due),
        "ends on a due date": any(end == due_date for end, due_date in due),
        "ends on a deadline": any(ends.get(job.id, -1) == job.deadline for job in jobs),
    }
