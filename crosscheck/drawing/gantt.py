"""Gantt charts of any problem: on matplotlib axes, as inline SVG, or in a file."""

import io
import warnings
from math import ceil
from pathlib import Path
from typing import TYPE_CHECKING, Any

from msgspec.structs import astuple

from crosscheck.drawing.chart import Bar, Chart
from crosscheck.drawing.lettering import shortened, text_width
from crosscheck.drawing.markup import WIDTH, markup
from crosscheck.drawing.scene import scene_of
from crosscheck.errors import InputError
from crosscheck.formats.escaping import printable
from crosscheck.formats.files import write_atomically
from crosscheck.problems.catalogue import profile_of
from sched_problems import InfeasibleSchedule, IntegerInstance, Schedule, evaluate

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_UNDATED: dict[str, dict[str, None]] = {"png": {}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}


def plot(instance: IntegerInstance, schedule: Schedule[Any], ax: "Axes | None" = None) -> "Axes":
    """Draw on `ax`, or on a new pyplot figure of a fitting size. Returns the axes."""
    if ax is None:
        from matplotlib import pyplot

        return _fill(pyplot.figure(), instance, schedule)
    from crosscheck.drawing.figure import PIXELS_PER_INCH, draw

    width = ax.bbox.width / ax.figure.dpi * PIXELS_PER_INCH
    draw(ax, instance, scene_of(instance, _chart(instance, schedule), width))
    return ax


def svg(instance: IntegerInstance, schedule: Schedule[Any]) -> str:
    """An `<svg>` element to put straight into a page. It does not load matplotlib."""
    chart = _chart(instance, schedule)
    names = [shortened(lane, 120) for lane in chart.lanes] + [mark.kind for mark in chart.marks]
    left = 12 + max(map(text_width, set(names)), default=8)
    scene = scene_of(instance, chart, WIDTH - left - 12)
    return markup(scene, scene.axis.ticks(instance), left, f"Gantt chart of {_title(instance)}")


def image_format(path: str | Path) -> str:
    """Call it before a long solve, to refuse a bad name early."""
    suffix = Path(path).suffix.lower().removeprefix(".")
    if suffix not in _UNDATED:
        raise InputError(f"{printable(str(path))}: unknown image type; end the name in .png, .svg or .pdf")
    return suffix


def save(instance: IntegerInstance, schedule: Schedule[Any], path: str | Path) -> None:
    """Write a png, svg or pdf file, atomically. The same schedule gives the same bytes."""
    kind, image = image_format(path), io.BytesIO()
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "crosscheck"}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure = Figure()
        _fill(figure, instance, schedule)
        figure.savefig(image, format=kind, dpi=160, metadata=_UNDATED[kind], bbox_inches="tight")
    write_atomically(path, image.getvalue())


def _fill(figure: "Figure", instance: IntegerInstance, schedule: Schedule[Any]) -> "Axes":
    """Size the figure so that a pixel of the scene is a pixel of the axes. More bars get more width."""
    from crosscheck.drawing.figure import LITERAL, PIXELS_PER_INCH, draw, legend_columns

    chart = _chart(instance, schedule)
    columns = len({(bar.lane, bar.start) for bar in chart.bars}) / max(1, len(chart.lanes))
    scene = scene_of(instance, chart, min(max(720, 30 * columns), 1500))
    left, bottom, top = 130, 48, 44 + 20 * ceil(len(scene.legend) / legend_columns(scene))
    width, height = left + scene.axis.width + 56, bottom + scene.height + top
    figure.set_size_inches(width / PIXELS_PER_INCH, height / PIXELS_PER_INCH)
    ax = figure.add_axes(
        (left / width, bottom / height, (scene.axis.width + 16) / width, scene.height / height)
    )
    draw(ax, instance, scene)
    figure.text(left / width, 1 - 16 / height, _title(instance), va="top", weight="bold", **LITERAL)
    return ax


def _chart(instance: IntegerInstance, schedule: Schedule[Any]) -> Chart:
    """Rows that the problem cannot make sense of, such as those of unknown jobs, are drawn bare."""
    try:
        return profile_of(instance.problem).chart(instance, schedule)
    except Exception:
        try:
            evaluate(instance, schedule)
        except InfeasibleSchedule:
            return Chart(["rows"], [Bar(0, row.start, row.end, astuple(row)[0]) for row in schedule.rows], [])
        raise


def _title(instance: IntegerInstance) -> str:
    return f"{shortened(instance.name, 400)} ({instance.problem})" if instance.name else instance.problem
