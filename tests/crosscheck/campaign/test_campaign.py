"""Whole runs: the same whatever runs them, and never lost."""

import json
import shutil
import signal
import subprocess
import sys
import time

import pytest

from crosscheck.campaign.journal import FILE
from crosscheck.campaign.run import Venue, run_campaign
from crosscheck.campaign.settings import Settings
from crosscheck.outside.program import ProgramOptions
from tests.support import crosscheck, saved_report

RUN = [
    "run",
    "--algorithm",
    "release-et/unit",
    "--algorithm",
    "release-et/heuristic",
    "--examples",
    40,
    "--seed",
    3,
]


def findings(folder):
    return [{**check, "solver_seconds": 0} for check in saved_report(folder)["checks"]]


def drawn(folder):
    entries = map(json.loads, (folder / FILE).read_text().splitlines()[1:])
    return {key: instances for key, instances in entries if "|draw" in key}


def started(folder, *more):
    """A run that has finished some tasks, and not all."""
    command = [sys.executable, "-m", "crosscheck", *map(str, [*RUN, "--out", folder, *more])]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    while not (folder / FILE).exists() or (folder / FILE).read_text().count("\n") < 12:
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.01)
    return process


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    crosscheck(*RUN, "--workers", 1, "--out", folder)
    return folder


def test_the_report_counts_what_was_done(whole):
    report = saved_report(whole)
    assert (report["format"], report["seed"], report["verdict"], report["complete"]) == (1, 3, "agreed", True)
    for check in report["checks"]:
        assert check["instances"] == check["agreed"] == sum(check["sizes"].values()) == 40
        assert list(check["references"].values()) == [{"agreed": 40}] * 4
        assert check["screened"] > 100
        assert check["large"]["most_jobs"] >= 200
    assert report["checks"][0]["large"]["relations"]["scaling"] > 0
    assert len(report["checks"][1]["gaps"]["shares"]) == 40
    assert {"report.html", "report.md", "junit.xml", "counterexamples"} <= {
        path.name for path in whole.iterdir()
    }


def test_ctrl_c_leaves_a_partial_report_and_resuming_gives_the_whole(whole, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    process = started(tmp_path, "--workers", 2)
    process.send_signal(signal.SIGINT)
    assert "Traceback" not in process.communicate()[1]
    assert process.returncode == 130
    partial = saved_report(tmp_path)
    assert (partial["complete"], partial["verdict"]) == (False, "inconclusive")
    assert "Partial run" in (tmp_path / "report.html").read_text()
    assert (
        "differs in its seed"
        in crosscheck("run", "--resume", "--seed", 4, "--out", tmp_path, expect=2).stderr
    )
    crosscheck("run", "--resume", "--workers", 2, "--out", tmp_path)
    assert (findings(tmp_path), drawn(tmp_path)) == (findings(whole), drawn(whole))
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_a_killed_run_can_still_be_reported(tmp_path):
    process = started(tmp_path, "--workers", 1)
    process.kill()
    process.communicate()
    with (tmp_path / FILE).open("a") as journal:
        journal.write('["release-et/unit|examine 0.39", {"verd')
    crosscheck("report", tmp_path, expect=3)
    assert 0 < sum(check["agreed"] for check in saved_report(tmp_path)["checks"]) < 80


def on_workers_that_cannot_see_it(folder, address, monkeypatch):
    """The user's folder is gone by the time that the first task is handed out."""
    folder.mkdir()
    (folder / "mine.py").write_text(
        "def solve(instance):\n    import rule\n    return rule.order(instance['jobs'])\n"
    )
    (folder / "rule.py").write_text("def order(jobs):\n    return jobs if len(jobs) < 3 else 1 / 0\n")
    monkeypatch.chdir(folder)
    settings = Settings(problems=("1||Cmax",), program=ProgramOptions(function="mine.py:solve").program())
    monkeypatch.chdir(folder.parent)
    venue = Venue(scheduler=address, on_progress=lambda _: shutil.rmtree(folder, ignore_errors=True))
    return run_campaign(settings, venue).checks[0]


def test_a_dask_cluster_that_loses_a_worker_gives_the_same(whole, tmp_path, monkeypatch):
    from distributed import Client

    def dask(*arguments):
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        command = [
            sys.executable,
            "-m",
            "dask",
            *arguments,
            *common,
            "--scheduler-file",
            tmp_path / "address",
        ]
        return subprocess.Popen(command, cwd=tmp_path, **quiet)

    cluster = [
        dask("scheduler", "--port", "0"),
        *(dask("worker", "--nthreads", "1", "--no-nanny") for _ in "12"),
    ]
    try:
        with Client(scheduler_file=str(tmp_path / "address"), timeout=120) as client:
            client.wait_for_workers(2, timeout=120)
            process = started(tmp_path / "out", "--scheduler", client.scheduler.address)
            cluster[1].kill()
            assert process.wait(400) == 0, process.stderr.read()
            assert len(client.nthreads()) == 1
            (found,) = on_workers_that_cannot_see_it(
                tmp_path / "theirs", client.scheduler.address, monkeypatch
            ).discrepancies
            assert (found.jobs, found.detail.endswith("at rule.py, line 2")) == (3, True)
    finally:
        for member in cluster:
            member.kill()
            member.wait()
    assert (findings(tmp_path / "out"), drawn(tmp_path / "out")) == (findings(whole), drawn(whole))


def test_a_run_too_short_to_check_anything_is_no_pass(tmp_path):
    crosscheck(
        "run", "--problem", "release-et", "--seconds", 0.001, "--workers", 1, "--out", tmp_path, expect=3
    )
    assert '<error type="inconclusive"' in (tmp_path / "junit.xml").read_text()
