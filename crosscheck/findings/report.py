"""The content of `report.json`. Every other form of the report is made from it alone."""

from collections import Counter
from typing import Any, Self

from msgspec import Struct, field

from crosscheck.findings.claims import ClaimReport
from crosscheck.findings.outcome import InstanceTable, Outcome, Record, Witness
from crosscheck.findings.verdicts import Source, Summary, Verdict

FORMAT = 1


class Case(Struct, kw_only=True):
    """An instance that the report shows, with each method's answer to it."""

    verdict: Verdict
    detail: str
    instance: Record
    jobs: int
    answers: tuple[Witness, ...]
    table: InstanceTable | None = None
    traceback: str = ""

    @classmethod
    def of(cls, outcome: Outcome, **more: Any) -> Self:
        return cls(
            verdict=outcome.verdict,
            detail=outcome.detail,
            instance=outcome.instance or {},
            jobs=outcome.jobs,
            answers=outcome.witnesses,
            table=outcome.table,
            traceback=outcome.trace,
            **more,
        )


class Discrepancy(Case, kw_only=True):
    found_by: Source
    found_after: int
    """How many instances the check had tried, of every kind, when it first saw this verdict."""
    jobs_before_shrinking: int
    file: str = ""
    """Relative to the report's folder."""
    command: str = ""


class LargeChecks(Struct):
    instances: int = 0
    agreed: int = 0
    inconclusive: int = 0
    most_jobs: int = 0
    relations: dict[str, int] = field(default_factory=Counter)


class Gaps(Struct):
    """A heuristic's excess over the optimum on the drawn instances, and on the worst one found."""

    shares: list[float] = []
    worst: Case | None = None
    worst_share: float = 0.0


class Sweep(Struct, kw_only=True):
    """A check of every instance within some ranges."""

    complete: bool = False
    ranges: dict[str, tuple[int, int] | dict[str, list[Any]]]
    """Each field's lowest and highest value, or its `values` if they are not all the numbers between."""
    total: int
    agreed: int = 0
    skipped: int = 0
    finished_sizes: list[int] = []
    """The numbers of jobs at which every instance was checked."""


class UnreachedLine(Struct, frozen=True):
    file: str
    line: int


class CodeVersion(Struct, frozen=True):
    """The user's code that was checked."""

    digest: str
    files: dict[str, str]
    """The SHA-256 of each."""


class CheckReport(Struct, kw_only=True):
    """`instances` were judged by the `references`. `screened` ones went to the quickest of them alone."""

    algorithm: str
    problem: str
    kind: str
    problem_class: str | None = field(default=None, name="class")
    verdict: Summary = "inconclusive"
    complete: bool = True
    instances: int = 0
    agreed: int = 0
    inconclusive: int = 0
    failed: int = 0
    skipped: int = 0
    screened: int = 0
    schedules_checked: int | None = None
    """For the user's algorithm: how many of its answers had a schedule, which the evaluator accepted."""
    references: dict[str, dict[str, int]] = {}
    most_jobs_by_reference: dict[str, int] = {}
    sizes: dict[int, int] = field(default_factory=Counter)
    ranges: dict[str, tuple[int, int]] = {}
    """As the user gave them."""
    drawn: dict[str, tuple[int | float, int | float]] = {}
    """The lowest and the highest value of each field among the instances."""
    features: dict[str, int] = field(default_factory=Counter)
    gaps: Gaps | None = None
    large: LargeChecks | None = None
    sweep: Sweep | None = None
    unreached: list[UnreachedLine] | None = None
    code: CodeVersion | None = None
    warnings: list[str] = []
    notes: list[str] = []
    """Why it is inconclusive, and what it left out."""
    discrepancies: list[Discrepancy] = []
    unsettled: list[Case] = []
    """The first few inconclusive instances."""
    solver_seconds: float = 0.0

    def __repr__(self) -> str:
        return f"<Check of {self.algorithm}: {self.verdict}, {self.agreed:,} of {self.instances:,} agreed>"


class RunReport(Struct, kw_only=True):
    format: int = FORMAT
    verdict: Summary
    complete: bool
    seed: int
    date: str
    seconds: float
    workers: int
    versions: dict[str, str]
    notes: list[str] = []
    checks: list[CheckReport]
    claims: list[ClaimReport] = []
