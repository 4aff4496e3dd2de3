"""What a claim is measured against: exhaustive search, which uses none of the papers' lemmas."""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import Any

from msgspec import structs

from crosscheck.audit.claim import Refutation
from crosscheck.registry import method_named
from sched_problems import Answer, InfeasibleSchedule, IntegerInstance, Schedule, evaluate

Figure = int | Fraction | None
"""None stands for "no schedule"."""


@lru_cache(maxsize=8)  # a claim and its control ask about the same instance
def optimum(instance: IntegerInstance) -> Answer:
    """The answer of exhaustive search. Raises RuntimeError if the evaluator contradicts it."""
    answer = method_named(f"{instance.problem}/exhaustive").run(instance)
    if answer.schedule is not None and evaluate(instance, answer.schedule) != answer.value:
        raise RuntimeError(f"exhaustive search misreports its value on {instance}")
    return answer


def formula_gives(
    instance: IntegerInstance, printed: Figure, true: Figure, schedule: Schedule[Any] | None, note: str = ""
) -> Refutation | None:
    """Refutes a printed figure that is not the true one, which was found from `schedule`."""
    if printed == true:
        return None
    return Refutation(
        instance=instance,
        printed=_shown(printed),
        true=_shown(true),
        true_schedule=schedule,
        true_caption="The schedule",
        note=note,
    )


def against_optimum(
    instance: IntegerInstance, printed: Figure, schedule: Schedule[Any] | None = None, note: str = ""
) -> Refutation | None:
    """Refutes a printed value, that of `schedule` if it has one, that is not the optimum."""
    best = optimum(instance)
    wrong = formula_gives(instance, printed, best.value, best.schedule, note)
    return wrong and structs.replace(wrong, printed_schedule=schedule, true_caption="An optimum")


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


def at_most(instance: IntegerInstance, true: int, bound: int | Fraction, note: str = "") -> Refutation | None:
    """Refutes a printed upper bound that the true figure exceeds."""
    if true <= bound:
        return None
    return Refutation(instance=instance, printed=f"at most {bound}", true=true, note=note)


def same_answer(instance: IntegerInstance, printed: bool, true: bool, note: str = "") -> Refutation | None:
    """Refutes a statement that answers a question with yes where the truth is no, or the reverse."""
    if printed == true:
        return None
    words = {True: "yes", False: "no"}
    return Refutation(instance=instance, printed=words[printed], true=words[true], note=note)


def _shown(figure: Figure) -> int | str:
    return "no schedule" if figure is None else int(figure) if figure.denominator == 1 else str(figure)
