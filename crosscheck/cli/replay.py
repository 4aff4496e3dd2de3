"""`replay`."""

from pathlib import Path
from typing import Annotated

import typer

from crosscheck.cli import subject
from crosscheck.cli.options import Json
from crosscheck.cli.terminal import NO_ANSWER, finish, say, show


def replay(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="Instance files, or a report's folder.")
    ],
    classes: subject.Classes = None,
    function: subject.Function = None,
    command: subject.Command = None,
    layout: subject.LayoutText = None,
    answer: subject.AnswerPattern = None,
    heuristic: subject.Heuristic = False,
    ratio: subject.Ratio = None,
    problems: subject.ProblemsOrOwn = None,
    algorithms: subject.Algorithms = None,
    domain: subject.DomainName = None,
    ranges: Annotated[list[str] | None, typer.Option("--range", hidden=True)] = None,
    large: Annotated[bool, typer.Option("--large", help="Also the checks that need no reference.")] = False,
    time_limit: subject.Patience = None,
    as_json: Json = False,
) -> None:
    """Rerun saved counterexamples."""
    import msgspec

    from crosscheck.campaign import replay as replaying
    from crosscheck.campaign.settings import Settings
    from crosscheck.findings.report import Case
    from crosscheck.generation.ranges import ranges_from_flags
    from crosscheck.outside.program import ProgramOptions
    from crosscheck.report.plain import replay_lines

    options = ProgramOptions(
        command=command, function=function, heuristic=heuristic, ratio=ratio, layout=layout, answer=answer
    )
    settings = Settings(
        ranges=ranges_from_flags(ranges or ()),
        algorithms=tuple(algorithms or ()),
        program=options.program(),
        domain=domain,
        large=large,
        time_limit=time_limit,
    ).about([*subject.as_classes(classes), *(problems or ())])
    statuses = []
    for file in (file for path in paths for file in replaying.files_in(path)):
        for check, outcome in replaying.replay(file, settings, say):
            for warning in outcome.warnings:
                say(f"warning: {check.name}: {warning}")
            if as_json:
                record = {"file": str(file), "algorithm": check.name} | msgspec.to_builtins(Case.of(outcome))
                show(msgspec.json.encode(record).decode())
            else:
                show("\n".join(replay_lines(f"{file}: {check.name}", outcome)))
            statuses.append(subject.status_of(outcome.verdict))
    finish(statuses or [NO_ANSWER])
