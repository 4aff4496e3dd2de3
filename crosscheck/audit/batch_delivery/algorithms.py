"""The paper's algorithms, and what it says about other due dates and about its heuristics."""

from collections.abc import Callable

from msgspec import structs

from crosscheck.audit.batch_delivery import as_printed, domains
from crosscheck.audit.batch_delivery.plans import plans, times
from crosscheck.audit.claim import Claim, Refutation, Vacuous
from crosscheck.audit.truth import against_optimum, optimum
from crosscheck.generation.draw import Draw, Scale
from dp_solvers.batch_delivery import splits
from dp_solvers.batch_delivery.layout import rates
from sched_problems import evaluate
from sched_problems.batch_delivery import BatchDelivery


def _is_optimal(algorithm: Callable[[BatchDelivery], int]) -> Callable[[BatchDelivery], Refutation | None]:
    return lambda instance: against_optimum(instance, algorithm(instance), None)


def _solves_its_case(instance: BatchDelivery) -> Refutation | None:
    printed, schedule = as_printed.algorithm_1a(instance)
    in_its_case = (plan for plan in plans(instance, every_start=False) if not plan.straddles)
    true = min(evaluate(instance, plan.schedule(instance)) for plan in in_its_case)
    if printed == true:
        return None
    return Refutation(instance=instance, printed=printed, true=true, printed_schedule=schedule)


def _is_attainable(instance: BatchDelivery) -> Refutation | None:
    printed, schedule = as_printed.algorithm_1b(instance)
    if printed >= (optimum(instance).value or 0):
        return None
    return against_optimum(instance, printed, schedule, "A batch ships before the due date.")


def _better_of_both(instance: BatchDelivery) -> Refutation | None:
    answers = as_printed.algorithm_1a(instance), as_printed.algorithm_1b(instance, only_after_d=True)
    return against_optimum(instance, *min(answers, key=lambda answer: answer[0]))


def _at_total_length(instance: BatchDelivery) -> int:
    return as_printed.algorithm_1a(structs.replace(instance, due_date=instance.length))[0]


def _loose_or_open(draw: Draw) -> BatchDelivery:
    instance = domains.ordered(draw)
    return structs.replace(instance, due_date=draw.choice((None, instance.length + draw.integer(1, 20))))


def _matching(instance: BatchDelivery) -> int:
    alpha, beta, _ = rates(instance)
    places = range(instance.job_count)
    weights = sorted([alpha * place for place in places] + [beta * (place + 1) for place in places])
    return sum(weight * time for weight, time in zip(weights, sorted(times(instance.jobs), reverse=True)))


def _shift_is_safe(instance: BatchDelivery) -> Refutation | None:
    if instance.due_date == instance.length:
        raise Vacuous
    for divide in (splits.alternate_until_enough_are_tardy, splits.longest_then_shortest):
        sets = splits.Division(instance)
        divide(sets)
        if min(times(sets.tardy)) <= sets.gap:
            return Refutation(
                instance=instance, printed="stays tardy", true="becomes early", note=divide.__name__
            )
    return None


CLAIMS = (
    Claim(
        name="batch-delivery/algorithm-1a",
        source="Algorithm 1a",
        statement="It finds the cheapest schedule in which a job ends at the due date.",
        reading="Its recurrence also allows no early job, with the first job starting at the due date.",
        recorded="holds",
        domain=domains.ordered,
        test=_solves_its_case,
        scale=domains.FOUR_JOBS,
        examples=100,
    ),
    Claim(
        name="batch-delivery/algorithm-1b",
        source="Algorithm 1b",
        statement="Its answer is the cost of a schedule that starts at time 0, and so never below the "
        "optimum.",
        reading="As printed in our copy, where nothing keeps P_n - P_i + t + s - d positive.",
        recorded="refuted",
        repair="A batch counted as tardy can ship before the due date, and is then credited with negative "
        "tardiness. Our algorithms allow deliveries only after the due date.",
        domain=domains.ordered,
        test=_is_attainable,
    ),
    Claim(
        name="batch-delivery/algorithms-1a-and-1b",
        source="Section 3, last sentence",
        statement="With common weights and alpha <= beta, the lesser of the answers of Algorithms 1a and 1b "
        "is the optimum.",
        reading="Algorithm 1b is first mended, by forbidding tardy batches that ship by the due date.",
        recorded="refuted",
        repair="Both rest on Lemma 2, which fails for a job across the due date. Run 1b once for each "
        "processing time, with one such job held back to go first in the first tardy batch.",
        domain=domains.uneven,
        test=_better_of_both,
        scale=domains.SHORT_AND_LONG,
        examples=400,
    ),
    Claim(
        name="batch-delivery/algorithms-2a-and-2b",
        source="Algorithms 2a and 2b",
        statement="With equal processing times, the lesser of their answers is the optimum.",
        recorded="holds",
        domain=domains.equal_times,
        test=_is_optimal(as_printed.algorithms_2a_and_2b),
        examples=150,
    ),
    Claim(
        name="batch-delivery/algorithm-3",
        source="Algorithm 3",
        statement="With no earliness penalty, its answer is the optimum.",
        reading="If no job is tardy the answer is 0.",
        recorded="holds",
        domain=domains.no_earliness,
        test=_is_optimal(as_printed.algorithm_3),
        examples=150,
    ),
    Claim(
        name="batch-delivery/lot-sizing",
        source="Section 5",
        statement="For a fixed sequence, the best deliveries cost the optimum of the lot size model with "
        "unit demands and unit costs (alpha + beta) T*, in reverse order, plus the sum of alpha (d - C).",
        recorded="holds",
        domain=lambda draw: structs.replace(domains.ordered(draw), fixed_sequence=True),
        test=_is_optimal(as_printed.lot_size_model),
        scale=Scale(max_jobs=8),
        examples=100,
    ),
    Claim(
        name="batch-delivery/loose-or-open-due-date",
        source="Sections 7 and 9",
        statement="If the due date is beyond P_n, or is ours to choose, Algorithm 1a with d = P_n gives the "
        "optimum.",
        recorded="holds",
        domain=_loose_or_open,
        test=_is_optimal(_at_total_length),
        examples=150,
    ),
    Claim(
        name="batch-delivery/free-deliveries",
        source="Section 9",
        statement="With K = 0 and a loose or open due date, matching the largest positional weights to the "
        "shortest jobs gives the optimum.",
        recorded="holds",
        domain=lambda draw: structs.replace(_loose_or_open(draw), delivery_cost=0),
        test=_is_optimal(_matching),
        examples=100,
    ),
    Claim(
        name="batch-delivery/splits-4-and-5-can-shift",
        source="Section 8",
        statement="After Split 4 or Split 5, moving the schedule back to time 0 makes no tardy job early.",
        recorded="holds",
        domain=domains.ordered,
        test=_shift_is_safe,
        scale=Scale(max_jobs=10),
        examples=100,
    ),
)
