"""Why a `batch-machine` model cannot take an instance."""

from sched_problems.batch_machine import BatchMachine


def why_not_small_capacity(instance: BatchMachine) -> str | None:
    """Past a million, one unit of size is within the solvers' tolerance."""
    capacity = instance.capacity or 0
    binding = 10**5 < capacity < sum(job.size for job in instance.jobs)
    return "its sizes are too large for a floating-point solver" if binding else None


def why_not_jacksons_rule(instance: BatchMachine) -> str | None:
    if instance.objective not in ("makespan", "max-lateness"):
        return "the objective is not makespan or max-lateness"
    if instance.machines > 1 or any(job.release_date or job.deadline is not None for job in instance.jobs):
        return "it has several machines, release dates or deadlines"
    return None
