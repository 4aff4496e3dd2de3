"""The paper's algorithms, and what it says about other due dates and about its heuristics."""

from collections.abc import Callable
from functools import partial

from msgspec import structs

from crosscheck.audit.batch_delivery import as_printed, faults, inputs
from crosscheck.audit.batch_delivery.enumeration import plans, times
from crosscheck.audit.claim import Claim, Control, Refutation, Trial, Vacuous
from crosscheck.audit.truth import (
    against_optimum,
    at_most,
    formula_gives,
    optimum,
)
from crosscheck.generation.draw import Draw, Scale
from dp_solvers.batch_delivery import splits
from dp_solvers.batch_delivery.layout import rates
from sched_problems import evaluate
from sched_problems.batch_delivery import BatchDelivery


def _is_optimal(algorithm: Callable[[BatchDelivery], int]) -> Trial:
    return lambda instance: against_optimum(instance, algorithm(instance))


def _solves_its_case(instance: BatchDelivery) -> Refutation | None:
    printed, schedule = as_printed.algorithm_1a(instance)
    in_its_case = (plan for plan in plans(instance, every_start=False) if not plan.straddles)
    true = min(evaluate(instance, plan.schedule(instance)) for plan in in_its_case)
    return formula_gives(instance, printed, true, schedule)


def _is_attainable(instance: BatchDelivery) -> Refutation | None:
    printed, schedule = as_printed.algorithm_1b(instance)
    if printed >= (optimum(instance).value or 0):
        return None
    return against_optimum(
        instance,
        printed,
        schedule,
        "A batch ships before the due date, and its negative tardiness is counted.",
    )


def _better_of_both(instance: BatchDelivery) -> Refutation | None:
    answers = as_printed.algorithm_1a(instance), as_printed.algorithm_1b(instance, only_after_d=True)
    unmended = min(answers[0][0], as_printed.algorithm_1b(instance)[0])
    if unmended == optimum(instance).value:  # the two faults cancel, so the printed answer is right
        raise Vacuous
    note = f"As printed, without that mending, the answer is {unmended}."
    return against_optimum(instance, *min(answers, key=lambda answer: answer[0]), note)


def _at_total_length(instance: BatchDelivery) -> int:
    return as_printed.algorithm_1a(structs.replace(instance, due_date=instance.length))[0]


def _loose_or_open(draw: Draw) -> BatchDelivery:
    instance = inputs.ordered(draw)
    return structs.replace(instance, due_date=draw.choice((None, instance.length + draw.integer(1, 20))))


def _matching(instance: BatchDelivery) -> int:
    alpha, beta, _ = rates(instance)
    places = range(instance.job_count)
    weights = sorted([alpha * place for place in places] + [beta * (place + 1) for place in places])
    return sum(weight * time for weight, time in zip(weights, sorted(times(instance.jobs), reverse=True)))


def _shift_is_safe(instance: BatchDelivery, further: int = 0) -> Refutation | None:
    if instance.due_date == instance.length:
        raise Vacuous
    for divide in (splits.alternate_until_enough_are_tardy, splits.longest_then_shortest):
        sets = splits.Division(instance)
        divide(sets)
        if wrong := at_most(instance, sets.gap + further, min(times(sets.tardy)) - 1, divide.__name__):
            return wrong
    return None


CLAIMS = (
    Claim(
        name="batch-delivery/algorithm-1a",
        source="Algorithm 1a",
        statement="It finds the cheapest schedule in which a job ends at the due date.",
        reading="Its recurrence also allows no early job, with the first job starting at the due date.",
        domain=inputs.ordered,
        test=_solves_its_case,
        scale=inputs.FOUR_JOBS,
        examples=100,
    ),
    Claim(
        name="batch-delivery/algorithm-1b",
        source="Algorithm 1b",
        statement="Its answer is the cost of a schedule that starts at time 0, and so never below the "
        "optimum.",
        domain=inputs.uneven,
        test=_is_attainable,
        fault=faults.NEGATIVE_TARDINESS,
        scale=inputs.SHORT_AND_LONG,
    ),
    Claim(
        name="batch-delivery/algorithms-1a-and-1b",
        source="Section 3, last sentence",
        statement="With common weights and alpha <= beta, the lesser of the answers of Algorithms 1a and 1b "
        "is the optimum.",
        reading="Algorithm 1b has a second fault, negative tardiness, which we mend first so that this one "
        "is seen alone.",
        domain=inputs.uneven,
        test=_better_of_both,
        scale=inputs.SHORT_AND_LONG,
        examples=400,
        fault=faults.STRADDLING_JOB,
        label="After we mend Algorithm 1b",
    ),
    Claim(
        name="batch-delivery/algorithms-2a-and-2b",
        source="Algorithms 2a and 2b",
        statement="With equal processing times, the lesser of their answers is the optimum.",
        domain=inputs.equal_times,
        test=_is_optimal(as_printed.algorithms_2a_and_2b),
        examples=300,
    ),
    Claim(
        name="batch-delivery/algorithm-3",
        source="Algorithm 3",
        statement="With no earliness penalty, its answer is the optimum.",
        reading="If no job is tardy the answer is 0.",
        domain=inputs.no_earliness,
        test=_is_optimal(as_printed.algorithm_3),
        examples=300,
    ),
    Claim(
        name="batch-delivery/lot-sizing",
        source="Section 5",
        statement="For a fixed sequence, the best deliveries cost the optimum of the lot size model with "
        "unit demands and unit costs (alpha + beta) T*, in reverse order, plus the sum of alpha (d - C).",
        domain=lambda draw: structs.replace(inputs.ordered(draw), fixed_sequence=True),
        test=_is_optimal(as_printed.lot_size_model),
        scale=Scale(min_jobs=2, max_jobs=8),
        examples=100,
    ),
    Claim(
        name="batch-delivery/loose-or-open-due-date",
        source="Sections 7 and 9",
        statement="If the due date is beyond P_n, or is ours to choose, Algorithm 1a with d = P_n gives the "
        "optimum.",
        domain=_loose_or_open,
        test=_is_optimal(_at_total_length),
        examples=300,
    ),
    Claim(
        name="batch-delivery/free-deliveries",
        source="Section 9",
        statement="With K = 0 and a loose or open due date, matching the largest positional weights to the "
        "shortest jobs gives the optimum.",
        domain=lambda draw: structs.replace(_loose_or_open(draw), delivery_cost=0),
        test=_is_optimal(_matching),
        examples=100,
    ),
    Claim(
        name="batch-delivery/splits-4-and-5-can-shift",
        source="Section 8",
        statement="After Split 4 or Split 5, moving the schedule back to time 0 makes no tardy job early.",
        domain=inputs.ordered,
        test=_shift_is_safe,
        scale=Scale(min_jobs=2, max_jobs=10),
        examples=100,
        control=Control(
            "Moving it one unit further is safe too.",
            partial(_shift_is_safe, further=1),
        ),
    ),
)
