"""What every command and mode says to an answer that ignores the question."""

import json
import subprocess
import sys

import pytest

import crosscheck
from crosscheck.campaign.replay import replay
from crosscheck.campaign.settings import Settings
from crosscheck.outside.program import ProgramOptions
from tests import support

FLOW_SHOP = f"{support.EXAMPLES / 'own_problems' / 'flow_shop.py'}:problem"
PRINTS_ZERO = f"{sys.executable} -S -c 'print(0)'"


@pytest.mark.parametrize(
    ("constant", "problem", "options", "verdict"),
    [
        (0, "1|r_j|Lmax", {}, "discrepancy"),
        (0, "group-et", {"large": True}, "discrepancy"),
        (0, None, {"domain": "release-et/unit"}, "discrepancy"),
        (0, "1||sum Tj", {"sweep": True}, "discrepancy"),
        (0, "P||Cmax", {"heuristic": True}, "discrepancy"),
        (10**9, "P||Cmax", {"ratio": 2}, "discrepancy"),
        (0, FLOW_SHOP, {}, "discrepancy"),
        (0, FLOW_SHOP, {"sweep": True}, "discrepancy"),
        (None, "P2||Cmax", {"command": PRINTS_ZERO, "layout": "n / p"}, "discrepancy"),
        ("infeasible", "1|deadline|sum Cj", {"heuristic": True}, "discrepancy"),
        ("skipped", "1||Lmax", {"examples": 5, "max_jobs": 3}, "inconclusive"),
        ("skipped", "1||sum Cj", {"sweep": True}, "inconclusive"),
        ({"status": "unknown"}, "1||Lmax", {"heuristic": True, "examples": 5}, "inconclusive"),
        (0, "1||sum Tj", {"ranges": {"p": (1, 5), "d": (500, 600)}, "examples": 30}, "inconclusive"),
        (
            "infeasible",
            "1|deadline|Cmax",
            {"ranges": {"p": (9, 20), "deadline": (1, 5)}, "examples": 30},
            "inconclusive",
        ),
    ],
    ids=repr,
)
def test_run(constant, problem, options, verdict):
    function = None if constant is None else lambda instance: constant
    assert crosscheck.check(function, problem, workers=1, **options).verdict == verdict


@pytest.mark.parametrize(
    ("jobs", "options", "verdicts"),
    [
        (3, {}, {"misreported value"}),
        (14, {}, {"misreported value"}),
        (14, {"heuristic": True}, {"misreported value"}),
        (150, {}, {"misreported value", "inconclusive"}),
    ],
)
def test_replay(jobs, options, verdicts, tmp_path):
    (instance,) = crosscheck.generate("1|r_j|sum wjCj", count=1, ranges={"jobs": jobs, "p": (1, 9)})
    (tmp_path / "instance.json").write_text(instance.to_json())
    (tmp_path / "zero.py").write_text("def solve(instance):\n    return 0\n")
    settings = Settings(program=ProgramOptions(function=f"{tmp_path}/zero.py:solve", **options).program())
    ((_, outcome),) = replay(tmp_path / "instance.json", settings, print)
    assert outcome.verdict in verdicts


def test_certify_and_verify():
    jobs = [{"processing_time": time} for time in (3, 1, 2)]
    record = {"problem": "release-et", "due_date": 0, "jobs": jobs}
    in_turn = [
        {"job": job, "start": start, "end": end}
        for job, start, end in (("1", 0, 3), ("2", 3, 4), ("3", 4, 6))
    ]
    settled = crosscheck.certify(record, in_turn)
    assert settled.verdict == "suboptimal"
    certificate = json.loads(json.dumps(settled.certificate))
    assert crosscheck.verify(certificate).accepted
    for forged in (
        {"objective": 0},
        {"schedule": in_turn, "objective": 13},
        {"schedule": None, "objective": None},
    ):
        assert not crosscheck.verify(certificate | forged).accepted


def test_no_fault_of_ours_exits_as_a_discrepancy():
    for error in ("RuntimeError('broken')", "ImportError('gone')", "EOFError()", "MemoryError()"):
        source = (
            "import crosscheck.solving.listing as listing, crosscheck.cli, sys\n"
            f"def fails(*_): raise {error}\n"
            "listing.catalogue, sys.argv[1:] = fails, ['methods']\n"
            "crosscheck.cli.main()"
        )
        done = subprocess.run([sys.executable, "-c", source], capture_output=True, text=True)
        assert (done.returncode, done.stderr.count("\n")) == (3, 1), done.stderr
