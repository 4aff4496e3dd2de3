"""A job of a batching machine."""

from typing import ClassVar

from msgspec import Struct

from sched_problems.quantities import Cost, Size, Time, Weight


class Job(Struct, frozen=True, gc=False):
    """`cost` is a step function: (time, cost) pairs in which neither part decreases.

    A negative `due_date` is that of a job already late. Jobs of different families never share a batch, and
    those without a `family` are one family.
    """

    signed_fields: ClassVar[tuple[str, ...]] = ("due_date",)

    id: str
    processing_time: Time
    due_date: Time | None = None
    weight: Weight = 1
    size: Size = 1
    release_date: Time = 0
    deadline: Time | None = None
    cost: tuple[tuple[Time, Cost], ...] | None = None
    family: str | None = None
