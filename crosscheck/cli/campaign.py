"""`run` and `report`."""

import signal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from crosscheck.cli import subject
from crosscheck.cli.options import Seed, WorkerCount, positive
from crosscheck.cli.terminal import INTERRUPTED, finish, progress, say, show, table

if TYPE_CHECKING:
    from crosscheck.findings.report import RunReport

DEFAULT_FOLDER = Path("reports/latest")


def run(
    classes: subject.Classes = None,
    function: subject.Function = None,
    command: subject.Command = None,
    layout: subject.LayoutText = None,
    answer: subject.AnswerPattern = None,
    heuristic: subject.Heuristic = False,
    ratio: subject.Ratio = None,
    ranges: Annotated[
        list[str] | None,
        typer.Option("--range", metavar="FIELD=LOW..HIGH", help="What is drawn, such as p=0..5. Repeatable."),
    ] = None,
    sweep: Annotated[bool, typer.Option("--sweep", help="Check every instance within the ranges.")] = False,
    problems: subject.ProblemsOrOwn = None,
    algorithms: subject.Algorithms = None,
    domain: subject.DomainName = None,
    examples: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Instances for each check.")
    ] = None,
    seconds: Annotated[
        float | None, typer.Option(metavar="S", callback=positive, help="Go on for this long.")
    ] = None,
    seed: Seed = 0,
    workers: WorkerCount = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the report goes.")] = DEFAULT_FOLDER,
    max_jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Default: 14 for yours, 6 for ours.")
    ] = None,
    large: Annotated[
        bool | None,
        typer.Option(help="The checks that need no reference. Default: on for ours, off for yours."),
    ] = None,
    large_jobs: Annotated[
        int, typer.Option(metavar="N", min=1, max=10_000, help="The size of those checks.")
    ] = 300,
    time_limit: subject.Patience = None,
    claims: Annotated[
        bool | None, typer.Option(help="Audit the papers too. Default: on for whole problems.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
    resume: Annotated[bool, typer.Option("--resume", help="Continue the run saved in --out.")] = False,
) -> None:
    """Check algorithms against the references on generated instances, and write the report."""
    from crosscheck.campaign.run import Interrupted, Venue, run_campaign
    from crosscheck.campaign.settings import Settings
    from crosscheck.generation.ranges import ranges_from_flags
    from crosscheck.outside.program import ProgramOptions

    named = [*subject.as_classes(classes), *(problems or ())]
    options = ProgramOptions(
        command=command, function=function, heuristic=heuristic, ratio=ratio, layout=layout, answer=answer
    )
    settings = Settings(
        ranges=ranges_from_flags(ranges or ()),
        algorithms=tuple(algorithms or ()),
        program=options.program(),
        domain=domain,
        examples=examples,
        seconds=seconds,
        sweep=sweep,
        seed=seed,
        max_jobs=max_jobs,
        large=large,
        large_jobs=large_jobs,
        claims=claims,
        time_limit=time_limit,
    ).about(named)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with progress() as update:
            venue = Venue(
                folder=out,
                resume=resume,
                workers=workers,
                scheduler=scheduler,
                note=say,
                on_progress=lambda at: update(
                    at.done, at.total, f"{at.instances} instances, {at.failed} failed"
                ),
            )
            finished = run_campaign(settings, venue)
    except Interrupted as stop:
        _conclude(stop.report, out, INTERRUPTED)
    _conclude(finished, out)


def report(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="The --out of a run.")] = DEFAULT_FOLDER,
) -> None:
    """Write the report of a run that was killed, from the work that it saved."""
    from crosscheck.campaign.run import report_from_journal

    _conclude(report_from_journal(folder), folder)


def _conclude(result: "RunReport", folder: Path, status: int | None = None) -> NoReturn:
    from crosscheck.report import plain, wording

    for warning in wording.warnings(result):
        say(f"warning: {warning}")
    show(table(wording.VERDICT_HEADER, map(wording.verdict_row, result.checks)))
    show("\n".join(["", *plain.summary_lines(result), f"Report: {folder / 'report.html'}"]))
    finish([status or subject.status_of(result.verdict)])
