"""The user's own algorithm, however it misbehaves."""

import json
import shlex
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine_quickly
from crosscheck.checking.relations import examine_large
from crosscheck.formats.instances import parse_instance
from crosscheck.outside.program import from_command, from_location, promising
from tests.support import EXAMPLES, crosscheck, drawn, saved_report

INSTANCE = parse_instance({"problem": "release-et", "due_date": 0, "jobs": [{"processing_time": 2}]})
ROW = {"job": "1", "start": 0, "end": 2}


def outcome_of(body, tmp_path, time_limit=30, **promise):
    (tmp_path / "solver.py").write_text(
        f"import os, sys, time\nfor line in sys.stdin:\n    {body}\n    sys.stdout.flush()\n"
    )
    program = from_command(shlex.join([sys.executable, str(tmp_path / "solver.py")]))
    program = promising(program, promise.get("heuristic", False), promise.get("ratio"))
    return examine_quickly(Check(problem="release-et", program=program, time_limit=time_limit), INSTANCE)


def says(answer):
    return f"print({json.dumps(answer)!r})"


@pytest.mark.parametrize(
    ("body", "verdict", "words"),
    [
        (says({"objective": 2}), "agreed", ""),
        (says({"objective": 2.0, "schedule": [ROW]}), "agreed", ""),
        (says({"objective": 3}), "suboptimal", "costs 2"),
        (says({"status": "infeasible"}), "suboptimal", "calls the instance infeasible"),
        (says({"objective": 1}), "misreported value", "below the optimum"),
        (says({"objective": 2.5}), "misreported value", "integers"),
        (says({"objective": 2, "schedule": [ROW | {"start": 1, "end": 3}]}), "misreported value", "costs 3"),
        (says({"objective": 2, "schedule": []}), "infeasible schedule", "'1' is not scheduled"),
        (says({"objective": 2, "schedule": [{"job": "1"}]}), "crash", "start is missing"),
        (says({"objective": True}), "crash", "no number"),
        (says([2]), "crash", "expected an object"),
        (says({"status": "unknown"}), "inconclusive", "unknown"),
        ("print('debugging')", "crash", "'debugging'"),
        (r"os.write(1, b'\xff\n')", "crash", "not JSON"),
        ("1 / 0", "crash", "ZeroDivisionError"),
        ("os.abort()", "crash", "signal 6"),
        ("break", "crash", "exited with status 0"),
    ],
)
def test_each_answer_gets_its_verdict(body, verdict, words, tmp_path):
    outcome = outcome_of(body, tmp_path)
    assert outcome.verdict == verdict
    assert words in outcome.detail


def test_a_hang_costs_one_instance(tmp_path):
    assert "no answer within" in outcome_of("time.sleep(999)", tmp_path, time_limit=0.3).detail
    assert outcome_of(says({"objective": 2}), tmp_path).verdict == "agreed"


@pytest.mark.parametrize(
    ("promise", "verdict"),
    [({"heuristic": True}, "agreed"), ({"ratio": "3/2"}, "agreed"), ({"ratio": "1.49"}, "suboptimal")],
)
def test_a_heuristic_is_held_to_its_promise(promise, verdict, tmp_path):
    assert outcome_of(says({"objective": 3}), tmp_path, **promise).verdict == verdict


def test_a_broken_function_is_caught_shrunk_and_replayed(tmp_path):
    function, domain = f"{EXAMPLES / 'v_shape.py'}:solve", "release-et/lagrangian"
    crosscheck("run", "--function", function, "--domain", domain, "--workers", 1, "--out", tmp_path, expect=1)
    (found,) = saved_report(tmp_path)["checks"][0]["discrepancies"]
    (job,) = found["instance"]["jobs"]
    assert (found["instance"]["due_date"], job["processing_time"], job["tardiness_weight"]) == (1, 2, 1)
    assert ElementTree.parse(tmp_path / "junit.xml").getroot().get("failures") == "1"
    assert "<svg" in (tmp_path / "report.html").read_text()
    assert "suboptimal" in crosscheck(*shlex.split(found["command"])[1:], expect=1).stdout
    assert "agreed" in crosscheck("replay", tmp_path, "--function", f"{function}_fixed").stdout
    assert "--function" in crosscheck("replay", tmp_path / found["file"], expect=2).stderr


