"""python -m benchmarks.textbook [FILE...]: measure the programs, and update their lines of the results."""

import argparse
import csv
import resource
import sys
import tempfile
from pathlib import Path

from msgspec import structs

from benchmarks.textbook.catalogue import PROGRAMS
from benchmarks.textbook.command import exit_status
from benchmarks.textbook.measuring import Effort, Measurement, Trial

RESULTS = Path(__file__).parent.parent / "results" / "textbook.csv"
MOST_MEMORY = 8 * 2**30


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", metavar="FILE", help="such as moore.py; by default all")
    parser.add_argument("--out", type=Path, default=RESULTS)
    parser.add_argument(
        "--confirm", action="store_true", help="give the last mutant caught to the real command"
    )
    for name, default in structs.asdict(Effort()).items():
        parser.add_argument(f"--{name.replace('_', '-')}", type=type(default), default=default)
    arguments = parser.parse_args()
    if unknown := set(arguments.files) - {program.file for program in PROGRAMS}:
        parser.error(f"there is no program {unknown.pop()}")
    effort = Effort(**{name: getattr(arguments, name) for name in Effort.__struct_fields__})
    resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    failures = 0
    for program in (each for each in PROGRAMS if each.file in arguments.files or not arguments.files):
        with tempfile.TemporaryDirectory() as scratch:
            trial = Trial(program, effort, Path(scratch))
            measured = trial.measure()
            print(*structs.astuple(measured), sep="\t", flush=True)
            for fate, mutants in (("missed", trial.missed), ("never wrong", trial.never_wrong)):
                for mutant in mutants:
                    print(f"  {fate}, line {mutant.line}: {mutant.changed}")
            for instance in trial.bench.false_alarms[:1]:
                print(f"  false alarm: {instance}")
            if arguments.confirm and trial.last_caught:
                status = exit_status(program, trial.last_caught.source, Path(scratch))
                print(f"  line {trial.last_caught.line}: {trial.last_caught.changed}: exit status {status}")
                failures += status != 1
        failures += measured.missed + measured.false_alarms
        save(measured, arguments.out)
    return int(failures > 0)


def save(measured: Measurement, path: Path) -> None:
    rows = (
        {row["program"]: row for row in csv.DictReader(path.read_text().splitlines())}
        if path.exists()
        else {}
    )
    rows[measured.program] = structs.asdict(measured)
    with path.open("w", newline="") as table:
        writer = csv.DictWriter(table, Measurement.__struct_fields__, lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows[program.file] for program in PROGRAMS if program.file in rows)


if __name__ == "__main__":
    sys.exit(main())
