"""Settle whether a schedule is optimal, and write the evidence."""

from typing import Any, Literal

from msgspec import Struct, structs

from crosscheck.certificates.agreement import (
    FIRST_SECONDS,
    FURTHER_SECONDS,
    Clock,
    independent_pair,
    second_opinions,
    settles,
)
from crosscheck.certificates.evidence import FORMAT, fingerprint
from crosscheck.certificates.proofs import Evidence, lagrangian_proof, positions_proof, slots_proof
from crosscheck.certificates.verify import verify
from crosscheck.errors import MethodFault
from crosscheck.formats.instances import instance_record
from crosscheck.formats.results import objective_number, schedule_records, time_number
from crosscheck.solving import solve
from crosscheck.versions import versions
from sched_problems import CheckedAnswer, InfeasibleSchedule, IntegerInstance, Schedule, evaluate

Verdict = Literal[
    "optimal", "suboptimal", "infeasible schedule", "infeasible instance", "undecided", "disagreement"
]


class Certification(Struct, frozen=True):
    verdict: Verdict
    message: str
    cost: int | None
    """Of the user's schedule, if one was given and is feasible. In the instance's integers, as in `best`."""
    best: CheckedAnswer
    """The best that the methods found."""
    certificate: dict[str, Any] | None = None
    """For the user's schedule if that is optimal, and otherwise for the best one."""


def certify(
    instance: IntegerInstance, schedule: Schedule[Any] | None = None, *, time_limit: float | None = None
) -> Certification:
    cost = broken_rule = None
    try:
        cost = None if schedule is None else evaluate(instance, schedule)
    except InfeasibleSchedule as error:
        broken_rule = error
    results: list[CheckedAnswer] = []
    try:
        evidence = _gather(instance, Clock(time_limit), results)
        _require_consistency(instance, results, cost)
        best = _best(results)
        certified = schedule if cost == best.objective else best.schedule
        certificate = _certificate(instance, certified, evidence) if evidence and certified else None
    except MethodFault as fault:
        message = f"Nothing is certified, because the checks contradict each other: {fault}."
        return Certification("disagreement", message, cost, _best(results))
    verdict, message = _judge(instance, cost, results, evidence)
    if broken_rule:
        verdict, message = "infeasible schedule", f"The schedule is infeasible: {broken_rule}. {message}"
    return Certification(verdict, message, cost, best, certificate)


def _gather(instance: IntegerInstance, clock: Clock, results: list[CheckedAnswer]) -> Evidence | None:
    """A proof if one can be had, or else an agreement. Every method's result is appended to `results`."""
    for prover in lagrangian_proof, slots_proof:
        result, proof = prover(instance, clock.share(0.75, FIRST_SECONDS))
        results += [result] if result else []
        if proof:
            return proof
    first = solve(instance, time_limit=clock.share(0.5, FURTHER_SECONDS if results else FIRST_SECONDS))
    results.append(first)
    optimum = first.objective if first.status == "optimal" else None
    if optimum is not None and (proof := positions_proof(instance, optimum)):
        return proof
    results.extend(second_opinions(instance, first, clock))
    pair = independent_pair(results)
    if pair is None or pair[0].objective is None:
        return None
    objective = objective_number(instance, pair[0].objective)
    return {
        "kind": "agreement",
        "methods": [{"name": result.method, "objective": objective} for result in pair],
        "versions": versions(),
        "instance_sha256": fingerprint(instance_record(instance)),
    }


def _require_consistency(instance: IntegerInstance, results: list[CheckedAnswer], cost: int | None) -> None:
    """A valid schedule, the user's included, refutes any method that rules it out."""
    costs = [value for value in (cost, *(result.objective for result in results)) if value is not None]
    for result in results if costs else ():
        if result.status == "infeasible" or (
            result.lower_bound is not None and result.lower_bound > min(costs)
        ):
            least = objective_number(instance, min(costs))
            raise MethodFault(f"{result.method} rules out a valid schedule that costs {least}")


def _best(results: list[CheckedAnswer]) -> CheckedAnswer:
    """The cheapest result, with the highest bound of them all."""
    best = min(
        results,
        key=lambda result: (result.objective is None, result.objective, not settles(result)),
        default=CheckedAnswer(status="unknown", method="auto"),
    )
    bounds = [result.lower_bound for result in results if result.lower_bound is not None]
    return structs.replace(best, lower_bound=max(bounds)) if bounds and best.status == "feasible" else best


def _certificate(instance: IntegerInstance, schedule: Schedule[Any], evidence: Evidence) -> dict[str, Any]:
    chosen = {} if schedule.due_date is None else {"due_date": time_number(instance, schedule.due_date)}
    certificate = {
        "format": FORMAT,
        "instance": instance_record(instance),
        "schedule": schedule_records(instance, schedule),
        **chosen,
        "objective": objective_number(instance, evaluate(instance, schedule)),
        "evidence": evidence,
    }
    verification = verify(certificate)
    if not verification.accepted:
        raise MethodFault(f"the evidence fails its own check ({verification.message})")
    return certificate


def _judge(
    instance: IntegerInstance, cost: int | None, results: list[CheckedAnswer], evidence: Evidence | None
) -> tuple[Verdict, str]:
    best, is_proof = _best(results), evidence is not None and evidence["kind"] == "proof"
    pair = None if is_proof else independent_pair(results)
    agreed = pair and f"by agreement of {pair[0].method} and {pair[1].method}"
    if best.status == "infeasible" and agreed:
        return "infeasible instance", f"The instance has no feasible schedule, {agreed}."
    if evidence is None or best.objective is None:
        return _judge_unsettled(instance, cost, best)
    grounds = "by a proof that `verify` rechecks" if is_proof else agreed
    optimum = objective_number(instance, best.objective)
    if cost is None:
        return "optimal", f"The optimum is {optimum}, {grounds}."
    if cost == best.objective:
        return "optimal", f"The schedule is optimal at {optimum}, {grounds}."
    own, excess = objective_number(instance, cost), objective_number(instance, cost - best.objective)
    return (
        "suboptimal",
        f"The schedule is feasible but costs {own}, {excess} above the optimum of {optimum}, {grounds}.",
    )


def _judge_unsettled(instance: IntegerInstance, cost: int | None, best: CheckedAnswer) -> tuple[Verdict, str]:
    found = None if best.objective is None else objective_number(instance, best.objective)
    if settles(best):
        finding = "no feasible schedule" if found is None else f"the optimum {found}"
        state = f"{best.method} finds {finding}, but no independent method confirmed it in time"
    elif found is None or best.lower_bound is None:
        state = "no method found a schedule"
    else:
        state = f"the optimum lies between {objective_number(instance, best.lower_bound)} and {found}"
    state += ". There is no certificate; a longer time limit may give one."
    if cost is None:
        return "undecided", f"Optimality is not settled: {state}"
    own = f"The schedule is feasible and costs {objective_number(instance, cost)}"
    if best.objective is not None and cost > best.objective:
        excess = objective_number(instance, cost - best.objective)
        return "suboptimal", f"{own}, at least {excess} above the optimum: {state}"
    return "undecided", f"{own}, but its optimality is not settled: {state}"
