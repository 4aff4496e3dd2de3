"""What a claim is measured against: exhaustive search, which uses none of the papers' lemmas."""

from collections.abc import Iterable
from typing import Any

from crosscheck.audit.claim import Refutation
from crosscheck.registry import method_named
from sched_problems import Answer, InfeasibleSchedule, IntegerInstance, Schedule, evaluate


def optimum(instance: IntegerInstance) -> Answer:
    answer = method_named(f"{instance.problem}/exhaustive").run(instance)
    if answer.schedule is not None and evaluate(instance, answer.schedule) != answer.value:
        raise RuntimeError(f"exhaustive search misreports its value on {instance}")
    return answer


def against_optimum(
    instance: IntegerInstance, printed: int | None, schedule: Schedule[Any] | None, note: str = ""
) -> Refutation | None:
    """Refutes a printed value (None for "no schedule") that is not the optimum."""
    best = optimum(instance)
    if printed == best.value:
        return None
    return Refutation(
        instance=instance,
        printed="no schedule" if printed is None else printed,
        true="no schedule" if best.value is None else best.value,
        printed_schedule=schedule,
        true_schedule=best.schedule,
        note=note,
    )


def some_is_optimal(instance: IntegerInstance, structured: Iterable[Schedule[Any]]) -> Refutation | None:
    """Tests a structural lemma: the best feasible schedule that has the structure must be optimal."""
    least, cheapest = None, None
    for schedule in structured:
        try:
            cost = evaluate(instance, schedule)
        except InfeasibleSchedule:
            continue
        if least is None or cost < least:
            least, cheapest = cost, schedule
    return against_optimum(instance, least, cheapest)
