"""A scene as SVG text. It has no ids, style sheet or links, so any number can sit in one page."""

from collections import defaultdict
from html import escape

from crosscheck.drawing.lettering import FONT_SIZE, text_width
from crosscheck.drawing.shapes import INK, STRIP, Scene

WIDTH = 480
"""Narrow, so that the type stays legible when a phone scales it down."""


def markup(scene: Scene, ticks: list[tuple[float, str]], left: float, title: str) -> str:
    paths: dict[str, dict[str, None]] = defaultdict(dict)
    paths['stroke="#d9dee3"'] = {f"M{_n(x)} 0V{_n(scene.height + 4)}": None for x, _ in ticks}
    paths['stroke="#d9dee3"'][f"M0 {_n(scene.height)}H{_n(scene.axis.width)}"] = None
    for box in scene.boxes:
        across, down = _n(max(box.width, 0.2)), _n(max(box.height, 0.2))
        paths[f'fill="{box.colour}"'][f"M{_n(box.x)} {_n(box.y)}h{across}v{down}h-{across}z"] = None
    for line in scene.lines:
        style = 'stroke-dasharray="4 3"' if line.dashed else 'stroke-width="1.6"'
        paths[f'stroke="{line.colour}" {style}'][f"M{_n(line.x)} {_n(line.top)}V{_n(line.bottom)}"] = None
    parts = [f'<path {style} d="{"".join(steps)}"/>' for style, steps in paths.items()]
    parts += [_text(label.x, label.y, label.text, upright=label.upright) for label in scene.labels]
    parts += [_text(-10, y, name, "end") for y, name in scene.rows]
    for x, text in ticks:
        parts.append(_text(min(x, WIDTH - left - text_width(text) / 2), scene.height + 13, text))
    legend, height = _legend(scene, 8 - left, WIDTH - left)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" '
        f'viewBox="{_n(-left)} -4 {WIDTH} {_n(height + 4)}" '
        f'style="width:100%;max-width:640px;height:auto;background:#fff" font-family="sans-serif" '
        f'font-size="{FONT_SIZE}" text-anchor="middle" fill="{INK}">'
        f"<title>{escape(title)}</title>{''.join(parts)}{legend}</svg>"
    )


def _legend(scene: Scene, left: float, right: float) -> tuple[str, float]:
    """The markup, and the y at which it ends."""
    parts, x, y = [], left, scene.height + 2 * STRIP
    for (shape, text), colour in scene.legend.items():
        if x > left and x + 16 + text_width(text) > right:
            x, y = left, y + STRIP
        width = 11 if shape == "box" else 2
        parts.append(f'<path fill="{colour}" d="M{_n(x + 11 - width)} {_n(y - 6)}h{width}v12h-{width}z"/>')
        parts.append(_text(x + 16, y, text, "start"))
        x += 24 + text_width(text)
    return "".join(parts), y + STRIP * (0.7 if parts else -0.7)


def _text(x: float, y: float, text: str, anchor: str | None = None, upright: bool = False) -> str:
    extra = f' text-anchor="{anchor}"' if anchor else ""
    if upright:
        extra += f' transform="rotate(-90 {_n(x)} {_n(y)})"'
    return f'<text x="{_n(x)}" y="{_n(y + FONT_SIZE / 3)}"{extra}>{escape(text)}</text>'


def _n(number: float) -> str:
    return f"{round(number, 1) + 0:g}"
