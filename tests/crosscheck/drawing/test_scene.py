from itertools import pairwise

import pytest

from crosscheck.drawing.chart import Bar, Chart, Mark
from crosscheck.drawing.lettering import shortened, text_width
from crosscheck.drawing.scene import scene_of


def scene(bars, marks=(), scale=1):
    chart = Chart(["machine"], bars, list(marks), scale=scale)
    laid_out = scene_of(chart, 400)
    return laid_out, laid_out.axis.ticks(chart)


def test_bars_and_marks_sit_at_their_times_in_the_users_units():
    found, ticks = scene(
        [Bar(0, 0, 10, "", kind="setup"), Bar(0, 10, 40, "a")], [Mark(25, "due date")], scale=10
    )
    assert [(box.x - 0.5, box.width + 1) for box in found.boxes] == [(0, 100), (100, 300)]
    assert {line.x for line in found.lines} == {250}
    assert (100, "1") in ticks and (400, "4") in ticks
    assert [text for _, text in found.legend] == ["setup", "due date at 2.5"]


@pytest.mark.parametrize("second", [(0, 4), (2, 6), (3, 1)], ids=["batch", "overlap", "backwards"])
def test_no_bar_hides_another(second):
    upper, lower = scene([Bar(0, 0, 4, "a"), Bar(0, *second, "b")])[0].boxes
    assert upper.y + upper.height <= lower.y and lower.width > 0


def test_jobs_of_length_zero_are_drawn_and_named():
    found, _ = scene([Bar(0, 0, 0, "a"), Bar(0, 0, 0, "b")])
    assert [label.text for label in found.labels] == ["a, b"]
    assert len(found.lines) == 1 and ("line", "job of length 0") in found.legend


def test_a_far_mark_does_not_squeeze_the_bars():
    found, _ = scene([Bar(0, 0, 4, "a")], [Mark(10**12, "due date")])
    assert found.boxes[0].width == 399
    assert ("line", "due date at 1000000000000 (off the chart)") in found.legend


@pytest.mark.parametrize("start", [0, -7, 10**12, 10**29])
@pytest.mark.parametrize("length", [1, 7, 10**6])
def test_tick_labels_stay_apart(start, length):
    _, ticks = scene([Bar(0, start, start + length, "a")])
    assert ticks and all(right - left > text_width(text) for (left, text), (right, _) in pairwise(ticks))


def test_thin_bars_alternate_in_shade_and_drop_their_labels():
    found, _ = scene([Bar(0, time, time + 1, "job") for time in range(1000)])
    assert len(found.boxes) == 1000 and not found.labels
    assert all(one.colour != other.colour for one, other in pairwise(found.boxes))


def test_a_long_label_keeps_both_ends():
    assert [shortened("order-2026-0017", room) for room in (200, 70, 20)] == [
        "order-2026-0017",
        "orde\u20260017",
        "",
    ]
