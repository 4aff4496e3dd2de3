"""Writing and then reading changes nothing, and any bytes give an instance or an `InputError`."""

import csv
import io
import os
from decimal import Decimal
from unittest.mock import patch

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from crosscheck.errors import InputError
from crosscheck.formats.fields import layers_of
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.formats.json_text import dumps
from crosscheck.formats.reading import ReadOptions, read_instances
from sched_problems import PROBLEMS
from sched_problems.quantities import Quantity
from tests.support import ROOT

EXAMPLES = int(os.environ.get("CROSSCHECK_FORMAT_EXAMPLES", 40))
seeded = settings(
    max_examples=EXAMPLES,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
NUMBERS = st.builds(lambda n, places: Decimal(f"{n}e-{places}"), st.integers(1, 10**20), st.integers(0, 6))
SAMPLES = [path.read_bytes() for path in sorted((ROOT / "examples" / "instances").iterdir())]
SPLICES = [
    b'"',
    b",",
    b";",
    b"\n",
    b"\r",
    b"-",
    b".",
    b"e9",
    b"[",
    b"{}",
    b"null",
    b"true",
    b"\xff",
    b"total",
]


def read(data, **options):
    with patch("sys.stdin", io.TextIOWrapper(io.BytesIO(data))):
        return read_instances("-", ReadOptions(**options))


def values(field):
    match field.kind:
        case "number":
            return st.just(1) if Quantity.COUNT in field.quantities else NUMBERS
        case "steps":
            return st.lists(NUMBERS, max_size=3).map(lambda times: [[t, t] for t in sorted(times)])
    return st.booleans() if field.kind == "switch" else st.sampled_from(field.choices)


@st.composite
def instances(draw, problem, names):
    used = []

    def entry(layer, *deeper):
        record = {name: draw(values(field)) for name, field in layer.own.items() if field.kind != "text"}
        used.append(draw(names) + f"_{len(used)}")
        record["id" if "id" in layer.own else "name"] = used[-1]
        return record | (
            {layer.child: [entry(*deeper) for _ in range(draw(st.integers(1, 3)))]} if deeper else {}
        )

    return parse_instance({"problem": problem, **entry(*layers_of(PROBLEMS[problem].instance_type))})


@pytest.mark.parametrize("problem", PROBLEMS)
@seeded
@given(data=st.data(), indent=st.booleans())
def test_json_round_trip(problem, data, indent):
    instance = data.draw(instances(problem, st.text(max_size=4)))
    assert read(dumps(instance_record(instance), indent).encode()) == [instance]


@pytest.mark.parametrize("problem", PROBLEMS)
@seeded
@given(data=st.data(), separator=st.sampled_from(",;\t"), mark=st.sampled_from(".,"))
def test_table_round_trip(problem, data, separator, mark):
    def cell(value):
        text = value if isinstance(value, str) else dumps(value)
        return text.replace(".", mark) if isinstance(value, Decimal) else text

    instance = data.draw(instances(problem, st.text('a0\u00e9 ,;"\n#=', max_size=4).map(str.strip)))
    top = instance_record(instance)
    rows = top.pop(layers_of(type(instance))[0].child)
    if "jobs" in rows[0]:
        rows = [{**job, "group": g["id"], "setup_time": g["setup_time"]} for g in rows for job in g["jobs"]]
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([rows[0], *(map(cell, row.values()) for row in rows)])
    fields = {name: cell(value) for name, value in top.items()}
    if problem == "release-et":  # the flag would override a column of equal due dates
        del fields["due_date"]
    (found,) = read(text.getvalue().encode(), fields=fields, decimal=mark)
    if problem == "release-et":
        found, instance = (
            [{"due_date": one["due_date"], **job} for job in one["jobs"]]
            for one in map(instance_record, (found, instance))
        )
    assert found == instance


@st.composite
def damaged(draw):
    data = draw(st.sampled_from([b"", b"1 2 3 4 5 6 7 8", *SAMPLES]))
    for _ in range(draw(st.integers(0, 3))):
        start = draw(st.integers(0, len(data)))
        data = (
            data[:start]
            + draw(st.sampled_from(SPLICES) | st.binary())
            + data[start + draw(st.integers(0, 9)) :]
        )
    return data


@settings(seeded, max_examples=10 * EXAMPLES)
@given(
    damaged(),
    st.sampled_from(
        [
            {},
            {"format": "daste"},
            {"format": "orlib-wt", "job_count": 1},
            {"format": "orlib-sch", "due_date_factor": "0.5"},
            *({"fields": {"problem": problem, "due_date": "3"}} for problem in ("group-et", "release-et")),
            {"fields": {"problem": "batch-machine", "objective": "max-lateness", "weight": "2"}},
        ]
    ),
)
def test_any_bytes_give_instances_or_a_short_error(data, options):
    try:
        found = read(data, **options)
    except InputError as error:
        assert str(error).startswith(("standard input", "--")) and str(error).isprintable()
        assert len(str(error)) < 500
    else:
        assert found and all(parse_instance(instance_record(one)) == one for one in found)
