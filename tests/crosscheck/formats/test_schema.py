import json

import pytest
from jsonschema import Draft202012Validator

from crosscheck.errors import InputError
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.formats.schema import instance_schema
from sched_problems import PROBLEMS
from tests.support import CASES, ROOT

VALIDATOR = Draft202012Validator(instance_schema())


def test_the_published_schema_is_current():
    """Refresh it with `python -m crosscheck.formats.schema > docs/instance.schema.json`."""
    Draft202012Validator.check_schema(instance_schema())
    assert json.loads((ROOT / "docs" / "instance.schema.json").read_text()) == instance_schema()


@pytest.mark.parametrize("problem", PROBLEMS)
def test_cases_and_examples_are_valid(problem):
    VALIDATOR.validate(json.loads((ROOT / "examples" / "instances" / f"{problem}.json").read_text()))
    for record in map(json.loads, (CASES / f"{problem}.jsonl").read_text().splitlines()):
        VALIDATOR.validate(record)
        VALIDATOR.validate(instance_record(parse_instance(record)))


@pytest.mark.parametrize(
    "change",
    [
        {"problem": "other"},
        {"due_date": None},
        {"due_date": -1},
        {"capacity": 2},
        {"processing_time": None},
        {"groups": []},
        {"groups": [{"jobs": [{"id": ""}]}]},
        {"groups": [{"jobs": [{"setup_time": 1}]}]},
    ],
)
def test_schema_and_reader_refuse_the_same(change):
    record = {"problem": "group-et", "due_date": 1, "processing_time": 1, "groups": [{"jobs": [{}]}]}
    assert VALIDATOR.is_valid(record) and not VALIDATOR.is_valid(record | change)
    with pytest.raises(InputError):
        parse_instance(record | change)
