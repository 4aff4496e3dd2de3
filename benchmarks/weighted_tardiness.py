"""Solve OR-Library's weighted tardiness instances, with 10 s each.

    python -m benchmarks.weighted_tardiness FOLDER [--jobs 40|50|100] [--all] [--out FILE]

FOLDER holds wt100.txt and the like, and values.csv. The exit status is 1 unless every instance is proved, at
a value that agrees with the published one.
"""

import argparse
import sys
from pathlib import Path

from benchmarks.published import RESULTS, published_values, run_all, summary
from crosscheck.formats.reading import ReadOptions, read_instances

TIME_LIMIT = 10.0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--jobs", type=int, choices=(40, 50, 100), default=100)
    parser.add_argument("--all", action="store_true", help="all 125 instances instead of every fifth")
    parser.add_argument("--out", type=Path)
    arguments = parser.parse_args()
    count = arguments.jobs
    options = ReadOptions(format="orlib-wt", job_count=count)
    instances = read_instances(arguments.folder / f"wt{count}.txt", options)
    published = published_values(arguments.folder, count)
    cases = [(instance, published[k]) for k, instance in enumerate(instances, 1)]
    runs = run_all(
        cases if arguments.all else cases[::5], TIME_LIMIT, arguments.out or RESULTS / f"wt{count}.csv"
    )
    print(summary(runs, TIME_LIMIT))
    return int(not all(run.is_proved for run in runs))


if __name__ == "__main__":
    sys.exit(main())
