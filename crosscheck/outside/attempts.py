"""The user's statement on an instance of a built-in problem, put through that problem's evaluator."""

import contextlib
from collections.abc import Callable, Sequence
from typing import Any

from msgspec import Struct, structs

from crosscheck.errors import InputError
from crosscheck.formats.schedules import parse_schedule
from crosscheck.outside.answers import StatedAnswer, plain_numbers
from crosscheck.outside.numbers import without_noise
from crosscheck.outside.positions import depth_of, with_positions
from crosscheck.outside.program import Program
from crosscheck.running.attempt import Attempt, checked
from sched_problems import Answer, InfeasibleSchedule, IntegerInstance, Schedule

Machines = Sequence[Sequence[Sequence[int]]]


class Timing(Struct, frozen=True):
    """How a problem names its jobs, and finds the best times for each machine's batches."""

    job_ids: Callable[[Any], list[str]]
    arranged: Callable[[Any, Machines], Schedule[Any]]


def attempt_of(
    statement: StatedAnswer, instance: IntegerInstance, program: Program, timing: Timing
) -> Attempt:
    """For a statement with an objective or a solution. Raises `InputError` if that has the wrong shape."""
    value = None if statement.objective is None else without_noise(statement.objective)
    if statement.form == "solution":
        if value is not None:
            raise InputError('the keys for one are "order", "machines", "batches" and "schedule"')
        statement = structs.replace(statement, form="bare")
    if isinstance(value, float):
        detail = f"it reports {value}, but the data are integers and so is the optimum"
        return Attempt(method=program.label, fault="misreported value", detail=detail)
    try:
        schedule = _schedule(statement, instance, timing) if statement.form else None
    except InfeasibleSchedule as broken:
        return Attempt(method=program.label, claimed=value, fault="infeasible schedule", detail=str(broken))
    answer = Answer("optimal" if program.is_exact else "feasible", schedule, value)
    made = checked(program.label, instance, answer, 0.0)
    if getattr(instance, "machines", 1) > 1 and not made.fault and _is_one_order(statement):
        return structs.replace(made, detail='an order is for one machine; answer {"machines": [[...], ...]}')
    return made


def _is_one_order(statement: StatedAnswer) -> bool:
    is_list = statement.form in ("order", "bare") and depth_of(statement.content) == 1
    return is_list and not _has_rows(statement.content)


def _has_rows(content: Any) -> bool:
    return isinstance(content, list) and any(isinstance(row, dict) and "start" in row for row in content[:1])


def _schedule(statement: StatedAnswer, instance: IntegerInstance, timing: Timing) -> Schedule[Any]:
    form, content = statement.form, plain_numbers(statement.content)
    if form == "schedule" or _has_rows(content):
        record = {
            "schedule": _with_ids(content, timing.job_ids(instance)),
            "due_date": plain_numbers(statement.due_date),
        }
        rescaled, schedule = parse_schedule(instance, record, "answer")
        if rescaled.units != instance.units:
            raise InputError("the times of its schedule must be integers")
        return schedule
    if isinstance(content, dict) and form != "order":
        content = list(content.values())
    depth = depth_of(content)
    if form == "bare":
        form = "order" if depth < 2 else "machines" if _means_machines(instance, content) else "batches"
    is_grouped = depth >= 1 and all(isinstance(part, list) for part in content)
    if not (depth == 1 if form == "order" else is_grouped and depth <= (3 if form == "machines" else 2)):
        raise InputError(f"its {form} must be a list of {'jobs' if form == 'order' else 'lists of jobs'}")
    placed = with_positions(content, timing.job_ids(instance))
    machines = [
        [part if isinstance(part, list) else [part] for part in machine if part != []]
        for machine in (placed if form == "machines" else [placed])
    ]
    return timing.arranged(instance, [machine for machine in machines if machine])


def _with_ids(rows: Any, ids: list[str]) -> Any:
    """Rows may name their jobs by position, as an order may."""
    names = (
        [row.get("job") if isinstance(row, dict) else None for row in rows] if isinstance(rows, list) else []
    )
    if names and all(type(name) is int for name in names):
        with contextlib.suppress(InfeasibleSchedule):  # the evaluator will say what is wrong
            return [row | {"job": ids[position]} for row, position in zip(rows, with_positions(names, ids))]
    return rows


def _means_machines(instance: IntegerInstance, lists: list[Any]) -> bool:
    """Bare lists are one oven's batches, unless there are several machines or no batches can be."""
    holds_one_job = getattr(instance, "capacity", 1) == 1 and len(lists) == 1
    return getattr(instance, "machines", 1) > 1 or depth_of(lists) > 2 or holds_one_job
