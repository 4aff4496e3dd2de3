"""Find evidence of the kind `proof`."""

import time
from typing import Any

from crosscheck.certificates.assignment_bounds import positions_bound
from crosscheck.certificates.evidence import Refuted
from crosscheck.certificates.one_machine import one_machine
from crosscheck.errors import MethodFault
from dp_solvers.common_due_date.methods import METHODS
from sched_problems import CheckedAnswer, IntegerInstance, evaluate
from sched_problems.release_et import ReleaseET, ending_at

Evidence = dict[str, Any]

SECONDS_PER_CUBED_JOB = 1e-9
"""Of the slot assignment, which cannot be stopped and so is not begun without the time for it."""


def lagrangian_proof(instance: Any, time_limit: float) -> tuple[CheckedAnswer | None, Evidence | None]:
    """The Lagrangian method's result, if it covers the instance, and its proof, if it finishes."""
    method = next((m for m in METHODS if m.problem == instance.problem and not m.refusal(instance)), None)
    if method is None:
        return None, None
    from dp_solvers.common_due_date.lagrangian import prove

    began = time.perf_counter()
    answer, proof = prove(instance, time_limit)
    assert answer.schedule is not None
    if evaluate(instance, answer.schedule) != answer.value:
        raise MethodFault(f"{method.name} misstates the cost of its schedule")
    result = CheckedAnswer(
        status=answer.status,
        method=method.name,
        seconds=time.perf_counter() - began,
        schedule=answer.schedule,
        objective=answer.value,
        lower_bound=answer.lower_bound,
        states=answer.states,
    )
    return result, proof and {"kind": "proof", "bound": "lagrangian", **proof}


def slots_proof(instance: IntegerInstance, time_limit: float) -> tuple[CheckedAnswer | None, Evidence | None]:
    """An optimal schedule and slot prices, if the jobs have one length and all dates lie on its grid."""
    if not isinstance(instance, ReleaseET) or SECONDS_PER_CUBED_JOB * instance.job_count**3 > time_limit:
        return None, None
    from crosscheck.certificates.slot_prices import assign_slots

    began, problem = time.perf_counter(), one_machine(instance)
    assignment = assign_slots(problem)
    if assignment is None:
        return None, None
    slots, prices = assignment
    length = instance.jobs[0].processing_time
    ends = [instance.due_date + length * (slot - problem.due_date) for slot in slots]
    schedule = ending_at(instance.jobs, ends)
    cost = evaluate(instance, schedule)
    result = CheckedAnswer(
        status="optimal",
        method="slot assignment",
        seconds=time.perf_counter() - began,
        schedule=schedule,
        objective=cost,
        lower_bound=cost,
    )
    return result, {"kind": "proof", "bound": "slots", "prices": prices}


def positions_proof(instance: IntegerInstance, cost: int) -> Evidence | None:
    """Positional weights, if they apply and reach `cost`."""
    try:
        problem = one_machine(instance)
        is_tight = positions_bound(problem) >= problem.reduced_cost(cost)
    except Refuted:
        return None
    return {"kind": "proof", "bound": "positions"} if is_tight else None
