"""The files of inputs/, each with its flags and its outcome in expected.csv."""

import csv
import shlex
from pathlib import Path

import pytest
import typer

from crosscheck.cli.options import File, Reader, reads_instances
from crosscheck.errors import InputError
from crosscheck.formats.results import objective_number
from tests.support import cost

INPUTS = Path(__file__).parent.parent / "inputs"
CASES = {row["file"]: row for row in csv.DictReader((INPUTS / "expected.csv").read_text().splitlines())}
NAMED = {
    "units-in-words.csv": "'processing time (in hours)', 'due date (in days)' differ in unit",
    "compact-dates.csv": "20250306 is a calendar date",
    "flag-hides-column.csv": "(due date): 10 differs from 9",
    "priority.csv": "--column Priority=w",
    "result-sheet.xlsx": "'Data', 'Result' each hold jobs",
    "group-slip.csv": "'white.' is not the same group as 'white'",
    "no-capacity.csv": "no capacity is given, so all the jobs may run at once",
}


def read(file, flags):
    """Through the options of the commands."""
    found, app = [], typer.Typer()

    @app.command()
    @reads_instances
    def command(reader: Reader, file: File) -> None:
        found.extend(reader.all(file))

    app([str(INPUTS / file), *shlex.split(flags)], standalone_mode=False)
    return found


def optimum(instances):
    (instance,) = instances
    return objective_number(instance, cost(f"{instance.problem}/exhaustive", instance))


@pytest.mark.parametrize("file", CASES)
def test_each_file_has_its_outcome(file, capsys):
    allowed = CASES[file]["expected"].split(" or ")
    try:
        instances = read(file, CASES[file]["flags"])
    except InputError as error:
        assert "refused" in allowed and NAMED[file] in str(error)
    else:
        said = capsys.readouterr().err
        assert NAMED[file] in said if "noted" in allowed else str(optimum(instances)) in allowed


@pytest.mark.parametrize(
    ("file", "advice"),
    [
        ("german.csv", "--column Dauer=p --column Gewicht=w --column Termin=d"),
        ("priority.csv", "--column Priority=w"),
        ("no-header.txt", "--layout 'p w d'"),
        ("count-first.txt", "--layout 'n _ / p w d'"),
        ("row-per-field.txt", "--layout 'p... w... d...'"),
    ],
)
def test_a_refusal_suggests_flags_that_work(file, advice):
    with pytest.raises(InputError) as error:
        read(file, "--class '1||sum wjTj'")
    assert advice in str(error.value)
    assert read(file, f"--class '1||sum wjTj' {advice}")[0].job_count in (4, 5)


def test_what_was_understood_is_shown(capsys):
    read("plural-headers.csv", "--class '1||sum wjTj'")
    shown = capsys.readouterr()
    assert not shown.out and "read as 1||sum wjTj (batch-machine), 5 jobs" in shown.err
    assert "'Jobs' as id, 'Processing Times' as processing_time, 'Weights' as weight" in shown.err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--class '1||Lmax' --problem group-et", "leave --problem out"),
        ("--class '1||Lmax' --capacity 2", r"--capacity: the class 1\|\|Lmax has capacity 1"),
        ("--class 'P||Cmax'", "leaves machines open; pass --machines"),
        ("--class 'F2||Cmax'", "F2"),
        ("--class '1||Lmax' --column p", "expected HEADER=FIELD"),
        ("--class '1||Lmax' --column x=p", "has no column 'x', but 'job', 'p', 'd'"),
        ("--class '1||Lmax' --column p=lenght", "'lenght' is no field"),
    ],
)
def test_bad_flags(flags, message):
    with pytest.raises(InputError, match=message):
        read("no-capacity.csv", flags)
