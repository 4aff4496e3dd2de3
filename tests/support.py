"""Shared by the tests: the cases with known optima, and a quick in-process comparison of methods."""

import csv
import json
import subprocess
import sys
from functools import cache
from pathlib import Path

from crosscheck.formats.instances import parse_instance
from crosscheck.generation.draw import Scale, SeededDraw
from crosscheck.registry import method_named
from sched_problems import Options, evaluate

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
EXAMPLES = ROOT / "examples"


@cache
def cases(problem):
    """(instance, optimum) pairs, with optima from a search that shares no code with this project."""
    with (CASES / "optima.csv").open() as table:
        optima = {row["name"]: int(row["optimum"]) for row in csv.DictReader(table)}
    records = map(json.loads, (CASES / f"{problem}.jsonl").read_text().splitlines())
    return [(parse_instance(record), optima[record["name"]]) for record in records]


def cost(name, instance):
    """The checked cost, or None if the instance is infeasible or a heuristic gives up."""
    method = method_named(name)
    assert method.refusal(instance) is None, (method.refusal(instance), instance)
    answer = method.run(instance, Options(time_limit=120))
    if answer.status == "infeasible" or (answer.status == "unknown" and method.kind == "heuristic"):
        return None
    assert answer.status == "optimal" or not method.is_exact, (answer, instance)
    value = evaluate(instance, answer.schedule)
    assert type(value) is int
    assert answer.value in (None, value), (answer, value, instance)
    return value


def drawn(domain, count, **scale):
    return [domain(SeededDraw(Scale(**scale), seed)) for seed in range(count)]


def assert_agree(name, other, instances):
    for instance in instances:
        assert cost(name, instance) == cost(other, instance), instance


def crosscheck(*arguments, expect=0, **options):
    """Run the command as a user would, and require its exit status and no traceback."""
    command = [sys.executable, "-P", "-m", "crosscheck", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=500, **options)
    assert "Traceback" not in done.stderr, done.stderr
    assert done.returncode == expect, done.stdout + done.stderr
    return done


def json_lines(text):
    return [json.loads(line) for line in text.splitlines()]


def saved_report(folder):
    return json.loads((folder / "report.json").read_text())
