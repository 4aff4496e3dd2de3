"""The stored certificates are of format 1, which every release must open. Do not regenerate them."""

import copy
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from crosscheck.certificates.verify import verify
from crosscheck.errors import InputError
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.json_text import loads
from crosscheck.formats.results import objective_number
from crosscheck.formats.schedules import parse_schedule
from sched_problems import evaluate
from tests.support import ROOT

STORED = Path(__file__).parent / "stored"
PROOFS = ("lagrangian", "slots", "positions")
ALL = (*PROOFS, "agreement")


def stored(name):
    return loads((STORED / f"{name}.json").read_text(), name)


def changed(record, path, value):
    """A copy with the value at `path` replaced, or passed through `value` if that is a function."""
    holder = record = copy.deepcopy(record)
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = value(holder[path[-1]]) if callable(value) else value
    return record


def recosted(record):
    """As a careful forger would, state the true cost of the forged schedule."""
    instance, schedule = parse_schedule(parse_instance(record["instance"]), record)
    return {**record, "objective": objective_number(instance, evaluate(instance, schedule))}


def paths(value, path=()):
    items = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, item in items:
        yield (*path, key)
        yield from paths(item, (*path, key))


def assert_refused(record, cause=""):
    verification = verify(record, "forged")
    assert not verification.accepted, record
    assert cause in verification.message


@pytest.mark.parametrize("name", ALL)
def test_stored_certificates_are_accepted(name):
    verification = verify(stored(name), name)
    assert verification.accepted, verification.message
    assert verification.kind == ("proof" if name in PROOFS else "agreement")
    assert ("It is optimal" in verification.message) == (name in PROOFS)


@pytest.mark.parametrize("name", ALL)
def test_a_forged_objective_is_refused(name):
    for forge in (lambda v: v - 1, lambda v: v + 1, lambda v: v + Decimal("1e-20"), str, lambda _: True):
        assert_refused(changed(stored(name), ["objective"], forge), "the schedule costs")


@pytest.mark.parametrize("name", ALL)
def test_a_forged_schedule_is_refused(name):
    record = stored(name)
    assert_refused(changed(record, ["schedule"], lambda rows: rows[1:]), "is not scheduled")
    assert_refused(changed(record, ["schedule"], lambda rows: rows + rows[:1]), "more than once")
    assert_refused(changed(record, ["schedule", -1, "end"], lambda end: end - 1), "infeasible")


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("delay", [1, Decimal("0.001")])
def test_a_worse_schedule_cannot_borrow_the_evidence(name, delay):
    record = stored(name)
    for field in "start", "end":
        record["schedule"][-1][field] += delay
    assert_refused(recosted(record), "another objective" if name == "agreement" else "bound")


@pytest.mark.parametrize("name", PROOFS)
def test_a_proof_does_not_carry_over_to_an_instance_with_a_cheaper_schedule(name):
    assert_refused(recosted(changed(stored(name), ["instance", "due_date"], lambda d: d + 50)))


def test_an_instance_outside_the_proof_is_refused():
    record = stored("lagrangian")
    last = ["instance", "groups", 0, "jobs", int(record["schedule"][-1]["job"]) - 1]
    huge = changed(record, [*last, "processing_time"], lambda time: time + 10**12)
    huge["schedule"][-1]["end"] += 10**12
    assert_refused(recosted(huge), "too large")
    assert_refused(recosted(changed(record, [*last, "earliness_weight"], 10**25 + 1)), "too large")
    for name in PROOFS:
        assert_refused({**stored("agreement"), "evidence": stored(name)["evidence"]}, "no kind of proof")
    assert_refused({**stored("slots"), "evidence": record["evidence"]}, "release dates")
    assert_refused({**record, "evidence": stored("slots")["evidence"]}, "equal jobs")
    assert_refused({**record, "evidence": stored("positions")["evidence"]}, "common weights")


