"""Writing a report's folder. Files are replaced whole, and nothing is ever deleted."""

import hashlib
import os
import re
import shlex
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import msgspec

from crosscheck.checking.check import Check
from crosscheck.errors import InputError
from crosscheck.findings.outcome import Record
from crosscheck.findings.report import RunReport
from crosscheck.formats.files import write_atomically
from crosscheck.formats.json_text import dumps
from crosscheck.report.junit import junit
from crosscheck.report.rendering import render

COUNTEREXAMPLES = "counterexamples"
NAME_PREFIX = "counterexample to "


def prepare(folder: Path) -> None:
    try:
        (folder / COUNTEREXAMPLES).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"{folder}: cannot be used as a folder ({error.strerror}); choose another --out"
        ) from None


def write_report(report: RunReport, checks: Sequence[Check], folder: Path) -> None:
    """Also fills in each discrepancy's file and command."""
    prepare(folder)
    for check, reported in zip(checks, report.checks):
        for found in reported.discrepancies:
            found.file = save_instance(found.instance, NAME_PREFIX + check.name, check.name, folder)
            flags = [*check.replay_flags(), *["--large"] * (found.found_by == "large")]
            words = ["crosscheck", "replay", str(folder / found.file), *flags]
            found.command = subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)
    files: dict[str, str | bytes] = {
        "report.json": json_bytes(report),
        "junit.xml": junit(report),
        "report.md": render("report.md", report=report, claims=report.claims),
        "report.html": render("report.html", report=report, claims=report.claims),
    }
    for name, content in files.items():
        write_atomically(folder / name, content)


def json_bytes(value: Any) -> bytes:
    return msgspec.json.format(msgspec.json.encode(value), indent=1) + b"\n"


def save_instance(instance: Record, name: str, subject: str, folder: Path) -> str:
    content = dumps({"problem": instance["problem"], "name": name} | instance, indent=True).strip() + "\n"
    stem = re.sub(r"[^A-Za-z0-9]+", "-", subject)[-50:].strip("-")
    file = f"{COUNTEREXAMPLES}/{stem}-{hashlib.sha256(content.encode()).hexdigest()[:8]}.json"
    write_atomically(folder / file, content)
    return file
