"""The stretch of time that a chart shows, and its ticks. Times stay integers, however large."""

from itertools import chain, count

from msgspec import Struct

from crosscheck.drawing.chart import Chart
from crosscheck.drawing.lettering import LETTER_WIDTH
from crosscheck.formats.exact import places_for


class Axis(Struct, frozen=True):
    first: int
    last: int
    width: float

    @classmethod
    def around(cls, chart: Chart, width: float) -> "Axis":
        """All the bars. Time 0 and the marks join them unless that would squeeze the bars into a corner."""
        times = [time for bar in chart.bars for time in (bar.start, bar.end)]
        times = times or [mark.time for mark in chart.marks] or [0]
        first, last = min(times), max(times)
        reach = max(last - first, 10 * (last == first))
        near = [
            time
            for time in (0, *(mark.time for mark in chart.marks))
            if first - reach <= time <= last + reach
        ]
        first, last = min([first, *near]), max([last, *near])
        return cls(first, max(last, first + 1), width)

    def x(self, time: int) -> float:
        return (time - self.first) / (self.last - self.first) * self.width

    def ticks(self, chart: Chart) -> list[tuple[float, str]]:
        """At the smallest round step whose labels stay apart."""
        parts = [chart.scale // part for part in (12, 10, 6, 5, 4, 3, 2) if chart.scale % part == 0]
        is_decimal = places_for(chart.scale) is not None
        unit = 1 if is_decimal else chart.scale
        rounds = (factor * 10**power * unit for power in count() for factor in (1, 2, 5))
        for step in rounds if is_decimal else chain([1], parts, rounds):
            if (self.last - self.first) // step > 12:
                continue
            times = range(-(-self.first // step) * step, self.last + 1, step) or [self.first]
            ticks = [(self.x(time), chart.show_time(time)) for time in times]
            if (
                len(ticks) == 1
                or max(len(text) + 3 for _, text in ticks) * LETTER_WIDTH <= ticks[1][0] - ticks[0][0]
            ):
                break
        return ticks
