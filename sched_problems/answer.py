"""What a method claims, and what is left of the claim once the evaluator has checked it."""

from typing import Any, Literal

from msgspec import Struct

from sched_problems.schedule import Schedule

Status = Literal["optimal", "feasible", "infeasible", "unknown", "unsupported"]


class Answer(Struct, frozen=True):
    """A method's own, unchecked word.

    `value` is the cost by the method's own arithmetic (its table, formula or objective), so that the
    evaluator has something independent to contradict. It is None when the method has no such figure.
    """

    status: Status
    schedule: Schedule[Any] | None = None
    value: int | None = None
    lower_bound: int | None = None
    states: int | None = None
    reason: str | None = None

    @classmethod
    def optimal(cls, schedule: Schedule[Any], value: int, states: int | None = None) -> "Answer":
        return cls("optimal", schedule, int(value), int(value), None if states is None else int(states))

    @classmethod
    def feasible(
        cls, schedule: Schedule[Any], value: int | None = None, lower_bound: int | None = None
    ) -> "Answer":
        bound = None if lower_bound is None else int(lower_bound)
        return cls("feasible", schedule, None if value is None else int(value), bound)

    @classmethod
    def infeasible(cls) -> "Answer":
        return cls("infeasible")


class CheckedAnswer(Struct, frozen=True, kw_only=True):
    """A checked answer: `objective` is the evaluator's cost of `schedule`."""

    status: Status
    method: str
    seconds: float = 0.0
    schedule: Schedule[Any] | None = None
    objective: int | None = None
    lower_bound: int | None = None
    states: int | None = None
    reason: str | None = None
    proved_by: str | None = None
    """The method that itself claimed the optimum or infeasibility.

    None if there is no such claim, as when a schedule merely meets the simple bound.
    """
