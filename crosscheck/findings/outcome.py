"""What becomes of one instance."""

from typing import Any

from msgspec import Struct

from crosscheck.findings.verdicts import SetAside, Standing, Verdict

Record = dict[str, Any]


class Witness(Struct, frozen=True):
    """One method's answer, kept to show a reader."""

    method: str
    status: str
    objective: int | float | None
    schedule: list[Record] | None = None
    due_date: int | None = None
    detail: str = ""
    solution: Any = None
    """In place of a schedule, for a problem of the user's own."""


class InstanceTable(Struct, frozen=True):
    """An instance as a reader wants it: only the fields that its class has."""

    top: dict[str, Any]
    header: list[str]
    rows: list[list[Any]]


class Outcome(Struct, frozen=True, kw_only=True, omit_defaults=True):
    verdict: Verdict
    detail: str = ""
    trace: str = ""
    instance: Record | None = None
    """Kept, with its table and the witnesses, unless the verdict is `agreed`."""
    table: InstanceTable | None = None
    witnesses: tuple[Witness, ...] = ()
    jobs: int
    standings: dict[str, Standing] = {}
    features: dict[str, bool] = {}
    relations: dict[str, int] = {}
    """For a large instance, how often each relation was tested."""
    objective: int | float | None = None
    optimum: int | float | None = None
    has_schedule: bool = False
    """Whether the subject gave a schedule that the evaluator accepted."""
    warnings: tuple[str, ...] = ()
    timed_out: bool = False
    set_aside: SetAside | None = None
    solver_seconds: float = 0.0
    fingerprint: str = ""
    """Tells a drawn instance from the others."""
    is_steered: bool = False
    times: int = 1
    """In a sweep, how many instances had this outcome."""

    @property
    def gap(self) -> float | None:
        """The subject's distance from the optimum, as a share of it, or of 1 if the optimum is 0."""
        if self.objective is None or self.optimum is None:
            return None
        return abs(self.objective - self.optimum) / max(1, abs(self.optimum))
