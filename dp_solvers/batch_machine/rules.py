"""Why an instance lies outside an algorithm's domain."""

from dp_solvers.batch_machine.capacity import fitting_counts, jobs_per_batch, most_batches
from dp_solvers.batch_machine.estimates import length_vectors, spare_counts
from sched_problems.batch_machine import BatchMachine, Objective
from sched_problems.method import Rule

MAX_CHOICE_BITS = 40
"""An enumeration of more than 2^40 choices would run for weeks."""


def why_not_objective(*objectives: Objective) -> Rule:
    reason = f"the objective is not {' or '.join(objectives)}"
    return lambda instance: None if instance.objective in objectives else reason


def why_not_sum(instance: BatchMachine) -> str | None:
    return "the objective is a maximum, not a sum" if instance.is_maximum else None


def why_not_maximum(instance: BatchMachine) -> str | None:
    return None if instance.is_maximum else "the objective is a sum, not a maximum"


def why_not_equal_weights(instance: BatchMachine) -> str | None:
    if instance.uses_weights and len({job.weight for job in instance.jobs}) > 1:
        return "the weights differ"
    return None


def why_not_one_machine(instance: BatchMachine) -> str | None:
    return "there is more than one machine" if instance.machines > 1 else None


def why_not_one_family(instance: BatchMachine) -> str | None:
    return "there are families that cannot share a batch" if instance.has_families else None


def why_not_released_together(instance: BatchMachine) -> str | None:
    return "the release dates differ" if len({job.release_date for job in instance.jobs}) > 1 else None


def why_not_deadline_free(instance: BatchMachine) -> str | None:
    return "there are deadlines" if any(job.deadline is not None for job in instance.jobs) else None


def why_not_free_batch_count(instance: BatchMachine) -> str | None:
    return "max_batches is below the number of jobs" if most_batches(instance) < instance.job_count else None


def why_not_unbounded(instance: BatchMachine) -> str | None:
    return (
        "the capacity does not hold all the jobs" if jobs_per_batch(instance) < instance.job_count else None
    )


def why_not_counted_capacity(instance: BatchMachine) -> str | None:
    largest, smallest = fitting_counts(instance)
    return "how many jobs fit in a batch depends on their sizes" if 0 < largest < smallest else None


def why_not_one_job_at_a_time(instance: BatchMachine) -> str | None:
    largest, smallest = fitting_counts(instance)
    return "a batch can hold several jobs" if largest > 0 and smallest > 1 else None


def why_not_64_bit_times(instance: BatchMachine) -> str | None:
    """For kernels that only add and compare times, and so need less room than `why_not_64_bit` asks."""
    if instance.horizon + max(abs(job.due_date or 0) for job in instance.jobs) >= 2**58:
        return "its times could overflow 64-bit integers"
    return None


def why_not_few_mixed_batches(instance: BatchMachine) -> str | None:
    if sum(map(bool, spare_counts(instance))) > MAX_CHOICE_BITS:
        return f"more than {MAX_CHOICE_BITS} distinct times are left after forming pure batches"
    return None


def why_not_few_matchings(instance: BatchMachine) -> str | None:
    if length_vectors(instance) > 2**MAX_CHOICE_BITS:
        return f"there are more than 2^{MAX_CHOICE_BITS} ways to choose the batch lengths"
    return None


why_not_completion_times = why_not_objective("total-completion", "weighted-completion")
why_not_tardy_jobs = why_not_objective("tardy-jobs", "weighted-tardy-jobs")
