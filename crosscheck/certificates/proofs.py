"""Find evidence of the kind `proof`. None of it counts until `verify` has accepted it."""

import time
from typing import Any

from crosscheck.certificates.checker.budget import OverBudget
from crosscheck.certificates.checker.network import network_of
from crosscheck.certificates.checker.one_machine import one_machine
from crosscheck.certificates.clock import Clock, TimedBudget
from crosscheck.certificates.verify import Optimum
from crosscheck.errors import MethodFault
from dp_solvers.common_due_date.methods import METHODS
from sched_problems import CheckedAnswer, IntegerInstance, evaluate
from sched_problems.release_et import ReleaseET, ending_at

Evidence = dict[str, Any]

WITHOUT_DATA = {"kind": "proof", "bound": "positions"}, {"kind": "proof", "bound": "unhindered"}

ASCENT_SECONDS = 20.0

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
        proved_by=method.name if answer.status == "optimal" else None,
    )
    return result, proof and {"kind": "proof", "bound": "lagrangian", **proof}


def slots_proof(instance: IntegerInstance, time_limit: float) -> tuple[CheckedAnswer | None, Evidence | None]:
    """An optimal schedule and slot prices, if the jobs have one length and all dates lie on its grid."""
    if not isinstance(instance, ReleaseET) or not instance.has_common_due_date:
        return None, None
    has_one_length = len({job.processing_time for job in instance.jobs}) == 1
    if not has_one_length or SECONDS_PER_CUBED_JOB * instance.job_count**3 > time_limit:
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


def search_proof(optimum: Optimum, clock: Clock) -> Evidence | None:
    """Multipliers from an ascent on the checker's own network, unless that is too large."""
    try:
        network = network_of(*optimum, TimedBudget(clock))
    except (OverBudget, MemoryError):
        return None
    from crosscheck.certificates.ascent import multipliers_for

    scale, multipliers = multipliers_for(network, Clock(min(ASCENT_SECONDS, clock.left() / 2)).is_late)
    return {"kind": "proof", "bound": "search", "scale": scale, "multipliers": multipliers}


def enumeration_proof(job_count: int) -> Evidence:
    return {"kind": "proof", "bound": "search", "scale": 1, "multipliers": [0] * job_count}
