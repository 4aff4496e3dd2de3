"""A user's Python function: its exceptions, its models, and the lines that nothing reached."""

import subprocess
import sys

import pytest

from crosscheck.checking.arena import Panel
from crosscheck.checking.arenas import arena_of
from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine, outcome_of
from crosscheck.errors import InputError
from crosscheck.formats.instances import parse_instance
from crosscheck.outside.asking import lines_reached, restart
from crosscheck.outside.program import ProgramOptions
from crosscheck.outside.unreached import unreached_lines

INSTANCE = parse_instance({"problem": "1||sum Cj", "jobs": [{"processing_time": time} for time in (2, 1)]})


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def arena_for(tmp_path, name="solve", **files):
    for module, source in files.items():
        (tmp_path / f"{module}.py").write_text(source)
    program = ProgramOptions(function=f"mine.py:{name}").program()
    return arena_of(
        Check(problem="batch-machine", notation="1||sum Cj", program=program, phases=("explore",))
    )


def outcome(arena):
    return outcome_of(arena, examine(arena, INSTANCE, Panel()))


def test_an_exception_shows_their_frames_and_none_of_ours(tmp_path):
    found = outcome(
        arena_for(
            tmp_path,
            mine="import tools\ndef solve(i):\n    return tools.length(i)\n",
            tools="def length(i):\n    return i['p']\n",
        )
    )
    assert (found.verdict, found.detail) == ("crash", "it raised KeyError: 'p' at tools.py, line 2")
    assert [line.strip() for line in found.trace.splitlines() if "File" in line] == [
        'File "mine.py", line 3, in solve',
        'File "tools.py", line 2, in length',
    ]


BRANCHES = '''import crosscheck
def solve(instance):
    """Shortest first."""
    import tools
    if len(instance["jobs"]) > 50:
        return rarely(
            instance,
        )
    if not instance:  # pragma: no cover
        return 0
    return tools.by_time(instance["jobs"])
def rarely(instance):
    return 0
def main():
    print(solve)
def test_solve():
    crosscheck.assert_correct(solve, "1||sum Cj")
if __name__ == "__main__":
    main()
crosscheck.assert_correct(solve, "1||sum Cj")
'''
TOOLS = """def by_time(jobs):
    try:
        return sorted(jobs, key=lambda job: job["processing_time"])
    except KeyError:
        return jobs
"""


def test_unreached_lines_are_those_of_the_algorithm(tmp_path):
    arena = arena_for(tmp_path, mine=BRANCHES, tools=TOOLS)
    program = arena.check.program
    assert outcome(arena).verdict == "agreed"
    lines = unreached_lines(program.code, lines_reached(program))
    assert lines == [("mine.py", 6), ("mine.py", 13), ("tools.py", 4), ("tools.py", 5)]


def test_an_edit_to_an_imported_module_is_noticed(tmp_path):
    arena = arena_for(tmp_path, mine=BRANCHES, tools=TOOLS)
    assert (
        arena_for(tmp_path, tools=TOOLS + "\n").check.program.code.digest != arena.check.program.code.digest
    )
    restart(arena.check.program)
    with pytest.raises(InputError, match=r"tools\.py has changed"):
        outcome(arena)


MODELS = """
import pulp
from ortools.sat.python import cp_model

def cp(low=4, high=9, objective=True):
    model = cp_model.CpModel()
    x = model.new_int_var(0, 9, "x")
    model.add_linear_constraint(x, low, high)
    if objective:
        model.minimize(x)
    return model, x

def mip(low=3, high=9, big=10**6):
    model = pulp.LpProblem("m", pulp.LpMinimize)
    x, on = model.add_variable("x", 0, high), model.add_variable("on", 0, 1, pulp.LpInteger)
    model += x + 1
    model += x >= low - big * on
    model += x >= low + 1 - big * (1 - on)
    return model

BUILDERS = [cp, lambda: cp(5), lambda: cp(10, 11), lambda: cp(objective=False)]
BUILDERS += [mip, lambda: mip(2), lambda: mip(10), lambda: mip(big=10**10)]

def solve(instance):
    return BUILDERS.pop(0)()
"""


def test_an_unsolved_model_is_answered_by_its_optimum(tmp_path):
    arena = arena_for(tmp_path, mine=MODELS)
    found = [outcome(arena) for _ in range(8)]
    assert [(each.verdict, each.objective) for each in found] == [
        *(("agreed", 4), ("suboptimal", 5), ("suboptimal", None), ("crash", None)),
        *(("agreed", 4), ("misreported value", 3), ("suboptimal", None)),
        ("inconclusive", None),
    ]
    assert "no objective" in found[3].detail


THEIR_TEST = """import crosscheck
def solve(instance):
    if len(instance["jobs"]) > 50:
        return 0
    return sorted(instance["jobs"], key=lambda job: job["processing_time"])
def test_it():
    (check,) = crosscheck.check(solve, "1||sum Cj", examples=12, workers=1).checks
    assert check.verdict == "agreed"
    assert [(line.file, line.line) for line in check.unreached] == [("test_theirs.py", 4)]
"""


def test_under_their_own_pytest_cov(tmp_path):
    (tmp_path / "test_theirs.py").write_text(THEIR_TEST)
    done = subprocess.run([sys.executable, "-m", "pytest", "-q", "--cov=."], capture_output=True, text=True)
    assert ("1 passed" in done.stdout, "TOTAL" in done.stdout) == (True, True), done.stdout
