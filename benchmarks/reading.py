"""What files cost around the algorithm, against Python's json and csv modules on the same input and output.

    python -m benchmarks.reading [--jobs N] [--repeats K]

Each side runs in a process of its own, and is timed in CPU seconds after its imports. The modules' side loads
the file and writes the same schedule, which it holds ready. Our side reads and checks the file as `solve`
does, and writes the schedule. The evaluator's check of that schedule is timed too, and shown apart.
"""

import argparse
import csv
import json
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from random import Random
from typing import Any

from crosscheck.formats.reading import ReadOptions, read_instances
from crosscheck.formats.results import result_line, schedule_csv
from sched_problems import CheckedAnswer, evaluate
from sched_problems.batch_machine.schedule import earliest

TOP = {"problem": "batch-machine", "objective": "weighted-tardiness", "capacity": 1}
FIELDS = ("id", "processing_time", "weight", "due_date")
ROW = ("job", "machine", "batch", "start", "end")


def write_input(path: Path, count: int, has_decimals: bool) -> None:
    random = Random(0)
    times = [units / 100 for units in range(1, 10_000)] if has_decimals else range(1, 101)
    rows = (
        (f"job-{j}", random.choice(times), random.randint(1, 10), random.randint(1, 50 * count))
        for j in range(count)
    )
    with path.open("w", newline="") as file:
        if path.suffix == ".csv":
            csv.writer(file).writerows([FIELDS, *rows])
        else:
            file.write(json.dumps({**TOP, "jobs": [dict(zip(FIELDS, row)) for row in rows]}))


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    began = time.process_time()
    return work(), time.process_time() - began


def modules(path: Path) -> float:
    is_table = path.suffix == ".csv"
    with path.open(newline="") as file:
        loaded, reading = timed(lambda: list(csv.reader(file)) if is_table else json.load(file))
    rows, end = [], 0
    for number, job in enumerate(loaded[1:] if is_table else loaded["jobs"], 1):
        name, length, *_ = job if is_table else job.values()
        row = (name, 1, number, end, end := round(end + json.loads(str(length)), 2))
        rows.append(row if is_table else dict(zip(ROW, row)))
    with path.with_suffix(".out").open("w", newline="") as file:
        if is_table:
            return reading + timed(lambda: csv.writer(file).writerows(rows))[1]
        return reading + timed(lambda: file.write(json.dumps({"schedule": rows})))[1]


def ours(path: Path) -> tuple[float, float, float]:
    """The seconds for the files, those for the evaluator, and the peak bytes."""
    options = ReadOptions(
        fields={name: str(value) for name, value in TOP.items()} if path.suffix == ".csv" else {}
    )
    (instance,), reading = timed(lambda: read_instances(path, options, explain=lambda _: None))
    schedule = earliest([[[job] for job in instance.jobs]])
    cost, checking = timed(lambda: evaluate(instance, schedule))
    result = CheckedAnswer(status="feasible", method="given", schedule=schedule, objective=cost)
    with path.with_suffix(".out").open("w", newline="") as file:
        if path.suffix == ".csv":
            _, writing = timed(lambda: file.write(schedule_csv([(instance, result)])))
        else:
            _, writing = timed(lambda: file.write(result_line(instance, result)))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return reading + writing, checking, peak


def apart(function: Callable[..., Any], *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--jobs", type=int, default=10**6)
    parser.add_argument("--repeats", type=int, default=1, help="The least of this many runs counts.")
    arguments = parser.parse_args()
    print(f"| {arguments.jobs:,} jobs | The module | crosscheck | Ratio | With the evaluator | Peak |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for suffix, has_decimals in ((".json", False), (".csv", False), (".json", True), (".csv", True)):
            path = Path(folder) / f"jobs{suffix}"
            apart(write_input, path, arguments.jobs, has_decimals)
            plain = min(apart(modules, path) for _ in range(arguments.repeats))
            files, checking, peak = min(apart(ours, path) for _ in range(arguments.repeats))
            subject = f"{suffix[1:].upper()}, {'decimal' if has_decimals else 'whole'} times"
            ratios = f"{files / plain:.1f} | {(files + checking) / plain:.1f}"
            print(
                f"| {subject} | {plain:.2f} s | {files:.2f} s | {ratios} | {peak / 1e6:.0f} MB |", flush=True
            )


if __name__ == "__main__":
    main()
