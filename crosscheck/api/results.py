"""Solving, evaluating and drawing."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Protocol

import sched_problems
from crosscheck import solving
from crosscheck.api.arguments import positive_count, positive_number
from crosscheck.api.instances import InstanceLike, data_of, warn
from crosscheck.api.result import Result, result_of
from crosscheck.errors import InputError
from crosscheck.formats.exact import Exact, scale_of
from crosscheck.formats.messages import shown
from crosscheck.formats.options import ignore
from crosscheck.formats.python_data import python_schedule
from crosscheck.formats.results import exact_objective
from crosscheck.solving.due_date import smallest_due_date
from crosscheck.solving.listing import applicability, catalogue
from sched_problems import InfeasibleSchedule, Schedule
from sched_problems.quantities import Quantity

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = [
    "InfeasibleSchedule",
    "Result",
    "evaluate",
    "methods",
    "min_due_date",
    "plot",
    "result_of",
    "solve",
]


class DataFrame(Protocol):
    @property
    def columns(self) -> Any: ...


ScheduleLike = Result | Mapping[str, Any] | Sequence[Mapping[str, Any]] | DataFrame


def solve(
    instance: InstanceLike,
    method: str = "auto",
    *,
    time_limit: float | None = None,
    threads: int | None = None,
    memory_limit: float = 4.0,
    mip_solver: str = "HiGHS",
) -> Result:
    """Find a best schedule.

    Parameters
    ----------
    instance
        An `Instance`, or a record that `Instance` takes.
    method
        "auto", "dp" (the best exact algorithm), "cpsat", "mip", "exhaustive", or a name from `methods`.
    time_limit
        In seconds. By default there is none.
    threads
        By default all the cores.
    memory_limit
        In GB, for one method.
    mip_solver
        The name of an installed PuLP solver.

    Returns
    -------
    A `Result`, whose schedule the evaluator has checked. Its `status` says whether it is proved optimal.

    Raises
    ------
    InputError
        If the instance or an argument is bad.
    MethodFault
        If a method's answer is contradicted, which is a bug in crosscheck.

    Example
    -------
    >>> jobs = {"p": [4, 3, 7], "w": [2, 5, 1], "d": [6, 4, 12]}
    >>> crosscheck.solve({"problem": "1||sum wjTj", "jobs": jobs}, time_limit=60).objective
    4
    """
    for name, value in (("method", method), ("mip_solver", mip_solver)):
        if not isinstance(value, str):
            raise InputError(f"{name}: expected a name, not {shown(value)}")
    seconds, cores = positive_number("time_limit", time_limit), positive_count("threads", threads)
    gigabytes = positive_number("memory_limit", memory_limit) or 4.0
    data = data_of(instance)
    answer = solving.solve(
        data, method, time_limit=seconds, threads=cores, memory_limit=gigabytes * 1e9, mip_solver=mip_solver
    )
    return result_of(data, answer)


def min_due_date(instance: InstanceLike) -> Result:
    """Find the smallest due date at which release dates and time 0 cost nothing.

    Parameters
    ----------
    instance
        Of the problem `release-et`. Its own due date does not matter.

    Returns
    -------
    A `Result` with that `due_date` and its schedule. It is "unsupported" outside the algorithm's domain.

    Raises
    ------
    InputError
        If the instance is bad, or of another problem.

    Example
    -------
    >>> instance = {"problem": "release-et", "due_date": 0, "jobs": {"p": [3], "r": [2]}}
    >>> crosscheck.min_due_date(instance).due_date
    5
    """
    data = data_of(instance)
    return result_of(data, smallest_due_date(data))


def methods(instance: InstanceLike | None = None) -> list[dict[str, Any]]:
    """List the methods.

    Parameters
    ----------
    instance
        If given, only the methods of its problem are listed, with whether each `applies` and why not.

    Returns
    -------
    The lines of `crosscheck methods --json`, as dicts.

    Raises
    ------
    InputError
        If the instance is bad.

    Example
    -------
    >>> found = crosscheck.methods({"problem": "1||Lmax", "jobs": {"p": [3, 2], "d": [4, 2]}})
    >>> "batch-machine/edd" in [method["name"] for method in found if method["applies"]]
    True
    """
    return catalogue() if instance is None else applicability(data_of(instance))


def parsed(
    instance: InstanceLike, schedule: ScheduleLike
) -> tuple[sched_problems.IntegerInstance, Schedule[Any]]:
    """The integer data, in units fine enough for both."""
    record = schedule.to_dict() if isinstance(schedule, Result) else schedule
    data, rows = python_schedule(data_of(instance), record, warn)
    if not getattr(data, "uses_step_costs", False):
        return data, rows
    scale = scale_of(Quantity.TIME, data.units)
    return python_schedule(data_of(instance, [Fraction(row.end, scale) for row in rows.rows]), record, ignore)


def evaluate(instance: InstanceLike, schedule: ScheduleLike) -> Exact:
    """Check a schedule and compute its cost.

    Parameters
    ----------
    instance
        An `Instance`, or a record that `Instance` takes.
    schedule
        A `Result`, or its rows in any order: a list of dicts, a dict of lists or arrays, or a data frame.

    Returns
    -------
    The exact cost.

    Raises
    ------
    InfeasibleSchedule
        If the schedule breaks a rule. The message names the job and the rule.
    InputError
        If the instance or the form of the schedule is bad.

    Example
    -------
    >>> instance = {"problem": "release-et", "due_date": 4, "jobs": {"job": ["a", "b"], "p": [3, 2]}}
    >>> crosscheck.evaluate(instance, {"job": ["b", "a"], "start": [3, 0], "end": [5, 3]})
    2
    """
    data, rows = parsed(instance, schedule)
    return exact_objective(data, sched_problems.evaluate(data, rows))


def plot(instance: InstanceLike, schedule: ScheduleLike, ax: "Axes | None" = None) -> "Axes":
    """Draw a Gantt chart.

    Parameters
    ----------
    instance, schedule
        As for `evaluate`. The schedule may be infeasible.
    ax
        The matplotlib axes to draw on. By default a new figure is made.

    Returns
    -------
    The axes, whose x is the time.

    Raises
    ------
    InputError
        If the instance or the form of the schedule is bad.

    Example
    -------
    >>> instance = {"problem": "1||sum Cj", "jobs": {"job": ["a", "b"], "p": [3, 2]}}
    >>> [label.get_text() for label in crosscheck.plot(instance, crosscheck.solve(instance)).texts]
    ['b', 'a']
    """
    from crosscheck.drawing import gantt
    from crosscheck.problems.charts import chart_of

    return gantt.plot(chart_of(*parsed(instance, schedule)), ax)
