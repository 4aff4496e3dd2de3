"""Saved work counts only for the code that did it, and the journals of format 1 still open."""

import shutil
from pathlib import Path

import pytest

from crosscheck.campaign.journal import FILE
from crosscheck.campaign.run import report_from_journal
from tests.support import crosscheck, saved_report

RIGHT = "def solve(instance):\n    return sorted(instance['jobs'], key=lambda job: job['processing_time'])\n"


def test_resuming_after_an_edit_keeps_no_pass(tmp_path):
    (tmp_path / "mine.py").write_text("from rule import solve\n")
    (tmp_path / "rule.py").write_text(RIGHT)
    run = "run", "--class", "1||sum Cj", "--function", "mine.py:solve", "--examples", 12, "--workers", 1
    crosscheck(*run, cwd=tmp_path)
    assert set(saved_report(tmp_path / "reports/latest")["checks"][0]["code"]["files"]) == {
        "mine.py",
        "rule.py",
    }
    crosscheck(*run, "--resume", cwd=tmp_path)
    (tmp_path / "rule.py").write_text("def solve(instance):\n    return 0\n")
    assert "rule.py has changed" in crosscheck(*run, "--resume", cwd=tmp_path, expect=2).stderr
    (tmp_path / "rule.py").write_text(RIGHT)
    journal = tmp_path / "reports/latest" / FILE
    journal.write_text(journal.read_text().replace('"crosscheck source":"', '"crosscheck source":"0', 1))
    assert "other versions" in crosscheck(*run, "--resume", cwd=tmp_path, expect=2).stderr


def placed(name, folder):
    shutil.copy(Path(__file__).parent / "stored" / f"{name}-journal-1.jsonl", folder / FILE)
    return folder


@pytest.mark.parametrize(
    ("name", "verdict", "instances", "claims"),
    [("builtin", "agreed", [4, 4], 0), ("outside", "discrepancy", [4], 0), ("whole", "agreed", [1] * 7, 17)],
)
def test_a_journal_of_format_1_gives_its_report(name, verdict, instances, claims, tmp_path):
    report = report_from_journal(placed(name, tmp_path))
    assert (report.verdict, report.complete, report.versions["crosscheck"]) == (verdict, True, "0.1.0")
    assert ([check.instances for check in report.checks], len(report.claims)) == (instances, claims)


def test_resuming_a_journal_of_format_1_does_its_work_again(tmp_path):
    done = crosscheck("run", "--resume", "--workers", 1, "--out", placed("builtin", tmp_path))
    assert "done again" in done.stderr
    assert [check["agreed"] for check in saved_report(tmp_path)["checks"]] == [4, 4]
