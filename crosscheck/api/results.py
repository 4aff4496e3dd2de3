"""Solving, evaluating and drawing."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING, Any

import sched_problems
from crosscheck import solving
from crosscheck.api.instances import InstanceLike, data_of
from crosscheck.errors import InputError
from crosscheck.formats.results import objective_number, result_record
from crosscheck.formats.schedules import parse_schedule
from crosscheck.solving.due_date import smallest_due_date
from crosscheck.solving.listing import applicability, catalogue
from sched_problems import InfeasibleSchedule, Schedule, Status

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["InfeasibleSchedule", "Result", "evaluate", "methods", "min_due_date", "plot", "solve"]

Number = int | Decimal


@dataclass(frozen=True, kw_only=True)
class Result:
    """The fields of a line of `crosscheck solve --json`."""

    name: str | None
    problem: str
    status: Status
    objective: Number | None
    lower_bound: Number | None
    gap: float | None
    method: str
    seconds: float
    states: int | None
    reason: str | None
    due_date: Number | None = None
    schedule: list[dict[str, Any]] | None = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


ScheduleLike = Result | Mapping[str, Any] | Sequence[Mapping[str, Any]]


def require_positive(**arguments: float | None) -> None:
    for name, value in arguments.items():
        if value is not None and not (isinstance(value, int | float) and value > 0 and math.isfinite(value)):
            raise InputError(f"{name}: expected a positive number, not {value!r}")


def solve(
    instance: InstanceLike,
    method: str = "auto",
    *,
    time_limit: float | None = None,
    threads: int | None = None,
    memory_limit: float = 4.0,
    mip_solver: str = "HiGHS",
) -> Result:
    """`method` is auto, dp, cpsat, mip, exhaustive or a full name. The limits are in seconds and GB."""
    require_positive(time_limit=time_limit, threads=threads, memory_limit=memory_limit)
    data = data_of(instance)
    result = solving.solve(
        data,
        method,
        time_limit=time_limit,
        threads=threads,
        memory_limit=memory_limit * 1e9,
        mip_solver=mip_solver,
    )
    return Result(**result_record(data, result))


def min_due_date(instance: InstanceLike) -> Result:
    """The smallest non-restrictive due date of a release-et instance, as the result's `due_date`."""
    data = data_of(instance)
    return Result(**result_record(data, smallest_due_date(data)))


def methods(instance: InstanceLike | None = None) -> list[dict[str, Any]]:
    """The lines of `crosscheck methods --json`."""
    return catalogue() if instance is None else applicability(data_of(instance))


def parsed(
    instance: InstanceLike, schedule: ScheduleLike
) -> tuple[sched_problems.IntegerInstance, Schedule[Any]]:
    record = vars(schedule) if isinstance(schedule, Result) else schedule
    data, rows = parse_schedule(data_of(instance), record)
    return parse_schedule(data_of(instance, [Decimal(data.show_time(row.end)) for row in rows.rows]), record)


def evaluate(instance: InstanceLike, schedule: ScheduleLike) -> Number:
    """The exact cost of a result or a list of rows. Raises `InfeasibleSchedule` if it breaks a rule."""
    data, rows = parsed(instance, schedule)
    return objective_number(data, sched_problems.evaluate(data, rows))


def plot(instance: InstanceLike, schedule: ScheduleLike, ax: "Axes | None" = None) -> "Axes":
    """Draw a Gantt chart on `ax`, or on a new figure."""
    from crosscheck.drawing import gantt
    from crosscheck.problems.charts import chart_of

    return gantt.plot(chart_of(*parsed(instance, schedule)), ax)