SHORTEST_FIRST = """
from models import total
def solve(instance):
    print("thinking")
    open("log", "a").write(f"{len(instance['jobs'])}\\n")
    return total(sorted(job["processing_time"] for job in instance["jobs"]))
"""


def test_their_own_models_module_and_prints_do_no_harm(tmp_path):
    (tmp_path / "models.py").write_text("def total(times):\n    return max(times)\n")
    (tmp_path / "mine.py").write_text(SHORTEST_FIRST)
    arguments = "--problem", "batch-machine", "--function", "mine.py:solve", "--max-jobs", 2, "--examples", 3
    crosscheck("run", *arguments, "--workers", 1, cwd=tmp_path, expect=1)
    assert {
        found["verdict"] for found in saved_report(tmp_path / "reports/latest")["checks"][0]["discrepancies"]
    } <= {
        "suboptimal",
        "misreported value",
    }
    assert set((tmp_path / "log").read_text().split()) <= {"1", "2"}


THEIR_TESTS = """
import models, crosscheck

def test_right():
    crosscheck.assert_correct(lambda i: models.one(i), "release-et", max_jobs=1, examples=10, workers=1)
    record = {"problem": "release-et", "due_date": 0, "jobs": [{"processing_time": 2}]}
    assert crosscheck.solve(record, "cpsat").objective == 2
    assert __import__("models") is models

def wrong(instance):
    return models.one(instance) + 1

def test_wrong():
    crosscheck.assert_correct(wrong, "release-et", max_jobs=1, workers=1)
"""
THEIR_MODELS = """
def one(instance):
    (job,) = instance["jobs"]
    end = job["release_date"] + job["processing_time"]
    return job["tardiness_weight"] * max(0, end - instance["due_date"])
"""


def test_the_assertion_in_their_own_suite(tmp_path):
    (tmp_path / "models.py").write_text(THEIR_MODELS)
    (tmp_path / "test_theirs.py").write_text(THEIR_TESTS)
    output = subprocess.run(
        [sys.executable, "-m", "pytest", "-q"], cwd=tmp_path, capture_output=True, text=True
    ).stdout
    assert "1 failed, 1 passed" in output, output
    assert "wrong: suboptimal" in output


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("true", None),
        ("true % 2**31", "multiplying weights"),
        ("true + instance['jobs'][0]['processing_time']", "as optimal"),
    ],
)
def test_large_checks_find_what_small_instances_hide(expression, words, tmp_path):
    source = "import crosscheck\ndef solve(instance):\n    true = crosscheck.solve(instance).objective\n"
    source += f"    return {expression}\n"
    (tmp_path / "mine.py").write_text(source)
    check = Check(
        problem="release-et", method="release-et/unit", program=from_location(f"{tmp_path}/mine.py:solve")
    )
    (instance,) = drawn(check.domain, 1, min_jobs=200, max_jobs=200)
    outcome = examine_large(check, instance)
    assert (words in outcome.detail) if words else outcome.verdict == "agreed"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--command", "no-such-program"], "not an executable"),
        (["--command", "'unclosed"], "quotation"),
        (["--function", "missing.py:solve"], "no file"),
        (["--function", "bad.py"], "FILE.py:NAME"),
        (["--function", "bad.py:solve"], "SyntaxError"),
        (["--function", f"{EXAMPLES}/v_shape.py:nothing"], "defines no function"),
        (["--function", f"{EXAMPLES}/v_shape.py:solve", "--ratio", "0.5"], "at least 1"),
        (["--function", f"{EXAMPLES}/v_shape.py:solve", "--domain", "group-et/a1"], "leaves out"),
    ],
)
def test_bad_usage_is_refused_before_anything_is_written(arguments, words, tmp_path):
    (tmp_path / "bad.py").write_text("def (")
    assert words in crosscheck("run", "--problem", "release-et", *arguments, cwd=tmp_path, expect=2).stderr
    assert not (tmp_path / "reports").exists()
