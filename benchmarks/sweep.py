"""How many instances a minute `run --sweep` checks on one core, beside the function's own speed."""

import os
import time

import crosscheck
from examples.tardy_jobs import drop_the_longest

CLASS = "1||sum Uj"
RANGES = {"jobs": range(1, 5), "p": range(1, 5), "d": range(1, 6)}


def main() -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    records = [
        instance.to_dict() for instance in crosscheck.generate(CLASS, count=2000, ranges=RANGES | {"jobs": 4})
    ]
    began = time.perf_counter()
    for record in records:
        drop_the_longest(record)
    alone = (time.perf_counter() - began) / len(records)
    began = time.perf_counter()
    (check,) = crosscheck.check(drop_the_longest, CLASS, ranges=RANGES, sweep=True, workers=1).checks
    seconds = time.perf_counter() - began
    if not (check.sweep and check.sweep.complete):
        raise SystemExit(f"the sweep is not complete: {check.verdict}")
    print(
        f"{check.instances:,} instances in {seconds:.1f} s, start-up included: "
        f"{60 * check.instances / seconds:,.0f} a minute. "
        f"The function alone takes {alone * check.instances / seconds:.1%} of that time."
    )


if __name__ == "__main__":
    main()
