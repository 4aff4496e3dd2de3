"""Settle whether a schedule is optimal, and say on what grounds."""

from typing import Any, Literal

from msgspec import Struct

from crosscheck.certificates.inquiry import Certificate, Inquiry
from crosscheck.errors import MethodFault
from crosscheck.formats.results import objective_number
from sched_problems import CheckedAnswer, InfeasibleSchedule, IntegerInstance, Schedule, problem_of

Conclusion = Literal[
    "optimal", "suboptimal", "infeasible schedule", "infeasible instance", "undecided", "disagreement"
]


class Ruling(Struct, frozen=True):
    verdict: Conclusion
    message: str
    cost: int | None
    """Of the user's schedule, if one was given and is feasible. In the instance's integers, as in `best`."""
    best: CheckedAnswer
    """The best that is known."""
    certificate: Certificate | None = None
    """For the user's schedule if that is optimal, and otherwise for the best one, or for infeasibility."""

    @property
    def kind(self) -> str | None:
        """Of the certificate's evidence: "proof" or "agreement"."""
        return self.certificate["evidence"]["kind"] if self.certificate else None


def certify(
    instance: IntegerInstance,
    schedule: Schedule[Any] | None = None,
    *,
    time_limit: float | None = None,
    needs_proof: bool = False,
) -> Ruling:
    """The verdict is "optimal" or "infeasible instance" only with a certificate that `verify` accepted."""
    given = cost = broken_rule = None
    if schedule is not None:
        try:
            cost, ordered = problem_of(instance).evaluated(instance, schedule)
            given = CheckedAnswer(status="feasible", method="your schedule", schedule=ordered, objective=cost)
        except InfeasibleSchedule as error:
            broken_rule = error
    inquiry = Inquiry(instance, given, time_limit)
    try:
        certificate = inquiry.certificate(needs_proof)
    except MethodFault as fault:
        message = f"Nothing is certified, because the checks contradict each other: {fault}."
        return Ruling("disagreement", message, cost, inquiry.best())
    best = inquiry.best(is_certified=certificate is not None)
    if certificate is None:
        verdict, message = _judge_unsettled(instance, cost, best)
    else:
        verdict, message = _judge(instance, cost, best, _grounds(certificate["evidence"], inquiry.effort))
    if broken_rule:
        verdict, message = "infeasible schedule", f"The schedule is infeasible: {broken_rule}. {message}"
    return Ruling(verdict, message, cost, best, certificate)


def _grounds(evidence: dict[str, Any], effort: int) -> str:
    if evidence["kind"] == "proof":
        return f"by a proof that `verify{f' --effort {effort}' if effort > 1 else ''}` rechecks"
    return f"by agreement of {' and '.join(method['name'] for method in evidence['methods'])}, not by a proof"


def _judge(
    instance: IntegerInstance, cost: int | None, best: CheckedAnswer, grounds: str
) -> tuple[Conclusion, str]:
    """Compare the user's cost, if there is one, with the certified optimum."""
    if best.objective is None:
        return "infeasible instance", f"The instance has no feasible schedule, {grounds}."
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


def _judge_unsettled(
    instance: IntegerInstance, cost: int | None, best: CheckedAnswer
) -> tuple[Conclusion, str]:
    """Without a certificate, only a cheaper schedule decides anything."""
    found = None if best.objective is None else objective_number(instance, best.objective)
    if best.proved_by:
        finding = "no feasible schedule" if found is None else f"the optimum {found}"
        state = f"{best.proved_by} finds {finding}, but nothing independent confirmed it"
    elif found is None:
        state = "no method found a schedule"
    elif best.lower_bound is None:
        state = f"the optimum is at most {found}"
    elif best.lower_bound == best.objective:
        state = f"a schedule meets the solver's bound of {found}, but no method proved that value itself"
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
