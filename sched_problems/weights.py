"""Earliness and tardiness weights, as the three common-due-date problems use them."""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Protocol


class Weighted(Protocol):
    @property
    def earliness_weight(self) -> int: ...
    @property
    def tardiness_weight(self) -> int: ...


class Timed(Weighted, Protocol):
    @property
    def processing_time(self) -> int: ...


def deviation_cost(job: Weighted, end: int, due_date: int) -> int:
    if end <= due_date:
        return job.earliness_weight * (due_date - end)
    return job.tardiness_weight * (end - due_date)


def common_weights(jobs: Sequence[Weighted]) -> tuple[int, int] | None:
    """(earliness weight, tardiness weight) if all jobs have the same pair."""
    early, tardy = jobs[0].earliness_weight, jobs[0].tardiness_weight
    same = all(job.earliness_weight == early and job.tardiness_weight == tardy for job in jobs)
    return (early, tardy) if same else None


def total_weight(jobs: Sequence[Weighted]) -> int:
    return sum(job.earliness_weight + job.tardiness_weight for job in jobs)


def tardiness_by_load(jobs: Sequence[Timed], start: int, due_dates: Iterable[int]) -> int:
    """A bound on the weighted tardiness of one machine that begins no sooner than `start`.

    The k-th job to end does so after at least the k shortest, and it is best given the k-th due date.
    """
    ends = accumulate(sorted(job.processing_time for job in jobs))
    tardiness = sum(max(0, start + end - due_date) for end, due_date in zip(ends, sorted(due_dates)))
    return min(job.tardiness_weight for job in jobs) * tardiness
