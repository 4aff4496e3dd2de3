import json
import os
import shutil
import signal
import subprocess
import sys

import pytest

from tests.support import CASES, EXAMPLES, ROOT, crosscheck, json_lines

GROUPS = EXAMPLES / "instances" / "group-et.json"
TABLE_2 = {
    "problem": "release-et",
    "due_date": 0,
    "earliness_weight": 2,
    "jobs": [{"processing_time": p, "release_date": r} for p, r in zip((6, 8, 8, 9, 11), (1, 7, 9, 8, 6))],
}


def test_json_output_is_a_line_for_each_instance_in_order():
    results = json_lines(
        crosscheck("solve", CASES / "release-et.jsonl", "--method", "unit", "--json", expect=3).stdout
    )
    assert [result["name"] for result in results] == [f"release-et-{k}" for k in range(1, 37)]
    assert {result["status"] for result in results} == {"optimal", "unsupported"}
    assert all(result["reason"] for result in results if result["status"] == "unsupported")


def test_ids_stay_text_in_every_output(tmp_path):
    ids = ["<b>", "$x$", "[red]", "a|b", "=1+1", "\x1b[2J"]
    record = TABLE_2 | {"jobs": [{"id": name, "processing_time": 1} for name in ids]}
    files = "--gantt", tmp_path / "chart.svg", "--csv", tmp_path / "rows.csv"
    output = crosscheck("solve", "-", *files, input=json.dumps(record)).stdout
    assert all(name in output for name in ids[:5])
    assert "\x1b" not in output
    assert "<b>" not in (tmp_path / "chart.svg").read_text()
    assert "\n=1+1" not in (tmp_path / "rows.csv").read_text()


def test_min_due_date_of_the_papers_example():
    (result,) = json_lines(crosscheck("min-due-date", "-", "--json", input=json.dumps(TABLE_2)).stdout)
    assert (result["due_date"], result["objective"]) == (25, 59)
    crosscheck("min-due-date", GROUPS, expect=2)


def test_methods_say_why_they_do_not_apply():
    listed = {method["name"]: method for method in json_lines(crosscheck("methods", GROUPS, "--json").stdout)}
    assert listed["group-et/cpsat"]["applies"]
    assert not listed["group-et/a1"]["applies"]
    assert "proportional" in listed["group-et/a1"]["reason"]


def test_certify_and_verify(tmp_path):
    result, certificate = tmp_path / "result.json", tmp_path / "certificate.json"
    record = json.loads(crosscheck("solve", GROUPS, "--json").stdout)

    def certified(shift, expect):
        rows = [
            row | {"start": row["start"] + shift, "end": row["end"] + shift} for row in record["schedule"]
        ]
        result.write_text(json.dumps(record | {"schedule": rows}))
        return crosscheck("certify", GROUPS, "--schedule", result, "--out", certificate, expect=expect).stdout

    assert "infeasible" in certified(-100, 1)
    assert "above the optimum" in certified(1, 1)
    assert "is optimal" in certified(0, 0)
    crosscheck("verify", certificate)
    certificate.write_text(json.dumps(json.loads(certificate.read_text()) | {"objective": 1}))
    crosscheck("verify", certificate, expect=1)


@pytest.mark.parametrize("form", ["lp", "mps"])
def test_an_exported_model_has_the_same_optimum(form, tmp_path):
    import highspy

    crosscheck("export", CASES / "group-et.jsonl", "--instance", 1, "--out", tmp_path / f"model.{form}")
    highs = highspy.Highs()
    highs.readModel(str(tmp_path / f"model.{form}"))
    highs.run()
    assert round(highs.getObjectiveValue()) == 36


def test_export_as_cpsat_text():
    assert "no_overlap" in crosscheck("export", GROUPS, "--to", "cpsat").stdout


def test_generated_instances_are_seeded_and_in_the_domain():
    lines = crosscheck("generate", "--domain", "group-et/a1", "--count", 4, "--seed", 5).stdout
    assert lines.startswith(
        crosscheck("generate", "--domain", "group-et/a1", "--count", 2, "--seed", 5).stdout
    )
    assert len(json_lines(crosscheck("solve", "-", "--method", "a1", "--json", input=lines).stdout)) == 4


