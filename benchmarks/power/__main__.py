"""How many planted faults the default campaign catches, how soon, and how small the counterexamples get."""

import argparse
import statistics
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.power.planting import catch, faults


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--workers", type=int, default=2, help="faults tried at a time")
    parser.add_argument(
        "--only", nargs="*", default=[""], help="faults whose method or name contains one of these"
    )
    parser.add_argument("--out", type=Path, help="also write the table to this Markdown file")
    options = parser.parse_args()
    planted = [f for f in faults() if any(part in f"{f.method} {f.name}" for part in options.only)]
    rows = [
        "| Method | Fault | Kind | Verdict | Found by | After instances | Jobs |",
        "|---|---|---|---|---|--:|--:|",
    ]
    caught, unsettled = [], 0
    with ThreadPoolExecutor(options.workers) as pool:
        for fault, found in zip(planted, pool.map(lambda fault: catch(fault, options.seed), planted)):
            found = found or {"verdict": "MISSED"}
            caught += [found] if "jobs" in found else []
            unsettled += found["verdict"] == "inconclusive"
            cells = [found.get(key, "") for key in ("verdict", "found_by", "found_after", "jobs")]
            rows.append("| " + " | ".join(map(str, [fault.method, fault.name, fault.kind, *cells])) + " |")
            print(rows[-1], flush=True)
    summary = (
        f"With seed {options.seed} the default campaign caught {len(caught)} of {len(planted)} planted faults"
    )
    if caught:
        after, jobs = ([found[key] for found in caught] for key in ("found_after", "jobs"))
        summary += (
            f", after a median of {statistics.median(after):g} instances (at most {max(after)}). "
            f"The median counterexample has {statistics.median(jobs):g} jobs, and the largest {max(jobs)}"
        )
    if unsettled:
        summary += f". With {unsettled} more it found no wrong answer, but was inconclusive"
    print(f"{summary}.")
    if options.out:
        options.out.write_text("\n".join(["# Planted faults", "", f"{summary}.", "", *rows, ""]))
    sys.exit(len(caught) + unsettled < len(planted))


if __name__ == "__main__":
    main()
