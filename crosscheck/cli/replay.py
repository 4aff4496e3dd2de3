"""`replay`."""

from pathlib import Path
from typing import Annotated

import typer

from crosscheck.cli.options import Json, Problems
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
from crosscheck.cli.terminal import NO_ANSWER, finish, say, show


def replay(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="Instance files, or a report's folder.")
    ],
    problems: Problems = None,
    algorithms: Algorithms = None,
    command: Command = None,
    function: Function = None,
    domain: Domain = None,
    heuristic: Heuristic = False,
    ratio: Ratio = None,
    large: Annotated[bool, typer.Option("--large", help="Also the checks that need no reference.")] = False,
    time_limit: Patience = None,
    as_json: Json = False,
) -> None:
    """Rerun saved counterexamples."""
    import msgspec

    from crosscheck.campaign import replay as replaying
    from crosscheck.campaign.settings import Settings
    from crosscheck.findings.report import Case
    from crosscheck.formats.reading import read_instances
    from crosscheck.report.plain import case_lines

    settings = Settings(
        problems=tuple(problems or ()),
        algorithms=tuple(algorithms or ()),
        program=chosen_program(command, function, heuristic, ratio),
        domain=domain,
        large=large,
        time_limit=time_limit,
    )
    statuses = []
    for file in (file for path in paths for file in replaying.files_in(path)):
        for instance in read_instances(file, note=say):
            for check, outcome in replaying.replay(instance, settings, str(file)):
                case = Case.of(outcome)
                record = {"file": str(file), "algorithm": check.name} | msgspec.to_builtins(case)
                show(
                    msgspec.json.encode(record).decode()
                    if as_json
                    else "\n".join(case_lines(f"{file}: {check.name}", case))
                )
                statuses.append(status_of(outcome.verdict))
    finish(statuses or [NO_ANSWER])
