"""From an instance to the name of its class."""

from typing import Any

from crosscheck.notation import objectives
from crosscheck.notation.problem_class import ProblemClass, column, one
from sched_problems import IntegerInstance
from sched_problems.batch_machine import BatchMachine
from sched_problems.release_et import ReleaseET


def class_of(instance: IntegerInstance) -> str | None:
    """The narrowest class that is worth naming, or None where the notation has no term for the instance."""
    if not isinstance(instance, BatchMachine | ReleaseET):
        return None

    def is_common(field: str) -> bool:
        return instance.job_count > 1 and len(set(column(instance, field))) == 1

    unit_time = one(instance, "time") == instance.jobs[0].processing_time
    found = ProblemClass(
        release_dates=any(column(instance, "release_date")),
        times="any" if not is_common("processing_time") else "unit" if unit_time else "equal",
        **(_oven_terms(instance) if isinstance(instance, BatchMachine) else _deviation_terms(instance)),
    )
    return None if found.why_outside(instance) else found.name


def _oven_terms(instance: BatchMachine) -> dict[str, Any]:
    criterion = next(each for each in objectives.CRITERIA.values() if each.objective == instance.objective)
    unit = one(instance, "size")
    sizes = instance.capacity is not None and set(column(instance, "size")) != {unit}
    batching = sizes or instance.capacity != unit
    due_dates = column(instance, "due_date") if instance.uses_due_dates else []
    tails = criterion.name == "Lmax" and max(due_dates) <= 0 and min(due_dates) < 0
    capacity: int | str = "unbounded"
    if batching and instance.capacity is not None:
        capacity = "bounded" if sizes or instance.capacity % unit else instance.capacity // unit
    return {
        "machines": instance.machines,
        "deadlines": any(job.deadline is not None for job in instance.jobs),
        "tails": tails,
        "common_due_date": not tails and len(due_dates) > 1 and len(set(due_dates)) == 1,
        "batching": batching,
        "capacity": capacity,
        "sizes": sizes,
        "criterion": objectives.CRITERIA["Cmax"] if tails else criterion,
    }


def _deviation_terms(instance: ReleaseET) -> dict[str, Any]:
    weights = {(job.earliness_weight, job.tardiness_weight) for job in instance.jobs}
    criterion = objectives.COMMONLY_WEIGHTED_DEVIATION if len(weights) == 1 else objectives.WEIGHTED_DEVIATION
    return {
        "common_due_date": len(set(column(instance, "due_date"))) == 1,
        "criterion": objectives.DEVIATION if weights == {(one(instance, "weight"),) * 2} else criterion,
    }