def test_forged_multipliers_are_refused():
    record = stored("lagrangian")
    leaf = ["evidence", "tree", 0, "multipliers"]
    assert_refused(changed(record, [*leaf, 0], -(10**9)), "leaves room")
    assert_refused(changed(record, [*leaf, 0], 10**9), "leaves room")
    assert_refused(changed(record, leaf, lambda values: values[1:]), "one multiplier for each")
    for wrapping in 2**58, -(2**63), 2**64, 10**400:
        assert_refused(changed(record, [*leaf, 0], wrapping), "too large")
    for scale, cause in (
        (0, "not positive"),
        (-1024, "not positive"),
        (1, "leaves room"),
        (2**60, "too large"),
    ):
        assert_refused(changed(record, ["evidence", "scale"], scale), cause)


def test_an_incomplete_tree_is_refused():
    record = stored("lagrangian")
    tree = record["evidence"]["tree"]
    assert {"class", "straddling"} <= set().union(*tree)
    for index in range(len(tree)):
        assert_refused(changed(record, ["evidence", "tree"], tree[:index]), "missing")
        assert_refused(changed(record, ["evidence", "tree"], tree[:index] + tree[index + 1 :]), "tree")
    assert_refused(changed(record, ["evidence", "tree"], [{"straddling": 0}] * 1000), "deeper")
    for split in {}, {"class": -1, "early": 0}, {"class": 99, "early": 0}, {"class": 0}, {"straddling": -1}:
        assert_refused(changed(record, ["evidence", "tree"], [split, *tree]), "names no class")


def test_forged_slot_prices_are_refused():
    record = stored("slots")
    prices = ["evidence", "prices"]
    assert_refused(changed(record, prices, []), "bound below")
    assert_refused(changed(record, [*prices, 0, 1], 10**6), "bound below")
    assert_refused(changed(record, prices, [[1000, -(10**6)]]), "out of range")
    assert_refused(changed(record, prices, lambda pairs: pairs[:1] * 2), "two prices")


def test_a_forged_agreement_is_refused():
    record = stored("agreement")
    methods = ["evidence", "methods"]
    assert_refused(changed(record, methods, lambda both: both[:1]), "two different")
    assert_refused(changed(record, methods, lambda both: both[:1] * 2), "two different")
    assert_refused(changed(record, [*methods, 0, "name"], "group-et/mip"), "not a method of")
    assert_refused(changed(record, ["evidence", "versions"], {}), "no versions")
    assert_refused(changed(record, ["instance", "capacity"], 3), "another instance")
    assert_refused(changed(record, ["evidence", "kind"], "proof"))


@pytest.mark.parametrize("name", ALL)
def test_junk_in_any_place_is_refused_without_an_exception(name):
    record = stored(name)
    for path in paths(record):
        if path != ("format",):
            for junk in [[None]], {"x": []}:
                assert_refused(changed(record, path, junk))
    for part in "instance", "schedule", "objective", "evidence":
        assert_refused({key: value for key, value in record.items() if key != part}, f"no {part}")


@pytest.mark.parametrize("record", [[], {}, {"format": 1, "checks": []}, stored("slots")["instance"]])
def test_something_else_is_bad_input(record):
    with pytest.raises(InputError, match="file: not a certificate"):
        verify(record, "file")


@pytest.mark.parametrize("version", [0, 2, "1", True, None])
def test_an_unknown_format_is_bad_input(version):
    with pytest.raises(InputError, match="unknown format"):
        verify({**stored("slots"), "format": version}, "file")


def test_verifying_loads_no_algorithm_and_no_solver():
    script = (
        "import json, sys; from crosscheck.certificates.verify import verify\n"
        "assert all(verify(json.load(open(path))).accepted for path in sys.argv[1:])\n"
        "print(*{name.partition('.')[0] for name in sys.modules})"
    )
    command = [sys.executable, "-c", script, *STORED.iterdir()]
    loaded = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.split()
    assert "sched_problems" in loaded
    assert not {"dp_solvers", "models", "numba", "ortools", "pulp", "highspy", "scipy"} & set(loaded)
