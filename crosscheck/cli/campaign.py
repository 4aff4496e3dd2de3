"""`run` and `report`."""

import contextlib
import signal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from crosscheck.cli.options import Problems, Seed, WorkerCount, positive
from crosscheck.cli.subject import (
    Algorithms,
    Command,
    Domain,
    Function,
    Heuristic,
    Patience,
    Ratio,
    chosen_program,
    status_of,
)
from crosscheck.cli.terminal import (
    INTERRUPTED,
    finish,
    progress,
    show,
    table,
)

if TYPE_CHECKING:
    from crosscheck.campaign.journal import Journal
    from crosscheck.findings.report import Report

DEFAULT_FOLDER = Path("reports/latest")


def run(
    problems: Problems = None,
    algorithms: Algorithms = None,
    examples: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Instances for each check.")
    ] = None,
    seconds: Annotated[
        float | None, typer.Option(metavar="S", callback=positive, help="Go on for this long.")
    ] = None,
    seed: Seed = 0,
    workers: WorkerCount = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the report goes.")] = DEFAULT_FOLDER,
    command: Command = None,
    function: Function = None,
    domain: Domain = None,
    heuristic: Heuristic = False,
    ratio: Ratio = None,
    max_jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Default 6; 8 at the most.")
    ] = None,
    large: Annotated[
        bool | None,
        typer.Option(help="The checks that need no reference. Default: on for ours, off for yours."),
    ] = None,
    large_jobs: Annotated[
        int, typer.Option(metavar="N", min=1, max=10_000, help="The size of those checks.")
    ] = 300,
    time_limit: Patience = None,
    claims: Annotated[
        bool | None, typer.Option(help="Audit the papers too. Default: on for whole problems.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
    resume: Annotated[bool, typer.Option("--resume", help="Continue the run saved in --out.")] = False,
) -> None:
    """Check algorithms against the references on generated instances, and write the report."""
    from crosscheck.campaign.journal import Journal
    from crosscheck.campaign.run import Interrupted, run_campaign
    from crosscheck.campaign.settings import Settings
    from crosscheck.campaign.workers import DaskWorkers, LocalWorkers
    from crosscheck.report.writing import prepare
    from crosscheck.running.machine import cores

    settings = Settings(
        problems=tuple(problems or ()),
        algorithms=tuple(algorithms or ()),
        program=chosen_program(command, function, heuristic, ratio),
        domain=domain,
        examples=examples,
        seconds=seconds,
        seed=seed,
        max_jobs=max_jobs,
        large=large,
        large_jobs=large_jobs,
        claims=claims,
        time_limit=time_limit,
    )
    journal = Journal.resumed(out, settings) if resume else Journal(settings)
    journal.header.settings.checks()  # bad names are refused before anything is written
    pool = DaskWorkers(scheduler) if scheduler else LocalWorkers(workers or cores())
    prepare(out)
    journal.save_in(out)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with contextlib.closing(journal), progress() as update:
            finished = run_campaign(
                journal,
                pool,
                lambda at: update(at.finished, at.total, f"{at.instances} instances, {at.failed} failed"),
            )
    except Interrupted as stop:
        _conclude(stop.report, journal, out, INTERRUPTED)
    _conclude(finished, journal, out)


def report(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="The --out of a run.")] = DEFAULT_FOLDER,
) -> None:
    """Write the report of a run that was killed, from the work that it saved."""
    from crosscheck.campaign.journal import Journal
    from crosscheck.campaign.run import run_campaign

    journal = Journal.read(folder)
    _conclude(run_campaign(journal, None), journal, folder)


def _conclude(result: "Report", journal: "Journal", folder: Path, status: int | None = None) -> NoReturn:
    from crosscheck.report import plain, wording
    from crosscheck.report.writing import write_report

    write_report(result, journal.header.settings.checks(), folder)
    rows = ([c.algorithm, c.verdict, c.instances, c.agreed, c.failed, c.inconclusive] for c in result.checks)
    show(table(["algorithm", "verdict", "instances", "agreed", "failed", "inconclusive"], rows))
    show(
        "\n".join(
            [
                "",
                *plain.finding_lines(result),
                " ".join([f"{wording.headline(result)}.", *wording.overview(result)]),
            ]
        )
    )
    show(f"Report: {folder / 'report.html'}")
    finish([status or status_of(result.verdict)])
