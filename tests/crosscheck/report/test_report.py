import json
import os
import re
import shutil
import subprocess
from xml.etree import ElementTree

import msgspec
import pytest

from crosscheck.checking.check import Check
from crosscheck.findings.outcome import Witness
from crosscheck.findings.report import CheckReport, Discrepancy, RunReport
from crosscheck.formats.reading import read_instances
from crosscheck.report.writing import write_report
from tests.support import ROOT

IDS = ["<b>", "$x$", "[red]", "a|b", "```", "\x1b"]


def stored():
    """A report as release 0.1 wrote it, which every later release must open."""
    return msgspec.json.decode(
        (ROOT / "tests/crosscheck/report/stored/report-1.json").read_bytes(), type=RunReport
    )


@pytest.fixture
def folder(tmp_path):
    jobs = [{"id": name, "processing_time": 1} for name in IDS]
    rows = [{"job": name, "start": k, "end": k + 1} for k, name in enumerate(IDS)]
    found = Discrepancy(
        verdict="infeasible schedule",
        detail=" ".join(IDS),
        instance={"problem": "release-et", "due_date": 2, "jobs": jobs},
        jobs=len(IDS),
        answers=(
            Witness("<i>", "infeasible schedule", 1, [rows[0] | {"job": "nobody"}]),
            Witness("r", "optimal", 11, rows),
        ),
        found_by="references",
        found_after=1,
        jobs_before_shrinking=6,
    )
    report = stored()
    report.checks.insert(
        0, CheckReport(algorithm="<i>|", problem="release-et", kind="exact", discrepancies=[found])
    )
    write_report(report, [Check(problem="release-et")], tmp_path)
    return tmp_path


def test_a_stored_report_opens_whole():
    raw = json.loads((ROOT / "tests/crosscheck/report/stored/report-1.json").read_text())
    assert restricted(json.loads(msgspec.json.encode(stored())), raw) == raw


def restricted(value, like):
    """Without the fields that have been added since."""
    if isinstance(like, dict):
        return {key: restricted(value[key], part) for key, part in like.items()}
    return [restricted(*pair) for pair in zip(value, like, strict=True)] if isinstance(like, list) else value


def test_ids_stay_text(folder):
    html, markdown = (folder / "report.html").read_text(), (folder / "report.md").read_text()
    assert "&lt;b&gt; $x$" in html
    assert "<i>" not in html
    assert not re.search(r"(src|href)=\"(?!#)|url\((?!#)", html), "it must work offline"
    assert r"a\|b" in markdown
    assert "````json" in markdown
    assert "\x1b" not in html + markdown
    assert "<b>" in ElementTree.parse(folder / "junit.xml").find(".//failure").get("message")
    file = json.loads((folder / "report.json").read_text())["checks"][0]["discrepancies"][0]["file"]
    assert [job.id for job in read_instances(folder / file)[0].jobs] == IDS


FRAME = """<iframe src="report.html" style="width: {width}px; border: 0" onload="
  const page = contentDocument;
  const charts = [...page.querySelectorAll('article svg')].map(chart => chart.getBoundingClientRect().width);
  const seen = [page.documentElement.scrollWidth, Math.min(...charts), page.querySelector('h1').textContent];
  parent.document.body.textContent = JSON.stringify(seen)"></iframe>"""


@pytest.mark.parametrize("width", [360, 1280])
def test_it_fits_a_real_browser(folder, width):
    browser = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if browser is None:
        pytest.skip("no Chromium or Chrome on the PATH; .ci/run installs one")
    (folder / "frame.html").write_text(FRAME.format(width=width))
    flags = (
        "headless disable-gpu disable-quic no-first-run disable-background-networking disable-sync dump-dom"
    )
    flags += " disable-component-update allow-file-access-from-files" + " no-sandbox" * (os.geteuid() == 0)
    command = [browser, *(f"--{flag}" for flag in flags.split()), f"--user-data-dir={folder / 'profile'}"]
    page = subprocess.run(
        [*command, (folder / "frame.html").as_uri()], capture_output=True, text=True, timeout=120
    )
    page_width, narrowest_chart, headline = json.loads(re.search(r"<body>(\[.*\])", page.stdout)[1])
    assert page_width <= width
    assert narrowest_chart > 250
    assert "discrepanc" in headline
