"""A short run of `benchmarks.fuzz`, and proof that it would notice a fault."""

import sys
from itertools import islice

import pytest

import crosscheck
from benchmarks import fuzz
from benchmarks.fuzz_targets import TARGETS, Target
from crosscheck.errors import InputError

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the fuzzer's timer is POSIX")


@pytest.mark.parametrize("name", ["json", "tables", "workbooks", "layouts", "notation"])
def test_mutated_inputs_are_accepted_or_refused(name):
    found = {outcome: data for data, outcome in islice(fuzz.fuzz(TARGETS[name](), seed=0), 150)}
    assert found.keys() == {"accepted", "refused"}, found


def test_crashes_bad_messages_and_hangs_are_failures(monkeypatch):
    def parse(data):
        while data == b"hang":
            pass
        raise InputError("\x1b") if data else KeyError

    monkeypatch.setattr(fuzz, "PATIENCE", 0.01)
    found = [fuzz.outcome(Target([], parse), data).split()[:2] for data in (b"", b"x", b"hang")]
    assert found == [["KeyError", "in"], ["a", "message"], ["TooSlow", "in"]]


def test_a_date_of_thousands_of_digits_is_refused(tmp_path):
    (tmp_path / "jobs.txt").write_text(f"1 1{'9' * 5000}\n")
    with pytest.raises(InputError):
        crosscheck.read(tmp_path / "jobs.txt", problem="1|r_j|Cmax", layout="p r")
