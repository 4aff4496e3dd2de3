"""Solve the instances of Daste et al.: maximum lateness with job sizes.

    python -m benchmarks.daste FOLDER [--jobs 20|50] [--instance K]... [--out FILE]

FOLDER holds bp20-01.txt to bp50-40.txt and values.csv. Each instance has 10 s. The exit status is 1 unless
all are proved, at the published values.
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
    parser.add_argument("--jobs", type=int, choices=(20, 50), default=20)
    parser.add_argument("--instance", type=int, choices=range(1, 41), action="append", metavar="K")
    parser.add_argument("--out", type=Path)
    arguments = parser.parse_args()
    folder, jobs = arguments.folder, arguments.jobs
    published = published_values(folder, jobs)
    cases = [
        (read_instances(folder / f"bp{jobs}-{k:02}.txt", ReadOptions(format="daste"))[0], published[k])
        for k in arguments.instance or published
    ]
    runs = run_all(cases, TIME_LIMIT, arguments.out or RESULTS / f"daste{jobs}.csv")
    print(summary(runs, TIME_LIMIT))
    return int(not all(run.is_proved for run in runs))


if __name__ == "__main__":
    sys.exit(main())
