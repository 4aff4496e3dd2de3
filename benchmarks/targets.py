"""The cases that `solve` must prove beside the general families: any 18 jobs, partitions and a large oven.

    python -m benchmarks.targets [--only WORD...] [--count N] [--page]

Rows are kept in --out and not run again. The exit status is 1 unless every instance is proved in its time.
"""

import argparse
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from random import Random
from statistics import median
from typing import NamedTuple

from benchmarks import general
from benchmarks.pages import PERFORMANCE_PAGE, put, table
from benchmarks.published import RESULTS
from benchmarks.trials import OURS, Case, Log, Outcome, ours
from crosscheck.formats.instances import parse_instance
from crosscheck.problems.scope import scope_of
from sched_problems import PROBLEMS, IntegerInstance

FIRST_SEED = 7001


class Target(NamedTuple):
    name: str
    jobs: int
    limit: float
    count: int
    draw: Callable[[int, int], IntegerInstance]
    """From the number of jobs and a seed."""


def _anything(problem: str, jobs: int, seed: int) -> IntegerInstance:
    """The campaign's draws, with every option and variant, and times to 10, 100 or a million in turn."""
    return scope_of(None, f"{problem}/engine").draw(str(seed), jobs, jobs, (10, 100, 10**6)[seed % 3])


def _two_machines(longest: int, jobs: int, seed: int) -> IntegerInstance:
    random = Random(seed)
    machine = {"problem": "batch-machine", "objective": "makespan", "capacity": 1, "machines": 2}
    return parse_instance(
        machine | {"jobs": [{"processing_time": random.randint(1, longest)} for _ in range(jobs)]}
    )


def _oven(jobs: int, seed: int) -> IntegerInstance:
    return parse_instance(general.draw("oven, sizes, makespan", jobs, seed))


TARGETS = (
    *(Target(f"any {problem}", 18, 2.0, 30, partial(_anything, problem)) for problem in PROBLEMS),
    Target("P2||Cmax, times to 100", 60, 10.0, 10, partial(_two_machines, 100)),
    Target("P2||Cmax, times to a million", 22, 10.0, 10, partial(_two_machines, 10**6)),
    Target("P2||Cmax, times to a million", 60, 10.0, 10, partial(_two_machines, 10**6)),
    Target("oven makespan, times to 20, sizes to 10", 500, 10.0, 10, _oven),
)


def _run(target: Target, seed: int) -> Outcome:
    return ours(target.draw(target.jobs, seed), target.limit)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--only", nargs="+", default=[""], metavar="WORD", help="a part of their names")
    parser.add_argument("--count", type=int, metavar="N", help="instances of each; the default is 30 or 10")
    parser.add_argument("--out", type=Path, default=RESULTS / "targets.csv")
    parser.add_argument("--page", action="store_true", help="write the table into docs/performance.md")
    given = parser.parse_args()
    log, rows, missed = Log(given.out), [], False
    for target in (each for each in TARGETS if any(word in each.name for word in given.only)):
        runs = [
            log.outcome(Case(target.name, target.jobs, seed, OURS, target.limit), partial(_run, target, seed))
            for seed in range(FIRST_SEED, FIRST_SEED + (given.count or target.count))
        ]
        proved, seconds = sum(run.proved for run in runs), [run.seconds for run in runs]
        times = (f"{figure:.3f} s" for figure in (median(seconds), max(seconds)))
        rows.append([target.name, target.jobs, f"{target.limit:g} s", f"{proved} of {len(runs)}", *times])
        missed |= proved < len(runs)
    text = table(["Instances", "Jobs", "Limit", "Proved", "Median", "Longest"], rows)
    print(f"\n{text}")
    if given.page:
        put(PERFORMANCE_PAGE, "targets", text)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
