"""What the audit found of one statement."""

from typing import Literal

from msgspec import Struct

from crosscheck.findings.outcome import Record, Witness


class Counterexample(Struct, kw_only=True):
    instance: Record
    printed: int | str
    true: int | str
    note: str
    answers: tuple[Witness, ...]


class ClaimReport(Struct, kw_only=True):
    name: str
    problem: str
    source: str
    statement: str
    reading: str
    verdict: Literal["holds", "refuted", "inconclusive"]
    recorded: str
    instances: int
    repair: str
    counterexample: Counterexample | None

    @property
    def as_recorded(self) -> bool:
        return self.verdict == self.recorded
