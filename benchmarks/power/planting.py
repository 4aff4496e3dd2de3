"""Planting a fault in a copy of the real code, and running the default campaign on the copy."""

import json
import shutil
import subprocess
import sys
import tempfile
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from crosscheck.registry import all_methods, method_named

ROOT = Path(__file__).parent.parent.parent
PACKAGES = ("crosscheck", "dp_solvers", "models", "sched_problems")


@dataclass(frozen=True)
class Fault:
    name: str
    kind: str
    file: str
    old: str
    new: str
    method: str

    def mutated_source(self) -> str:
        source = (ROOT / self.file).read_text()
        if source.count(self.old) != 1 or self.old == self.new:
            raise ValueError(
                f"{self.file}: the text of the fault {self.name!r} occurs {source.count(self.old)} times"
            )
        return source.replace(self.old, self.new)


def faults() -> list[Fault]:
    files = sorted((Path(__file__).parent / "faults").glob("*.toml"))
    return [Fault(**entry) for file in files for entry in tomllib.loads(file.read_text())["fault"]]


def campaign_with(fault: Fault, *arguments: str) -> dict[str, Any]:
    """The `report.json` of `crosscheck run` with these arguments, on code that has the fault."""
    with tempfile.TemporaryDirectory() as folder:
        for package in PACKAGES:  # with their caches, so that only the mutated file is compiled again
            shutil.copytree(ROOT / package, Path(folder) / package)
        (Path(folder) / fault.file).write_text(fault.mutated_source())
        command = [sys.executable, "-m", "crosscheck", "run", "--no-claims", "--out", "out", *arguments]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        report = Path(folder) / "out" / "report.json"
        if not report.exists():
            raise RuntimeError(f"the campaign with {fault.name!r} wrote no report: {done.stderr[-500:]}")
        return json.loads(report.read_text())


def catch(fault: Fault, seed: int = 0, workers: int = 1) -> dict[str, Any] | None:
    """The smallest discrepancy that the default campaign reports, with `found_after` of the first.

    A check's instances depend on the seed and its name alone, so a part of the campaign gives exactly what
    it gives in the whole. The faulty method's own check runs first, and the others only if it finds nothing.
    A fault that gives no wrong answer, but leaves its own check inconclusive, gets that verdict alone.
    """
    common = "--seed", str(seed), "--workers", str(workers)
    entry = method_named(fault.method).entry
    same_code = [
        f"--algorithm={m.name}" for m in all_methods() if m.entry == entry and m.name != fault.method
    ]
    own = [f"--algorithm={fault.method}"]
    for part in filter(None, (own, same_code, ["--problem", fault.method.split("/")[0]])):
        checks = campaign_with(fault, *part, *common)["checks"]
        found = [discrepancy for check in checks for discrepancy in check["discrepancies"]]
        if found:
            smallest = min(found, key=lambda discrepancy: discrepancy["jobs"])
            return smallest | {"found_after": min(discrepancy["found_after"] for discrepancy in found)}
        if part is own and any(check["verdict"] == "inconclusive" for check in checks):
            return {"verdict": "inconclusive"}
    return None
