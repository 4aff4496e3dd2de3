"""What the audit found of one statement. A field with a default may be missing from a saved report."""

from typing import Literal

from msgspec import Struct

from crosscheck.findings.outcome import Record, Witness

ClaimVerdict = Literal["holds", "refuted", "unreadable", "inconclusive"]
Severity = Literal["result", "proof", "edge-case", "misprint"]
"""Gravest first."""


class Counterexample(Struct, kw_only=True):
    instance: Record
    printed: int | str
    true: int | str
    note: str
    answers: tuple[Witness, ...]
    printed_label: str = "As printed"
    """What `printed` is. It says so if we paraphrased, restored or mended the statement to get it."""
    setting: str = ""
    """The paper's cost and assumptions, which a reader needs to check the example."""


class ControlReport(Struct, frozen=True):
    """A deliberately wrong version of a statement, tried on the same inputs."""

    statement: str
    refuted: bool


class ClaimReport(Struct, kw_only=True):
    name: str
    problem: str
    source: str
    statement: str
    reading: str
    verdict: ClaimVerdict
    recorded: str
    instances: int
    """The distinct inputs on which the premise applied, up to the first counterexample."""
    repair: str
    counterexample: Counterexample | None
    drawn: int = 0
    """The distinct inputs tried, whether the premise applied or not."""
    doubt: str = ""
    """Why the verdict is `inconclusive`."""
    control: ControlReport | None = None
    paper: str = ""
    amends: str = ""
    """If this is our own version of one of the paper's statements, the name of that one."""
    severity: Severity | None = None
    fault: str = ""
    """The title of the fault. Refutations with one cause share it, and the next two fields."""
    cause: str = ""
    consequence: str = ""
    """Whether the paper's main results survive."""

    @property
    def as_recorded(self) -> bool:
        return self.verdict == self.recorded
