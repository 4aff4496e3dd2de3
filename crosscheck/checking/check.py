"""One line of the report: what is under test, on which instances, and what it promises."""

import math
import shlex
from fractions import Fraction

from msgspec import Struct

from crosscheck.generation.draw import Domain, Scale
from crosscheck.outside.dialogue import ask
from crosscheck.outside.program import Program
from crosscheck.problems.catalogue import profile_of
from crosscheck.registry import method_named, references_for
from crosscheck.running.attempt import Attempt
from crosscheck.running.supervised import attempt
from crosscheck.solving.choice import prospect
from sched_problems import IntegerInstance, Method, Options
from sched_problems.method import why_not_64_bit

REFERENCES = "references"
PATIENCE = 60.0
"""The least time that a reference gets, however little the algorithm under test is allowed."""


def separates_costs(method: Method, instance: IntegerInstance) -> bool:
    """A MIP claims no optimum where floats could hide a difference of 1, so asking it there shows nothing."""
    return method.engine != "mip" or instance.magnitude() < 10**7


class Check(Struct, frozen=True, kw_only=True):
    """The subject is `program` if there is one, else `method`, else the references themselves.

    With a program, `method` names the built-in algorithm whose domain it is checked on.
    """

    problem: str
    method: str | None = None
    program: Program | None = None
    examples: int | None = None
    """None for as many as time allows."""
    max_jobs: int = Scale().max_jobs
    large_jobs: int | None = None
    """The size of the checks that need no reference, or None to leave them out."""
    time_limit: float = PATIENCE

    @property
    def name(self) -> str:
        return self.program.label if self.program else self.method or f"{self.problem}/{REFERENCES}"

    @property
    def kind(self) -> str:
        if self.program:
            return (
                "approximation" if self.program.ratio else "heuristic" if self.program.heuristic else "exact"
            )
        return method_named(self.method).kind if self.method else "reference"

    @property
    def is_exact(self) -> bool:
        return self.kind not in ("heuristic", "approximation")

    @property
    def scale(self) -> Scale:
        return Scale(max_jobs=self.max_jobs)

    @property
    def domain(self) -> Domain:
        profile = profile_of(self.problem)
        return profile.domains[self.method] if self.method else profile.general

    def references(self, engines: tuple[str, ...] = ("cpsat", "mip", "exhaustive")) -> list[Method]:
        return [method for method in references_for(self.problem) if method.engine in engines]

    def affords(self, instance: IntegerInstance, seconds: float = math.inf) -> bool:
        """Whether the instance is in the domain and, as far as a record can tell, quick to solve."""
        if instance.fault() or (self.program and why_not_64_bit(instance)):
            return False
        if self.method is None:
            return True
        method = method_named(self.method)
        if not separates_costs(method, instance):
            return False
        expected = prospect(method, instance, memory_limit=5e8)
        return expected.refusal is None and expected.seconds <= seconds

    def ratio(self, instance: IntegerInstance) -> Fraction | None:
        if self.program:
            return Fraction(self.program.ratio) if self.program.ratio else None
        guarantee = method_named(self.method).ratio if self.method else None
        return guarantee(instance) if guarantee else None

    def run_subject(self, instance: IntegerInstance) -> Attempt | None:
        if self.program:
            return ask(self.program, instance, self.time_limit)
        if self.method is None:
            return None
        method = method_named(self.method)
        if refusal := method.refusal(instance):  # a rule that is too strict is a fault as well
            return Attempt(
                method=self.method, fault="crash", detail=f"it refuses an instance of its domain: {refusal}"
            )
        return attempt(method, instance, Options(time_limit=self.time_limit))

    def run_other(self, method: Method, instance: IntegerInstance) -> Attempt:
        return attempt(method, instance, Options(time_limit=max(PATIENCE, self.time_limit)))

    def replay_command(self, file: str, large: bool) -> str:
        flags = ["--algorithm", self.name]
        if self.program:
            flags = [*self.program.flags, *(["--domain", self.method] if self.method else [])]
            flags += ["--ratio", self.program.ratio] if self.program.ratio else []
            flags += ["--heuristic"] if self.program.heuristic else []
        return shlex.join(["crosscheck", "replay", file, *flags, *(["--large"] if large else [])])
