"""The stored certificates are of format 1, which every release must open. Do not regenerate them."""

import contextlib
import copy
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from crosscheck.certificates.checker.budget import Budget
from crosscheck.certificates.verify import verify
from crosscheck.errors import InputError
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.json_text import loads
from crosscheck.formats.results import objective_number
from crosscheck.formats.schedules import parse_schedule
from sched_problems import evaluate
from tests.support import ROOT

STORED = Path(__file__).parent / "stored"
SPECIAL = ("lagrangian", "slots", "positions")
PROOFS = (*SPECIAL, "search")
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
    assert verification.verdict == "refused", record
    assert cause in verification.message


@pytest.mark.parametrize("name", sorted(path.stem for path in STORED.iterdir()))
def test_stored_certificates_are_accepted(name):
    verification, kind = verify(stored(name), name), "agreement" if "agreement" in name else "proof"
    assert verification.accepted, verification.message
    assert verification.kind == kind
    assert verification.message.startswith(kind.capitalize())
    assert verify(stored(name), needs_proof=True).verdict == ("accepted" if kind == "proof" else "undecided")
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
    causes = {"agreement": "another objective", "search": "finds a schedule"}
    assert_refused(recosted(record), causes.get(name, "bound"))


@pytest.mark.parametrize("name", SPECIAL)
def test_a_proof_does_not_carry_over_to_an_instance_with_a_cheaper_schedule(name):
    assert_refused(recosted(changed(stored(name), ["instance", "due_date"], lambda d: d + 50)))


def test_an_instance_outside_the_proof_is_refused():
    record = stored("lagrangian")
    last = ["instance", "groups", 0, "jobs", int(record["schedule"][-1]["job"]) - 1]
    huge = changed(record, [*last, "processing_time"], lambda time: time + 10**12)
    huge["schedule"][-1]["end"] += 10**12
    assert verify(recosted(huge)).verdict == "undecided"
    assert_refused(recosted(changed(record, [*last, "earliness_weight"], 10**25 + 1)), "too large")
    for name in SPECIAL:
        assert_refused({**stored("agreement"), "evidence": stored(name)["evidence"]}, "does not cover")
    for name in ALL:
        assert_refused({**stored(name), "evidence": {"kind": "proof", "bound": "unhindered"}}, "bound below")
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
    assert_refused(changed(record, methods, lambda both: both + both[:1]), "twice")
    for name in "local-search", "oracle", "", "spt wspt", "mip/":
        assert_refused(changed(record, [*methods, 0, "name"], f"batch-machine/{name}"), "not an exact method")
    assert_refused(changed(record, [*methods, 1, "name"], "batch-machine/spt"), "not independent")
    assert_refused(changed(record, ["evidence", "versions"], {}), "no versions")
    assert_refused(changed(record, ["instance", "capacity"], 3), "another instance")
    assert_refused(changed(record, ["evidence", "kind"], "proof"))


def test_a_careful_forger_of_a_small_agreement_is_found_out():
    record = stored("agreement")
    for field in "start", "end":
        record["schedule"][-1][field] += 1
    for forged in recosted(record), {**record, "schedule": None, "objective": None}:
        for witness in forged["evidence"]["methods"]:
            witness["objective"] = forged["objective"]
        assert_refused(forged, "finds a schedule")


@pytest.mark.parametrize("name", ALL)
def test_a_false_infeasibility_is_refused(name):
    assert_refused({**stored(name), "schedule": None, "objective": None})
    assert_refused({**stored(name), "schedule": None}, "no schedule")
    assert_refused({**stored(name), "objective": None}, "no objective")


def test_a_search_does_not_carry_over_to_an_easier_instance():
    assert_refused(changed(stored("search"), ["instance", "capacity"], 9), "finds a schedule")
    assert_refused(changed(stored("search"), ["instance", "machines"], 2), "finds a schedule")
    assert_refused(changed(stored("infeasible"), ["instance", "jobs", 2, "deadline"], 8), "finds a schedule")


def test_changed_multipliers_prove_only_what_is_true():
    record, multipliers = stored("search"), ["evidence", "multipliers"]
    worse = copy.deepcopy(record)
    for field in "start", "end":
        worse["schedule"][-1][field] += 1
    for value in 0, -(10**9), 10**9, 2**62, -(2**63), 2**64, 10**100:
        for change in lambda old, new=value: [new, *old[1:]], lambda old, new=value: [new] * len(old):
            assert verify(changed(record, multipliers, change)).accepted
            assert_refused(changed(recosted(worse), multipliers, change), "finds a schedule")
    assert_refused(changed(record, multipliers, lambda values: values[1:]), "one multiplier for each")
    assert_refused(changed(record, [*multipliers, 0], 10**400), "too large")
    assert_refused(changed(record, [*multipliers, 0], 0.5), "malformed")
    for scale in 0, -1:
        assert_refused(changed(record, ["evidence", "scale"], scale), "not positive")


@pytest.mark.parametrize("name", ["lagrangian", "slots", "search", "infeasible"])
def test_a_check_stops_at_its_limit(name):
    verification = verify(stored(name), budget=Budget(1e-8))
    assert (verification.verdict, bool(verification)) == ("undecided", False)
    assert "--effort" in verification.message


def test_a_short_certificate_cannot_ask_for_endless_work():
    families = [{"setup_time": 1, "processing_time": 1, "job_count": 10**25}]
    many = {"problem": "parallel-setup", "machines": 10**25, "families": families}
    jobs = [{"processing_time": 3**index} for index in range(60)]
    for instance in many, {"problem": "batch-delivery", "delivery_cost": 1, "jobs": jobs}:
        record = {**stored("infeasible"), "instance": instance}
        assert verify(record, budget=Budget(0.01)).verdict == "undecided"
    tree = ["evidence", "tree"]
    assert verify(changed(stored("lagrangian"), tree, lambda steps: steps * 30_000)).verdict == "undecided"


@pytest.mark.parametrize("name", [*ALL, "infeasible"])
def test_odd_values_in_any_place_raise_nothing(name):
    record = stored(name)
    odd = None, True, -1, 10**5000, float("nan"), Decimal("sNaN"), Decimal("1e999999"), "\ud800", object()
    for path in paths(record):
        for value in odd:
            with contextlib.suppress(InputError):
                verification = verify(changed(record, path, value))
                assert len(verification.to_json()) < 1000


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
        "import crosscheck, sys\n"
        "assert all(map(crosscheck.verify, sys.argv[1:]))\n"
        "print(*{name.partition('.')[0] for name in sys.modules})"
    )
    command = [sys.executable, "-c", script, *STORED.iterdir()]
    loaded = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.split()
    assert "sched_problems" in loaded
    assert not {"dp_solvers", "models", "numba", "ortools", "pulp", "highspy", "scipy"} & set(loaded)


def test_the_docs_count_the_trusted_lines():
    folder = ROOT / "crosscheck" / "certificates"
    files = [folder / "verify.py", *folder.glob("checker/*.py")]
    lines = {path.name: sum(map(bool, path.read_text().splitlines())) for path in files}
    special = sum(lines[name] for name in ("one_machine.py", "lagrangian_bound.py", "assignment_bounds.py"))
    page = " ".join((ROOT / "docs" / "certificates.md").read_text().split())
    assert f"{sum(lines.values())} lines that are not blank, of which {special} serve" in page
