"""Laying out a chart: lanes of bars, labels where they fit, and rows of marks below."""

from collections import defaultdict
from heapq import heappop, heappush

from crosscheck.drawing.axis import Axis
from crosscheck.drawing.chart import Bar, Chart
from crosscheck.drawing.lettering import FONT_SIZE, LETTER_WIDTH, shortened, text_width
from crosscheck.drawing.shapes import INK, MARKS, SERIES, SETUP, STRIP, Box, Label, Line, Scene


def scene_of(chart: Chart, width: float) -> Scene:
    scene = Scene(Axis.around(chart, width))
    series = dict.fromkeys(bar.series for bar in chart.bars if bar.kind == "job")
    shades = {name: SERIES[index % len(SERIES)] for index, name in enumerate(series)}
    if 1 < len(shades) <= len(SERIES) and any(bar.series != bar.label for bar in chart.bars):
        scene.legend = {("box", shortened(name, 160)): pair[0] for name, pair in shades.items() if name}
    lanes: dict[int, list[Bar]] = {lane: [] for lane in range(len(chart.lanes))}
    for bar in chart.bars:
        lanes.setdefault(bar.lane, []).append(bar)
    for lane, bars in sorted(lanes.items()):
        name = chart.lanes[lane] if 0 <= lane < len(chart.lanes) else "?"
        _add_lane(scene, name, bars, shades, room=640 / len(lanes))
    _add_marks(scene, chart)
    return scene


def _add_lane(
    scene: Scene, name: str, bars: list[Bar], shades: dict[str, tuple[str, str]], room: float
) -> None:
    stacks: dict[tuple[int, int], list[Bar]] = defaultdict(list)
    instants: dict[int, list[str]] = defaultdict(list)
    for bar in bars:
        if bar.start != bar.end:
            stacks[min(bar.start, bar.end), max(bar.start, bar.end)].append(bar)
        elif bar.kind == "job":
            instants[bar.start].append(bar.label)
    tracks = _tracks(sorted(stacks))
    track_count = max(tracks.values(), default=0) + 1
    tallest = max(map(len, stacks.values()), default=1)
    top = scene.height + STRIP * (bool(instants) and room > 2 * STRIP)
    height = min(max(64, 18 * tallest * track_count), 0.85 * room, 360)
    for order, ((start, end), track) in enumerate(tracks.items()):
        x, stack = scene.axis.x(start), stacks[start, end]
        width, each = scene.axis.x(end) - x, height / track_count / len(stack)
        for level, bar in enumerate(stack):
            dark = (order * (width < 4) + level * (each < 4)) % 2
            colour = SETUP if bar.kind == "setup" else shades[bar.series][dark]
            _add_bar(
                scene, bar, Box(x, top + height * track / track_count + level * each, width, each, colour)
            )
    _add_instants(scene, instants, top, height, labelled=top > scene.height)
    if not scene.rows or top + height / 2 - scene.rows[-1][0] > FONT_SIZE + 2:
        scene.rows.append((top + height / 2, shortened(name, 120)))
    scene.height = top + height + min(8, 0.15 * room)


def _tracks(spans: list[tuple[int, int]]) -> dict[tuple[int, int], int]:
    """Spans that overlap, as in an infeasible schedule, get separate tracks, so that none is hidden."""
    tracks: dict[tuple[int, int], int] = {}
    busy: list[tuple[int, int]] = []
    free: list[int] = []
    for start, end in spans:
        while busy and busy[0][0] <= start:
            heappush(free, heappop(busy)[1])
        tracks[start, end] = heappop(free) if free else len(busy)
        heappush(busy, (end, tracks[start, end]))
    return tracks


def _add_bar(scene: Scene, bar: Bar, box: Box) -> None:
    gap_x, gap_y = float(box.width >= 4), float(box.height >= 4)
    scene.boxes.append(Box(box.x + gap_x / 2, box.y, box.width - gap_x, box.height - gap_y, box.colour))
    if bar.kind == "setup":
        scene.legend["box", "setup"] = SETUP
    elif max(box.width, box.height) > FONT_SIZE and min(box.width, box.height) > LETTER_WIDTH:
        level = shortened(bar.label, box.width - 2) if box.height > FONT_SIZE else ""
        turned = shortened(bar.label, box.height - 2) if box.width > FONT_SIZE else ""
        if level or turned:
            upright = len(turned) > len(level)
            scene.labels.append(
                Label(box.x + box.width / 2, box.y + box.height / 2, turned if upright else level, upright)
            )


def _add_instants(
    scene: Scene, instants: dict[int, list[str]], top: float, height: float, labelled: bool
) -> None:
    free = -8.0
    for time, labels in sorted(instants.items()):
        x = scene.axis.x(time)
        scene.lines.append(Line(x, top - 4 * labelled, top + height, INK))
        scene.legend["line", "job of length 0"] = INK
        text = shortened(", ".join(labels), 140)
        half = text_width(text) / 2
        centre = min(max(x, half - 8), scene.axis.width - half + 8)
        if labelled and centre - half >= free:
            scene.labels.append(Label(centre, top - STRIP / 2 - 2, text))
            free = centre + half + 4


def _add_marks(scene: Scene, chart: Chart) -> None:
    """Each kind has a row below the lanes. A lone mark, or a few deliveries, also cross the lanes."""
    axis = scene.axis
    for kind, colour in MARKS.items():
        times = sorted({mark.time for mark in chart.marks if mark.kind == kind})
        inside = [time for time in times if axis.first <= time <= axis.last]
        if not times:
            continue
        text = f"{kind} at {chart.show_time(times[0])}" if len(times) == 1 else kind
        if len(inside) < len(times):
            text += " (off the chart)" if len(times) == 1 else f" ({len(times) - len(inside)} off the chart)"
        scene.legend["line", text] = colour
        if not inside:
            continue
        for x in dict.fromkeys(round(axis.x(time), 1) for time in inside):
            scene.lines.append(Line(x, scene.height + 2, scene.height + STRIP - 4, colour))
            if len(inside) <= (8 if kind == "delivery" else 1):
                scene.lines.append(Line(x, 0, scene.height + 2, colour, dashed=True))
        scene.rows.append((scene.height + STRIP / 2 - 1, kind))
        scene.height += STRIP
