"""What a Gantt chart shows, whatever the problem."""

from fractions import Fraction
from typing import Literal

from msgspec import Struct

from crosscheck.formats.exact import quotient, scaled_text


class Bar(Struct, frozen=True):
    """A box on a Gantt chart. Bars of one `series` share a colour, and bars with the same span stack.

    A series is in the legend unless each bar is its own, named by its label.
    """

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
    title: str = ""
    scale: int = 1
    """How many of the chart's integer times make one of the user's."""

    def show_time(self, time: int) -> str:
        number = quotient(time, self.scale)
        return str(number) if isinstance(number, Fraction) else scaled_text(time, self.scale)
