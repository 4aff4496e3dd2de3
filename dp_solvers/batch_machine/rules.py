"""Why an instance lies outside an algorithm's domain."""

from dp_solvers.batch_machine.capacity import fitting_counts, jobs_per_batch, most_batches
from sched_problems.batch_machine import BatchMachine, Objective
from sched_problems.method import Rule


def objective_is(*objectives: Objective) -> Rule:
    reason = f"the objective is not {' or '.join(objectives)}"
    return lambda instance: None if instance.objective in objectives else reason


def is_sum(instance: BatchMachine) -> str | None:
    return "the objective is a maximum, not a sum" if instance.is_maximum else None


def is_maximum(instance: BatchMachine) -> str | None:
    return None if instance.is_maximum else "the objective is a sum, not a maximum"


def equal_weights(instance: BatchMachine) -> str | None:
    if instance.uses_weights and len({job.weight for job in instance.jobs}) > 1:
        return "the weights differ"
    return None


def one_machine(instance: BatchMachine) -> str | None:
    return "there is more than one machine" if instance.machines > 1 else None


def released_together(instance: BatchMachine) -> str | None:
    return "the release dates differ" if len({job.release_date for job in instance.jobs}) > 1 else None


def no_deadlines(instance: BatchMachine) -> str | None:
    return "there are deadlines" if any(job.deadline is not None for job in instance.jobs) else None


def free_batch_count(instance: BatchMachine) -> str | None:
    return "max_batches is below the number of jobs" if most_batches(instance) < instance.job_count else None


def holds_all_jobs(instance: BatchMachine) -> str | None:
    return (
        "the capacity does not hold all the jobs" if jobs_per_batch(instance) < instance.job_count else None
    )


def capacity_is_a_count(instance: BatchMachine) -> str | None:
    largest, smallest = fitting_counts(instance)
    return "how many jobs fit in a batch depends on their sizes" if 0 < largest < smallest else None


def one_job_at_a_time(instance: BatchMachine) -> str | None:
    largest, smallest = fitting_counts(instance)
    return "a batch can hold several jobs" if largest > 0 and smallest > 1 else None


def times_fit_64_bits(instance: BatchMachine) -> str | None:
    """For kernels that only add and compare times, and so need less room than `why_not_64_bit` asks."""
    if instance.horizon + max(job.due_date or 0 for job in instance.jobs) >= 2**58:
        return "its times could overflow 64-bit integers"
    return None


COMPLETION_TIMES = objective_is("total-completion", "weighted-completion")
TARDY_JOBS = objective_is("tardy-jobs", "weighted-tardy-jobs")
