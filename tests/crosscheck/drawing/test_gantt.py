from xml.etree import ElementTree

import pytest
from matplotlib.figure import Figure
from msgspec.structs import replace

from crosscheck.drawing.gantt import plot, save, svg
from crosscheck.errors import InputError
from crosscheck.formats.instances import parse_instance
from crosscheck.problems.charts import chart_of
from crosscheck.registry import method_named
from sched_problems import PROBLEMS, Schedule
from sched_problems.batch_machine.schedule import earliest
from sched_problems.group_et import back_to_back
from tests.support import cases

IDS = ["<b>", "$x$", "$\\frac$", "_a", "a&b\x00"]
SHOWN = {"<b>", "$x$", "$\\frac$", "_a", "a&b\\x00"}


def lined_up(ids):
    groups = [{"id": name, "jobs": [{"id": job}]} for name, job in zip(ids[::-1], ids)]
    record = {
        "problem": "group-et",
        "name": "$\\oops$",
        "due_date": 1,
        "processing_time": 0.5,
        "groups": groups,
    }
    instance = parse_instance(record)
    return chart_of(instance, back_to_back([(group, group.jobs) for group in instance.groups], 0))


def texts(markup):
    return [element.text for element in ElementTree.fromstring(markup).iterfind(".//{*}text")]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_problem_is_drawn_even_from_a_broken_schedule(problem):
    instance = min((one for one, _ in cases(problem)), key=lambda one: abs(one.job_count - 3))
    schedule = method_named(f"{problem}/exhaustive").run(instance).schedule
    name = schedule.rows[-1].__struct_fields__[0]
    assert getattr(schedule.rows[-1], name) in " ".join(texts(svg(chart_of(instance, schedule))))
    stranger = replace(schedule.rows[0], **{name: "stranger"}, start=-3)
    for rows in ((), schedule.rows[::-1] * 2, (stranger,)):
        assert texts(svg(chart_of(instance, Schedule(rows))))


def test_ids_stay_text_in_bars_and_legend(tmp_path):
    save(lined_up(IDS), tmp_path / "chart.svg")
    for markup in (svg(lined_up(IDS)), (tmp_path / "chart.svg").read_bytes()):
        assert [texts(markup).count(name) for name in SHOWN] == [2] * len(SHOWN)


def test_inline_svg_is_small_and_self_contained():
    markup = svg(lined_up([str(number) for number in range(1000)]))
    assert markup.startswith("<svg") and "viewBox" in markup and len(markup) < 40_000
    assert not any(word in markup for word in ("href", "url(", " id=", "<style"))


def test_plot_uses_the_given_axes_and_the_users_time():
    ax = Figure().add_subplot()
    assert plot(lined_up(["a", "b"]), ax) is ax
    assert {text.get_text(): text.get_position()[0] for text in ax.texts} == pytest.approx(
        {"a": 0.25, "b": 0.75}
    )


@pytest.mark.parametrize(("name", "start"), [("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF"), ("a.svg", b"<?xml")])
def test_saved_files_are_the_same_each_time(tmp_path, name, start):
    contents = set()
    for _ in range(2):
        save(lined_up(IDS), tmp_path / name)
        contents.add((tmp_path / name).read_bytes())
    assert len(contents) == 1 and contents.pop().startswith(start)


@pytest.mark.parametrize(
    ("name", "message"), [("a.bmp", "end the name in .png"), ("no/a.svg", "cannot be written")]
)
def test_bad_image_paths(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        save(lined_up(["a"]), tmp_path / name)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_order_of_the_rows_changes_no_bar(problem):
    for instance, _ in [case for case in cases(problem) if 3 <= case[0].job_count <= 4][:5]:
        schedule = method_named(f"{problem}/exhaustive").run(instance).schedule
        backwards = replace(schedule, rows=schedule.rows[::-1])
        assert set(chart_of(instance, backwards).bars) == set(chart_of(instance, schedule).bars)


@pytest.mark.parametrize(
    ("capacity", "family", "legend"), [(1, None, set()), (2, None, {"batch 1"}), (2, "glaze", {"glaze"})]
)
def test_only_batches_and_families_have_a_legend(capacity, family, legend):
    jobs = [{"id": "a", "family": family}, {"id": "b"}, {"id": "c"}]
    top = {"problem": "batch-machine", "objective": "makespan", "capacity": capacity, "processing_time": 1}
    instance = parse_instance({**top, "jobs": jobs})
    batches = [instance.jobs[:1], instance.jobs[1:]] if capacity > 1 else [[job] for job in instance.jobs]
    shown = texts(svg(chart_of(instance, earliest([batches]))))
    assert [shown.count(job) for job in "abc"] == [1, 1, 1]
    assert set(shown) & {"batch 1", "glaze"} == legend
