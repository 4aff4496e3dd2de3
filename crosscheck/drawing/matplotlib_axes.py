"""A scene on matplotlib axes."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from crosscheck.drawing.chart import Chart
from crosscheck.drawing.lettering import FONT_SIZE, text_width
from crosscheck.drawing.shapes import INK, Scene

PIXELS_PER_INCH = 100
POINTS = FONT_SIZE * 72 / PIXELS_PER_INCH * 0.96
LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False, "fontsize": POINTS, "color": INK}
"""Keeps `$x$` as it is typed."""


def draw(ax: Axes, chart: Chart, scene: Scene) -> None:
    """The x coordinate is the user's time, unless floats cannot resolve it: then it counts from the left."""
    axis, unit = scene.axis, chart.scale
    span = axis.last - axis.first
    origin = axis.first / unit if abs(axis.first) < span * 10**12 else 0.0

    def at(x: float) -> float:
        return float(origin + x / axis.width * (span / unit))

    corners = [
        [
            (at(b.x), b.y),
            (at(b.x + b.width), b.y),
            (at(b.x + b.width), b.y + b.height),
            (at(b.x), b.y + b.height),
        ]
        for b in scene.boxes
    ]
    ax.add_collection(
        PolyCollection(corners, facecolors=[box.colour for box in scene.boxes], linewidths=0, snap=False)
    )
    for dashed in (True, False):
        lines = [line for line in scene.lines if line.dashed == dashed]
        segments = [[(at(line.x), line.top), (at(line.x), line.bottom)] for line in lines]
        style: dict[str, Any] = {"linestyles": "dashed", "linewidths": 0.9} if dashed else {"linewidths": 1.3}
        ax.add_collection(LineCollection(segments, colors=[line.colour for line in lines], **style))
    for label in scene.labels:
        ax.text(
            at(label.x), label.y, label.text, ha="center", va="center", rotation=90 * label.upright, **LITERAL
        )
    ticks = axis.ticks(chart)
    ax.set_xticks([at(x) for x, _ in ticks], [text for _, text in ticks], **LITERAL)
    ax.set_yticks([y for y, _ in scene.rows], [name for _, name in scene.rows], **LITERAL)
    ax.set(xlim=(at(-8), at(axis.width + 8)), ylim=(scene.height, 0), axisbelow=True)
    ax.set_xlabel("time", **LITERAL)
    ax.tick_params(axis="y", length=0)
    ax.grid(axis="x", color="#d9dee3", linewidth=0.6)
    ax.spines[["left", "top", "right"]].set_visible(False)
    if scene.legend:
        _add_legend(ax, scene)


def legend_columns(scene: Scene) -> int:
    widths = [text_width(text) + 44 for _, text in scene.legend] or [1]
    return len(widths) if sum(widths) <= scene.axis.width else max(1, int(scene.axis.width // max(widths)))


def _add_legend(ax: Axes, scene: Scene) -> None:
    handles = [
        Patch(color=colour)
        if shape == "box"
        else Line2D([], [], color=colour, marker="|", mew=1.6, ms=9, ls="")
        for (shape, _), colour in scene.legend.items()
    ]
    texts = [text for _, text in scene.legend]

    # The texts go in afterwards, because matplotlib treats a label that starts with `_` as hidden.
    legend = ax.legend(
        handles, ["-"] * len(texts), loc="lower left", bbox_to_anchor=(0, 1), ncols=legend_columns(scene),
        frameon=False, fontsize=POINTS, handlelength=1, columnspacing=1.4, borderaxespad=0,
    )  # fmt: skip
    for artist, text in zip(legend.get_texts(), texts):
        artist.set(text=text, **LITERAL)
