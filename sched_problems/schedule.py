"""Schedules, and the feasibility rules that several problems share."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Generic, Protocol, TypeVar

from msgspec import Struct

from sched_problems.instance import IntegerInstance

RowT = TypeVar("RowT")


class Schedule(Struct, Generic[RowT], frozen=True):
    """Rows, and the due date where the solver chooses it. Our methods give rows in processing order."""

    rows: tuple[RowT, ...]
    due_date: int | None = None


class InfeasibleSchedule(ValueError):
    """A schedule breaks a rule. The message names the job and the rule."""


class JobLike(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def processing_time(self) -> int: ...


class RowLike(Protocol):
    @property
    def job(self) -> str: ...
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...


JobT = TypeVar("JobT", bound=JobLike)
KeyT = TypeVar("KeyT", bound=Hashable)


def spans(pieces: Iterable[tuple[KeyT, int, int]]) -> dict[KeyT, tuple[int, int]]:
    """The first start and the last end of each key, given (key, start, end) pieces."""
    found: dict[KeyT, tuple[int, int]] = {}
    for key, start, end in pieces:
        first, last = found.get(key, (start, end))
        found[key] = min(first, start), max(last, end)
    return found


def jobs_of_rows(jobs: Sequence[JobT], rows: Sequence[RowLike]) -> list[JobT]:
    """The job of each row, given that every job has exactly one row."""
    waiting = {job.id: job for job in jobs}
    matched = []
    for row in rows:
        job = waiting.pop(row.job, None)
        if job is None:
            known = any(other.id == row.job for other in jobs)
            cause = "is scheduled more than once" if known else "is not in the instance"
            raise InfeasibleSchedule(f"job {row.job!r} {cause}")
        matched.append(job)
    if waiting:
        raise InfeasibleSchedule(f"job {next(iter(waiting))!r} is not scheduled")
    return matched


def require_one_at_a_time(
    instance: IntegerInstance, jobs: Sequence[JobLike], rows: Sequence[RowLike]
) -> None:
    """Each job starts at or after time 0 and the end of the row before, and runs for its processing time."""
    show = instance.show_time
    previous = None
    for job, row in zip(jobs, rows):
        if row.start < 0:
            raise InfeasibleSchedule(f"job {job.id!r} starts at {show(row.start)}, before time 0")
        if previous is not None and row.start < previous.end:
            raise InfeasibleSchedule(
                f"job {job.id!r} starts at {show(row.start)}, "
                f"before job {previous.job!r} ends at {show(previous.end)}"
            )
        if row.end - row.start != job.processing_time:
            raise InfeasibleSchedule(
                f"job {job.id!r} runs from {show(row.start)} to {show(row.end)}, "
                f"but its processing time is {show(job.processing_time)}"
            )
        previous = row
