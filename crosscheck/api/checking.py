"""Checking an algorithm from Python."""

import warnings
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from operator import index
from pathlib import Path
from typing import Any

from msgspec import structs

from crosscheck.api.arguments import positive_count, positive_number
from crosscheck.campaign.run import Venue, run_campaign
from crosscheck.campaign.settings import LARGE_JOBS, Settings
from crosscheck.errors import InputError
from crosscheck.findings.report import RunReport
from crosscheck.generation.ranges import ranges_from_python
from crosscheck.outside.host.loading import EndOfDefinitions, is_loading
from crosscheck.outside.locating import is_location
from crosscheck.outside.own.problem import Problem
from crosscheck.outside.program import ProgramOptions
from crosscheck.report import plain, preview, wording
from crosscheck.report.writing import json_bytes

Algorithm = Callable[[dict[str, Any]], Any] | str


class Report(RunReport, kw_only=True):
    """What `check` found, with the fields of `report.json`. `print` shows what the terminal would."""

    def to_json(self) -> str:
        """The text of `report.json`."""
        return json_bytes(self).decode()

    def __repr__(self) -> str:
        instances = wording.counted(sum(check.instances for check in self.checks), "instance")
        return f"<Report {self.verdict}: {wording.counted(len(self.checks), 'check')}, {instances}>"

    def __str__(self) -> str:
        return "\n".join(plain.summary_lines(self))

    def _repr_html_(self) -> str:
        return preview.report_html(self)


def check(
    algorithm: Algorithm | None = None,
    problem: str | Problem | Sequence[str] | None = None,
    *,
    ranges: Mapping[str, Any] | None = None,
    sweep: bool = False,
    command: str | None = None,
    layout: str | None = None,
    answer: str | None = None,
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
    claims: bool = False,
    workers: int | None = None,
    scheduler: str | None = None,
    out: str | Path | None = None,
    resume: bool = False,
) -> Report:
    """Check an algorithm against the references on generated instances, as `crosscheck run` does.

    Parameters
    ----------
    algorithm
        A function from an instance (a dict) to an answer, `"FILE.py:NAME"`, or a built-in algorithm's name.
        With neither this nor `command`, all that is built in for `problem` is checked.
    problem
        A class such as `"1|r_j|Lmax"`, a built-in problem's name, or a `Problem` of your own.
    ranges, sweep
        What is drawn, such as `{"p": range(6)}`; and whether to check every such instance.
    command, layout, answer
        A program in place of a function, the plain text that it reads, and the pattern of its answer.
    domain
        A built-in algorithm, on whose instances yours is checked.
    examples, seconds, seed, max_jobs
        How many instances, for how long, which ones, and with how many jobs at the most.
    heuristic, ratio
        The answer need not be optimal; or it is within this factor of the optimum.
    large, large_jobs
        Whether to add the checks that need no reference, and their size.
    time_limit
        Seconds for one answer.
    claims
        Whether to audit the papers too.
    workers, scheduler
        How many processes, or the address of a Dask cluster.
    out, resume
        The report's folder, without which none is written; and whether to continue the run saved there.

    Returns
    -------
    The report. Its `verdict` is `agreed`, `discrepancy` or `inconclusive`.

    Raises
    ------
    InputError
        If an argument is bad, the code cannot be loaded, or a `Problem` has a mistake.

    Example
    -------
    >>> def earliest_due_date(instance):
    ...     return sorted(instance["jobs"], key=lambda job: job["due_date"])
    >>> crosscheck.check(earliest_due_date, "1||Lmax", examples=20, workers=1)
    <Report agreed: 1 check, 20 instances>
    """
    if is_loading():  # a script that checks its own function is being imported, to have that function checked
        raise EndOfDefinitions
    is_built_in = isinstance(algorithm, str) and not is_location(algorithm)
    if not (algorithm is None or isinstance(algorithm, str) or callable(algorithm)):
        raise InputError(
            f"algorithm: expected a function or a name, not {algorithm!r:.60}; the problem comes second"
        )
    problems: list[Any] = (
        [] if problem is None else list(problem) if isinstance(problem, list | tuple) else [problem]
    )
    if not all(isinstance(each, str | Problem) for each in problems):
        raise InputError(f"problem: expected a class, a name or a crosscheck.Problem, not {problem!r:.60}")
    if not hasattr(seed, "__index__"):
        raise InputError(f"seed: expected a whole number, not {seed!r:.60}")
    function = None if is_built_in else algorithm
    options = ProgramOptions(
        command=command,
        function=function,
        heuristic=bool(heuristic),
        ratio=ratio,
        layout=layout,
        answer=answer,
    )
    settings = Settings(
        ranges=ranges_from_python(ranges),
        algorithms=(str(algorithm),) if is_built_in else (),
        domain=domain,
        examples=positive_count("examples", examples),
        seconds=positive_number("seconds", seconds),
        sweep=bool(sweep),
        seed=index(seed),
        max_jobs=positive_count("max_jobs", max_jobs),
        large=None if large is None else bool(large),
        large_jobs=positive_count("large_jobs", large_jobs) or LARGE_JOBS,
        claims=bool(claims),
        time_limit=positive_number("time_limit", time_limit),
        program=options.program(),
    ).about(problems)
    folder = None if out is None else Path(out)
    venue = Venue(
        folder=folder, resume=resume, workers=positive_count("workers", workers), scheduler=scheduler
    )
    report = Report(**structs.asdict(run_campaign(settings, venue)))
    for warning in wording.warnings(report):
        warnings.warn(warning, stacklevel=2)
    return report


def assert_correct(
    algorithm: Algorithm | None = None, problem: str | Problem | None = None, **options: Any
) -> None:
    """Check an algorithm in a test suite or a script.

    Parameters
    ----------
    algorithm, problem, options
        Those of `check`.

    Returns
    -------
    Nothing, if every instance agreed.

    Raises
    ------
    AssertionError
        With the shrunk counterexample, or with the reason why the check was inconclusive.
    InputError
        As `check` does.

    Example
    -------
    >>> def shortest_first(instance):
    ...     return sorted(instance["jobs"], key=lambda job: job["processing_time"])
    >>> crosscheck.assert_correct(shortest_first, "1||sum Cj", examples=20, workers=1)
    """
    __tracebackhide__ = True
    if is_loading():
        return
    report = check(algorithm, problem, **options)
    if report.verdict != "agreed":
        raise AssertionError(f"{wording.headline(report)}\n{report}")
