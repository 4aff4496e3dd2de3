"""The docs' commands and snippets run, their links lead somewhere, and the generated pages are current."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from crosscheck.formats.instances import parse_instance
from docs.generate import methods_page
from tests.support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def pages_with(*languages):
    having = [page for page in PAGES if any(blocks(page, language) for language in languages)]
    return pytest.mark.parametrize("page", having, ids=lambda page: page.name)


@pages_with("sh", "python")
def test_commands_and_snippets_run(page, tmp_path):
    (tmp_path / "examples").symlink_to(EXAMPLES)
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    steps = [
        (["sh", "-c", line], int("# exits 1" in line)) for line in "".join(blocks(page, "sh")).splitlines()
    ]
    for snippet in blocks(page, "python"):
        calls = "".join(f"\n{name}()" for name in re.findall(r"^def (test_\w+)", snippet, re.MULTILINE))
        steps.append(([sys.executable, "-c", snippet + calls], 0))
    for command, status in steps:
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert (done.returncode, "Traceback" in done.stderr) == (status, False), (
            command,
            done.stdout,
            done.stderr,
        )


@pages_with("json")
def test_instances_are_valid(page):
    for record in map(json.loads, blocks(page, "json")):
        assert "problem" not in record or parse_instance(record).job_count


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, _, anchor in (
        link.partition("#") for link in re.findall(r"(?<!\\)\]\(([^)]+)\)", page.read_text())
    ):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]


def test_generated_pages_are_current():
    assert (ROOT / "docs" / "methods.md").read_text() == methods_page(), "run `make docs`"
