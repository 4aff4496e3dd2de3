"""What a Gantt chart shows, whatever the problem."""

from typing import Literal

from msgspec import Struct


class Bar(Struct, frozen=True):
    """A box on a Gantt chart. Bars of one `series` share a colour, and bars with the same span stack."""

    lane: int
    start: int
    end: int
    label: str
    series: str = ""
    kind: Literal["job", "setup"] = "job"


class Mark(Struct, frozen=True):
    """A moment on a Gantt chart."""

    time: int
    kind: Literal["due date", "delivery", "release", "deadline"]


class Chart(Struct, frozen=True):
    lanes: list[str]
    bars: list[Bar]
    marks: list[Mark]
