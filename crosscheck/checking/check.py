"""One line of the report: what is under test, and on which instances."""

from collections.abc import Callable
from typing import Literal, TypeVar

from msgspec import Struct, structs

from crosscheck.generation.draw import Scale
from crosscheck.generation.ranges import Ranges
from crosscheck.outside.code import Code
from crosscheck.outside.own.handle import OwnProblem
from crosscheck.outside.program import Program
from crosscheck.problems.scope import REFERENCES
from crosscheck.registry import method_named

HolderT = TypeVar("HolderT", bound=Struct)

PATIENCE = 60.0
"""The least time that a reference gets where its answer is needed, however little the subject is allowed."""

Phase = Literal["domain", "explore", "sweep"]
"""Hypothesis over a built-in method's domain; seeded draws of growing size, steered; every instance."""


class Check(Struct, frozen=True, kw_only=True):
    """The subject is `program` if there is one, else the built-in `algorithm`, else the references."""

    problem: str
    program: Program | None = None
    algorithm: str | None = None
    domain: str | None = None
    """The built-in algorithm from whose domain the instances come."""
    notation: str | None = None
    own: OwnProblem | None = None
    ranges: Ranges = {}
    phases: tuple[Phase, ...] = ("domain",)
    examples: int | None = None
    """None for as many as time allows."""
    least_examples: int | None = None
    """For a run on the default budget: how many it needs for a pass, even if the time is up."""
    max_jobs: int = Scale().max_jobs
    large_jobs: int | None = None
    """The size of the checks that need no reference, or None to leave them out."""
    time_limit: float = PATIENCE

    @property
    def name(self) -> str:
        return self.program.label if self.program else self.algorithm or f"{self.problem}/{REFERENCES}"

    @property
    def kind(self) -> str:
        if self.program:
            return (
                "approximation" if self.program.ratio else "heuristic" if self.program.heuristic else "exact"
            )
        return method_named(self.algorithm).kind if self.algorithm else "reference"

    @property
    def is_exact(self) -> bool:
        return self.kind not in ("heuristic", "approximation")

    @property
    def has_subject(self) -> bool:
        return bool(self.program or self.algorithm)

    @property
    def scale(self) -> Scale:
        return Scale(max_jobs=self.max_jobs)

    def outline(self) -> "Check":
        """As a journal keeps it: without the user's code itself."""
        return with_code_changed(self, Code.outline)

    def replay_flags(self) -> list[str]:
        flags = list(self.program.flags) if self.program else [] if self.own else ["--algorithm", self.name]
        flags += ["--domain", self.domain] if self.program and self.domain else []
        flags += ["--class", self.notation] if self.notation else []
        return flags + (["--problem", self.own.location] if self.own else [])


def with_code_changed(holder: HolderT, change: Callable[[Code], Code]) -> HolderT:
    """A check or a run's settings, with the code of its `program` and of its `own` problem changed."""
    parts = {name: part for name in ("program", "own") if (part := getattr(holder, name))}
    return structs.replace(
        holder, **{name: structs.replace(part, code=change(part.code)) for name, part in parts.items()}
    )