def test_claims_of_one_problem(tmp_path):
    lines = json_lines(crosscheck("claims", "--problem", "release-et", "--json", "--out", tmp_path).stdout)
    assert {line["verdict"] for line in lines} == {"holds", "refuted", "unreadable"}
    assert len(list((tmp_path / "counterexamples").iterdir())) == sum(
        bool(line["counterexample"]) for line in lines
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["solve", "missing.json"], "missing.json"),
        (["solve", GROUPS, "--method", "group-et/a11"], "did you mean"),
        (["solve", GROUPS, "--time-limit", "nan"], "positive"),
        (["solve", GROUPS, "--gantt", "chart.doc"], "chart.doc"),
        (["solve", CASES / "group-et.jsonl", "--gantt", "chart.png"], "--instance"),
        (["run", "--problem", "group"], "unknown problem"),
        (["run", "--out", GROUPS], "folder"),
        (["run", "--resume"], "no earlier run"),
        (["verify", GROUPS], "certificate"),
        (["generate"], "--problem"),
    ],
)
def test_bad_input_exits_2(arguments, words, tmp_path):
    assert words in crosscheck(*arguments, cwd=tmp_path, expect=2).stderr
    assert not list(tmp_path.iterdir())


def test_a_closed_pipe_is_quiet():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run(
        [sys.executable, "-m", "crosscheck", "methods"], stdout=writing, stderr=subprocess.PIPE
    )
    assert (done.returncode, done.stderr) == (141, b"")


def imported_by(*arguments):
    errors = crosscheck(*arguments, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}).stderr
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in errors.splitlines()}


def test_commands_import_only_what_they_need():
    assert not imported_by("--help") & {"numpy", "msgspec", "hypothesis"}
    loaded = imported_by("solve", CASES / "group-et.jsonl", "--instance", 1, "--method", "dp")
    assert "numba" in loaded
    assert not loaded & {"ortools", "pulp", "highspy", "hypothesis", "matplotlib"}


def test_kernels_compile_once_even_where_the_install_cannot_be_written(tmp_path):
    for package in ("crosscheck", "dp_solvers", "models", "sched_problems"):
        shutil.copytree(ROOT / package, tmp_path / package, ignore=shutil.ignore_patterns("__pycache__"))
    for folder in [path.parent for path in tmp_path.rglob("__init__.py")]:
        (folder / "__pycache__").write_text("a file, since permissions do not stop root")
    environment = os.environ | {"PYTHONPATH": str(tmp_path), "TMPDIR": str(tmp_path)}
    environment |= {"HOME": os.devnull, "XDG_CACHE_HOME": os.devnull}
    arguments = "solve", CASES / "release-et.jsonl", "--instance", 1, "--method", "unit"
    assert "compiling" in crosscheck(*arguments, env=environment).stderr
    assert "compiling" not in crosscheck(*arguments, env=environment).stderr


def test_compiling_is_not_counted_against_the_time_limit(tmp_path):
    jobs = [
        {"processing_time": 1 + k % 17, "earliness_weight": 1 + k % 5, "tardiness_weight": 1 + k % 7}
        for k in range(30)
    ]
    instance = json.dumps({"problem": "release-et", "due_date": 90, "jobs": jobs})
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    arguments = "solve", "-", "--method", "lagrangian", "--time-limit", 1, "--json"
    done = crosscheck(*arguments, input=instance, env=environment)
    assert "compiling" in done.stderr
    assert json_lines(done.stdout)[0]["status"] == "optimal"


def test_ctrl_c_ends_a_long_dp(tmp_path):
    jobs = [
        {"processing_time": 1 + k % 29, "earliness_weight": 1 + k % 5, "tardiness_weight": 1 + k % 5}
        for k in range(30)
    ]
    lines = [
        {"problem": "group-et", "due_date": 10**7, "groups": [{"jobs": jobs}] * count} for count in (2, 1500)
    ]
    (tmp_path / "long.jsonl").write_text("\n".join(map(json.dumps, lines)))
    command = [
        sys.executable,
        "-m",
        "crosscheck",
        "solve",
        tmp_path / "long.jsonl",
        "--method",
        "a2",
        "--json",
    ]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    process.stdout.readline()
    with pytest.raises(subprocess.TimeoutExpired):
        process.wait(2)
    process.send_signal(signal.SIGINT)
    assert "Traceback" not in process.communicate(timeout=30)[1]
    assert process.returncode == 130
