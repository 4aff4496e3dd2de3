"""`generate`, on the command line and in Python."""

import json

import pytest
from typer.testing import CliRunner

from crosscheck.api.generating import generate
from crosscheck.cli.app import app
from crosscheck.errors import InputError
from crosscheck.generation.ranges import ranges_from_flags, ranges_from_python, ranges_text
from crosscheck.problems.samples import distributions


def command(*arguments):
    return CliRunner().invoke(app, ["generate", *arguments], catch_exceptions=False).stdout


def test_the_command_and_the_function_draw_the_same():
    lines = command("--class", "P | r_j | Σ w_j C_j", "--range", "p=0..5", "--range", "m=2..3", "--seed", "4")
    records = list(map(json.loads, lines.splitlines()))
    instances = generate("P|r_j|sum wjCj", count=30, seed=4, ranges={"p": range(6), "machines": (2, 3)})
    assert records == [instance.to_dict() for instance in instances[:10]]
    assert {job["processing_time"] for each in instances for job in each.to_dict()["jobs"]} == set(range(6))
    assert {each.to_dict()["machines"] for each in instances} == {2, 3}


def test_many_jobs_are_drawn():
    (instance,) = generate("P|p-batch,s_j,r_j,deadline|sum wjTj", count=1, ranges={"jobs": 3000})
    assert len(instance.to_dict()["jobs"]) == 3000


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--class", "batch-machine"], "three fields"),
        (["--class", "1|prec|Lmax"], "'prec'"),
        (["--class", "1||Lmax", "--problem", "group-et"], "leave --problem out"),
        (["--class", "1||Lmax", "--size", "9", "--range", "jobs=1..3"], "--size 9"),
        (["--problem", "group-et", "--distribution", "set-1", "--range", "p=1"], "not both"),
        (["--problem", "group-et", "--distribution", "set-9"], "it has set-1"),
    ],
)
def test_bad_flags_are_explained(arguments, cause):
    with pytest.raises(InputError, match=cause):
        command(*arguments)


def test_each_distribution_is_described_in_words_of_its_own():
    descriptions = [description for _, _, description in distributions(None)]
    assert len(set(descriptions)) == len(descriptions) > 20
    assert all(description.endswith(".") and "partial" not in description for description in descriptions)


def test_ranges_are_read_in_every_form():
    expected = {"p": (0, 5), "d": (-3, -1), "machines": (2, 2)}
    assert ranges_from_flags(["p = 0..5", "d=-3..-1", "machines=2"]) == expected
    assert ranges_from_flags(["p=0-5", "d=-3:-1", "machines=2..2"]) == expected
    assert ranges_from_flags(ranges_text(expected)) == expected
    assert ranges_from_python({"p": range(6), "d": [-3, -1.0], "machines": 2}) == expected


@pytest.mark.parametrize(
    "value", [range(0), range(0, 9, 2), (3, 1), [1, 2, 3], "1..3", 1.5, True, None, 10**16]
)
def test_a_bad_range_in_python_names_its_field(value):
    with pytest.raises(InputError, match=r"ranges\['p'\]"):
        ranges_from_python({"p": value})
