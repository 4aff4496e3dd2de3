"""The real command on a program or a mutant, to confirm what was measured in process."""

import subprocess
import sys
from pathlib import Path

from benchmarks.textbook.catalogue import Textbook


def exit_status(program: Textbook, source: str, folder: Path, *flags: str) -> int:
    """Of `crosscheck run` with its defaults and one worker: 0 agreed, 1 a discrepancy, 3 inconclusive."""
    (folder / program.file).write_text(source)
    subject = ["--function", f"{program.file}:solve"]
    if program.layout:
        subprocess.run(["cc", "-O1", "-w", program.file, "-o", "program"], cwd=folder, check=True)
        subject = ["--command", "./program", "--layout", program.layout]
    ratio = ["--ratio", program.ratio] if program.ratio else []
    command = [
        sys.executable,
        "-P",
        "-m",
        "crosscheck",
        "run",
        "--class",
        program.problem_class,
        "--workers",
        "1",
    ]
    return subprocess.run([*command, *subject, *ratio, *flags], cwd=folder, capture_output=True).returncode
