"""One method's answer on one instance, as far as the evaluator alone can judge it."""

from typing import Any, Literal

from msgspec import Struct

from sched_problems import Answer, InfeasibleSchedule, IntegerInstance, Schedule, Status, problem_of

Fault = Literal["crash", "infeasible schedule", "misreported value"]


class Attempt(Struct, frozen=True, kw_only=True):
    method: str
    status: Status = "unknown"
    claimed: int | None = None
    """The method's own figure."""
    cost: int | None = None
    """The evaluator's figure, if there is a schedule and it is feasible."""
    lower_bound: int | None = None
    schedule: Schedule[Any] | None = None
    states: int | None = None
    fault: Fault | None = None
    timed_out: bool = False
    detail: str = ""
    seconds: float = 0.0
    compiled: bool = False
    """Whether a kernel had to be compiled for it."""

    @property
    def value(self) -> int | None:
        return self.claimed if self.cost is None else self.cost

    @property
    def settles(self) -> bool:
        """Whether it claims to have solved the instance."""
        return self.fault is None and self.status in ("optimal", "infeasible")


def checked(
    method: str, instance: IntegerInstance, answer: Answer, seconds: float, compiled: bool = False
) -> Attempt:
    """The attempt's schedule is in processing order if it is feasible."""
    cost, schedule, detail = None, answer.schedule, answer.reason or ""
    fault: Fault | None = None
    if schedule is not None:
        try:
            cost, schedule = problem_of(instance).evaluated(instance, schedule)
        except InfeasibleSchedule as broken:
            fault, detail = "infeasible schedule", str(broken)
    if cost is not None and answer.value not in (None, cost):
        fault, detail = "misreported value", f"it reports {answer.value}, but its schedule costs {cost}"
    elif cost is not None and answer.lower_bound is not None and answer.lower_bound > cost:
        fault = "misreported value"
        detail = f"it reports a lower bound of {answer.lower_bound}, but its schedule costs {cost}"
    return Attempt(
        method=method,
        status=answer.status,
        claimed=answer.value,
        cost=cost,
        lower_bound=answer.lower_bound,
        schedule=schedule,
        states=answer.states,
        fault=fault,
        detail=detail,
        seconds=seconds,
        compiled=compiled,
    )
