"""Solving public instances as a user would, and holding the results against the published values.

`python -m benchmarks.published` writes the table of the saved results into docs/benchmarks.md.
"""

import csv
import time
from collections.abc import Iterable
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks.pages import PERFORMANCE_PAGE, put, table
from crosscheck.solving import solve
from sched_problems import IntegerInstance

RESULTS = Path(__file__).parent / "results"
SETS = {
    "daste20": "Daste et al., maximum lateness with job sizes, 20 jobs",
    "daste50": "The same, 50 jobs",
    "wt40": "OR-Library, weighted tardiness, 40 jobs",
    "wt50": "The same, 50 jobs",
    "wt100": "The same, 100 jobs",
}


class Published(NamedTuple):
    value: int
    is_optimal: bool


class Run(NamedTuple):
    """A row of the output. `seconds` is the time on the clock, with the start of any child process."""

    instance: str | None
    status: str
    value: int | None
    lower_bound: int | None
    published: int
    published_optimal: bool
    seconds: float
    method: str

    @property
    def contradicts(self) -> bool:
        """A bound above a published schedule's cost, or a cost below a published optimum."""
        if self.status == "infeasible" or (
            self.lower_bound is not None and self.lower_bound > self.published
        ):
            return True
        return self.published_optimal and self.value is not None and self.value < self.published

    @property
    def is_proved(self) -> bool:
        return self.status == "optimal" and not self.contradicts

    def is_within(self, percent: int) -> bool:
        return self.value is not None and 100 * (self.value - self.published) <= percent * abs(self.published)


def published_values(folder: Path, job_count: int) -> dict[int, Published]:
    """By instance number, from `values.csv` with its columns n, k, value and proven_optimal."""
    with (folder / "values.csv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if int(row["n"]) == job_count]
    return {int(row["k"]): Published(int(row["value"]), row["proven_optimal"] == "1") for row in rows}


def run_all(cases: Iterable[tuple[IntegerInstance, Published]], time_limit: float, out: Path) -> list[Run]:
    """Solve each on one thread, writing a row as soon as it is done."""
    runs = []
    out.parent.mkdir(parents=True, exist_ok=True)
    with out.open("w", newline="", buffering=1) as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(Run._fields)
        for instance, published in cases:
            began = time.perf_counter()
            result = solve(instance, time_limit=time_limit, threads=1)
            seconds = round(time.perf_counter() - began, 2)
            found = result.status, result.objective, result.lower_bound
            runs.append(Run(instance.name, *found, *published, seconds, result.method))
            writer.writerow(runs[-1])
    return runs


def summary(runs: list[Run], time_limit: float) -> str:
    seconds = [run.seconds for run in runs]
    return "\n".join(
        [
            f"instances: {len(runs)}, each with {time_limit:g} s on one thread",
            f"proved optimal: {sum(run.is_proved for run in runs)}",
            f"at the published value or below: {sum(run.is_within(0) for run in runs)}",
            f"within 2% of it: {sum(run.is_within(2) for run in runs)}",
            f"at odds with it: {', '.join(str(run.instance) for run in runs if run.contradicts) or 'none'}",
            f"seconds: mean {sum(seconds) / len(seconds):.2f}, longest {max(seconds):.2f}",
        ]
    )


def _table_row(path: Path) -> list[object]:
    with path.open(newline="") as file:
        rows = list(csv.DictReader(file))
    proved = sum(row["status"] == "optimal" for row in rows)
    matched = sum(bool(row["value"]) and int(row["value"]) <= int(row["published"]) for row in rows)
    seconds = [float(row["seconds"]) for row in rows]
    times = f"{median(seconds):.2f} s", f"{max(seconds):.1f} s"
    link = f"[{path.name}](../benchmarks/results/{path.name})"
    return [SETS[path.stem], f"{proved} of {len(rows)}", matched, *times, link]


if __name__ == "__main__":
    header = ["Set", "Proved", "At the published value", "Median", "Longest", "Every row"]
    saved = [path for path in (RESULTS / f"{name}.csv" for name in SETS) if path.exists()]
    put(PERFORMANCE_PAGE.with_name("benchmarks.md"), "public", table(header, map(_table_row, saved)))
