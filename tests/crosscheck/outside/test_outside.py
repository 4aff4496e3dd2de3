"""The user's own algorithm, however it misbehaves."""

import json
import shlex
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from crosscheck.checking.arena import Panel
from crosscheck.checking.arenas import arena_of
from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine, outcome_of
from crosscheck.checking.relations import examine_large
from crosscheck.formats.instances import parse_instance
from crosscheck.outside.locating import split_command
from crosscheck.outside.program import ProgramOptions
from tests.support import EXAMPLES, crosscheck, drawn, saved_report

INSTANCE = parse_instance({"problem": "release-et", "due_date": 0, "jobs": [{"processing_time": 2}]})
ROW = {"job": "1", "start": 0, "end": 2}


def outcome_from(body, tmp_path, time_limit=30, **options):
    script = (
        f"for line in sys.stdin:\n    {body}\n    sys.stdout.flush()" if "layout" not in options else body
    )
    (tmp_path / "solver.py").write_text(f"import os, sys, time\n{script}\n")
    command = shlex.join([sys.executable, "-S", str(tmp_path / "solver.py"), *options.pop("arguments", ())])
    program = ProgramOptions(command=command, **options).program()
    arena = arena_of(Check(problem="release-et", program=program, time_limit=time_limit, phases=("explore",)))
    return outcome_of(arena, examine(arena, INSTANCE, Panel()))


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
        (says([1]), "agreed", ""),
        (says([2]), "infeasible schedule", "2 is no job's id or position"),
        (says({"objective": 2, "solution": {"nodes": 3}}), "agreed", ""),
        (says({"objective": 2, "machines": [2]}), "agreed", ""),
        (says("two"), "crash", "expected a number"),
        (says({"status": "skipped"}), "inconclusive", ""),
        (says({"status": "unknown"}), "inconclusive", "unknown"),
        ("print('debugging')", "crash", "'debugging'"),
        (r"os.write(1, b'\xff\n')", "crash", "not JSON"),
        ("1 / 0", "crash", "ZeroDivisionError"),
        ("os.abort()", "crash", "signal 6"),
        ("break", "crash", "exited with status 0"),
    ],
)
def test_each_answer_gets_its_verdict(body, verdict, words, tmp_path):
    outcome = outcome_from(body, tmp_path)
    assert outcome.verdict == verdict
    assert words in outcome.detail


@pytest.mark.parametrize(
    ("body", "options", "verdict", "words"),
    [
        ("print('1 job; cost', sys.stdin.read().split()[2])", {}, "agreed", ""),
        ("print(open(sys.argv[1]).read().split()[2])", {"arguments": ["{file}"]}, "agreed", ""),
        ("print('best = 2.0000000001 after 7 nodes')", {"answer": r"best = (\S+)"}, "agreed", ""),
        ("print('best = 2 after 7 nodes')", {}, "suboptimal", "reports 7"),
        ("print('nothing')", {"answer": r"best = (\S+)"}, "crash", "nothing in it matches --answer"),
        (
            "print('infeasible after 3 nodes')",
            {"answer": r"best = (\S+)"},
            "suboptimal",
            "calls the instance",
        ),
        ("print('INFEASIBLE')", {}, "suboptimal", "calls the instance infeasible"),
        ("print(2); 1 / 0", {}, "crash", "ZeroDivisionError"),
        ("while True: print('2' * 999)", {}, "crash", "more than 16 MB"),
    ],
)
def test_a_program_that_reads_plain_text(body, options, verdict, words, tmp_path):
    outcome = outcome_from(body, tmp_path, layout="n d / p", **options)
    assert (outcome.verdict, words in outcome.detail) == (verdict, True), outcome.detail


def test_a_windows_command_keeps_its_backslashes():
    command = r""""C:\Program Files\solver.exe" data\it's.txt {file}"""
    assert split_command(command, windows=True) == [
        r"C:\Program Files\solver.exe",
        r"data\it's.txt",
        "{file}",
    ]
    assert split_command(r"./a\ b 'c d' #", windows=False) == ["./a b", "c d", "#"]


def test_a_hang_costs_one_instance(tmp_path):
    assert "no answer within" in outcome_from("time.sleep(999)", tmp_path, time_limit=0.3).detail
    assert outcome_from(says({"objective": 2}), tmp_path).verdict == "agreed"


@pytest.mark.parametrize(
    ("promise", "verdict"),
    [({"heuristic": True}, "agreed"), ({"ratio": "3/2"}, "agreed"), ({"ratio": "1.49"}, "suboptimal")],
)
def test_a_heuristic_is_held_to_its_promise(promise, verdict, tmp_path):
    assert outcome_from(says({"objective": 3}), tmp_path, **promise).verdict == verdict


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
    program = ProgramOptions(function=f"{tmp_path}/mine.py:solve").program()
    arena = arena_of(
        Check(problem="release-et", domain="release-et/unit", program=program, phases=("explore",))
    )
    (instance,) = drawn(arena.domain, 1, min_jobs=200, max_jobs=200)
    outcome = examine_large(arena, instance)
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
        (["--command", "true", "--answer", "("], "not a regular expression"),
        (["--command", "true", "--class", "1|r_j|sum Ej+Tj", "--layout", "n / p d"], "the release_date"),
        (["--command", "true", "--class", "F2||Cmax"], "your-problem.md"),
        (["--command", "true", "--sweep", "--examples", 3], "neither --examples"),
    ],
)
def test_bad_usage_is_refused_before_anything_is_written(arguments, words, tmp_path):
    (tmp_path / "bad.py").write_text("def (")
    assert words in crosscheck("run", "--problem", "release-et", *arguments, cwd=tmp_path, expect=2).stderr
    assert not (tmp_path / "reports").exists()


def test_a_program_on_the_path_is_part_of_the_digest(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    digests = set()
    for answer in (1, 2):
        (tmp_path / "solver").write_text(f"#!/bin/sh\necho {answer}\n")
        (tmp_path / "solver").chmod(0o755)
        digests.add(ProgramOptions(command="solver").program().code.digest)
    assert len(digests) == 2
