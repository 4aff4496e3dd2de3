"""What becomes of one instance. These records are plain JSON, in the journal and in the report."""

from typing import Any

from msgspec import Struct

from crosscheck.findings.verdicts import Standing, Verdict

Record = dict[str, Any]


class Witness(Struct, frozen=True):
    """One method's answer, kept to show a reader."""

    method: str
    status: str
    objective: int | None
    schedule: list[Record] | None = None
    due_date: int | None = None
    detail: str = ""


class Outcome(Struct, frozen=True, kw_only=True, omit_defaults=True):
    verdict: Verdict
    detail: str = ""
    instance: Record | None = None
    """Kept, with the witnesses, unless the verdict is `agreed`."""
    witnesses: tuple[Witness, ...] = ()
    jobs: int
    standings: dict[str, Standing] = {}
    features: dict[str, bool] = {}
    relations: dict[str, int] = {}
    """For a large instance, how often each relation was tested."""
    objective: int | None = None
    optimum: int | None = None
    timed_out: bool = False
    solver_seconds: float = 0.0

    @property
    def gap(self) -> float | None:
        """The subject's excess over the optimum, as a share of it, or of 1 if the optimum is 0."""
        if self.objective is None or self.optimum is None:
            return None
        return (self.objective - self.optimum) / max(1, abs(self.optimum))
