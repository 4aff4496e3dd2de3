"""Gantt charts: on matplotlib axes, as inline SVG, or in a file.

One `Scene` holds all the geometry, and two thin painters draw it. Axes, PNG and PDF need matplotlib. A report
or a notebook does not use it for inline SVG: for seven jobs it takes 150 ms and 16 kB a chart, and a second
to load, where `svg_markup` takes under 1 ms and 2 kB.
"""

import io
import warnings
from math import ceil
from pathlib import Path
from typing import TYPE_CHECKING

from crosscheck.drawing.chart import Chart
from crosscheck.drawing.lettering import shortened, text_width
from crosscheck.drawing.scene import scene_of
from crosscheck.drawing.svg_markup import WIDTH, markup
from crosscheck.errors import InputError
from crosscheck.formats.escaping import printable
from crosscheck.formats.files import write_atomically

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_UNDATED: dict[str, dict[str, None]] = {"png": {}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}


def plot(chart: Chart, ax: "Axes | None" = None) -> "Axes":
    """Draw on `ax`, or on a new pyplot figure of a fitting size. Returns the axes."""
    if ax is None:
        from matplotlib import pyplot

        return _fill(pyplot.figure(), chart)
    from crosscheck.drawing.matplotlib_axes import PIXELS_PER_INCH, draw

    width = ax.bbox.width / ax.figure.dpi * PIXELS_PER_INCH
    draw(ax, chart, scene_of(chart, width))
    return ax


def svg(chart: Chart) -> str:
    """An `<svg>` element to put straight into a page. It does not load matplotlib."""
    names = [shortened(lane, 120) for lane in chart.lanes] + [mark.kind for mark in chart.marks]
    left = 12 + max(map(text_width, set(names)), default=8)
    scene = scene_of(chart, WIDTH - left - 12)
    return markup(scene, scene.axis.ticks(chart), left, f"Gantt chart of {shortened(chart.title, 500)}")


def image_format(path: str | Path) -> str:
    """Call it before a long solve, to refuse a bad name early."""
    suffix = Path(path).suffix.lower().removeprefix(".")
    if suffix not in _UNDATED:
        raise InputError(f"{printable(str(path))}: unknown image type; end the name in .png, .svg or .pdf")
    return suffix


def save(chart: Chart, path: str | Path) -> None:
    """Write a png, svg or pdf file, atomically. The same schedule gives the same bytes."""
    kind, image = image_format(path), io.BytesIO()
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "crosscheck"}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure = Figure()
        _fill(figure, chart)
        figure.savefig(image, format=kind, dpi=160, metadata=_UNDATED[kind], bbox_inches="tight")
    write_atomically(path, image.getvalue())


def _fill(figure: "Figure", chart: Chart) -> "Axes":
    """Size the figure so that a pixel of the scene is a pixel of the axes. More bars get more width."""
    from crosscheck.drawing.matplotlib_axes import LITERAL, PIXELS_PER_INCH, draw, legend_columns

    columns = len({(bar.lane, bar.start) for bar in chart.bars}) / max(1, len(chart.lanes))
    scene = scene_of(chart, min(max(720, 30 * columns), 1500))
    left, bottom, top = 130, 48, 44 + 20 * ceil(len(scene.legend) / legend_columns(scene))
    width, height = left + scene.axis.width + 56, bottom + scene.height + top
    figure.set_size_inches(width / PIXELS_PER_INCH, height / PIXELS_PER_INCH)
    ax = figure.add_axes(
        (left / width, bottom / height, (scene.axis.width + 16) / width, scene.height / height)
    )
    draw(ax, chart, scene)
    figure.text(
        left / width, 1 - 16 / height, shortened(chart.title, 500), va="top", weight="bold", **LITERAL
    )
    return ax
