"""Checking an algorithm from Python."""

import tempfile
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

from crosscheck.api.results import require_positive
from crosscheck.campaign.journal import Journal
from crosscheck.campaign.run import run_campaign
from crosscheck.campaign.settings import LARGE_JOBS, Settings
from crosscheck.campaign.workers import LocalWorkers
from crosscheck.findings.report import Report
from crosscheck.outside.program import from_command, from_function, promising
from crosscheck.report import plain, wording
from crosscheck.report.writing import prepare, write_report
from crosscheck.running.machine import cores

__all__ = ["Report", "assert_correct", "check"]

Algorithm = Callable[[dict[str, Any]], Any] | str


def check(
    algorithm: Algorithm | None = None,
    problem: str | None = None,
    *,
    command: str | None = None,
    domain: str | None = None,
    examples: int | None = None,
    seconds: float | None = None,
    seed: int = 0,
    max_jobs: int | None = None,
    heuristic: bool = False,
    ratio: float | str | Fraction | None = None,
    large: bool | None = None,
    large_jobs: int = LARGE_JOBS,
    time_limit: float | None = None,
    workers: int | None = None,
    out: str | Path | None = None,
) -> Report:
    """What `crosscheck run` does, without the audit. The report is written only if `out` is given.

    `algorithm` is a function from an instance (a dict) to an answer, or a built-in algorithm's name. With
    neither that nor `command`, every built-in algorithm of `problem` is checked.
    """
    require_positive(
        examples=examples, seconds=seconds, max_jobs=max_jobs, time_limit=time_limit, workers=workers
    )
    with tempfile.TemporaryDirectory() as scratch:
        program = None if command is None else from_command(command)
        if callable(algorithm):
            program = from_function(algorithm, Path(scratch))
        settings = Settings(
            problems=(problem,) if problem else (),
            algorithms=(algorithm,) if isinstance(algorithm, str) else (),
            program=program and promising(program, heuristic, ratio),
            domain=domain,
            examples=examples,
            seconds=seconds,
            seed=seed,
            max_jobs=max_jobs,
            large=large,
            large_jobs=large_jobs,
            claims=False,
            time_limit=time_limit,
        )
        checks = settings.checks()
        if out is not None:
            prepare(Path(out))
        report = run_campaign(Journal(settings), LocalWorkers(workers or cores()))
    if out is not None:
        write_report(report, checks, Path(out))
    return report


def assert_correct(algorithm: Algorithm, problem: str | None = None, **options: Any) -> None:
    """For a test suite: fails with the shrunk counterexample unless every instance agreed.

    The options are those of `check`.
    """
    __tracebackhide__ = True
    report = check(algorithm, problem, **options)
    if report.verdict != "agreed":
        raise AssertionError(
            "\n".join([wording.headline(report), *plain.finding_lines(report), *report.notes])
        )
