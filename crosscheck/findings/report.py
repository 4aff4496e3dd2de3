"""The content of `report.json`. Every other form of the report is made from it alone."""

from collections import Counter
from typing import Any, Literal, Self

from msgspec import Struct, field

from crosscheck.findings.claims import ClaimReport
from crosscheck.findings.outcome import Outcome, Record, Witness
from crosscheck.findings.verdicts import Verdict

FORMAT = 1

Summary = Literal["agreed", "discrepancy", "inconclusive"]
Source = Literal["references", "screening", "targeted search", "large"]


class Case(Struct, kw_only=True):
    """An instance that the report shows, with each method's answer to it."""

    verdict: Verdict
    detail: str
    instance: Record
    jobs: int
    answers: tuple[Witness, ...]

    @classmethod
    def of(cls, outcome: Outcome, **more: Any) -> Self:
        return cls(
            verdict=outcome.verdict,
            detail=outcome.detail,
            instance=outcome.instance or {},
            jobs=outcome.jobs,
            answers=outcome.witnesses,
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


class CheckReport(Struct, kw_only=True):
    """`instances` went to the subject and to every reference. `screened` went to exhaustive search alone."""

    algorithm: str
    problem: str
    kind: str
    verdict: Summary = "inconclusive"
    complete: bool = True
    instances: int = 0
    agreed: int = 0
    inconclusive: int = 0
    failed: int = 0
    screened: int = 0
    references: dict[str, dict[str, int]] = {}
    sizes: dict[int, int] = field(default_factory=Counter)
    features: dict[str, int] = field(default_factory=Counter)
    gaps: Gaps | None = None
    large: LargeChecks | None = None
    discrepancies: list[Discrepancy] = []
    unsettled: list[Case] = []
    """The first few inconclusive instances."""
    solver_seconds: float = 0.0


class Report(Struct, kw_only=True):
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
