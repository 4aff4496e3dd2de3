"""The records that the audit is written in: a paper, its claims, their faults and their counterexamples."""

from collections.abc import Callable
from typing import Any

from msgspec import Struct

from crosscheck.findings.claims import ClaimVerdict, Severity
from crosscheck.generation.draw import Domain, Scale
from sched_problems import IntegerInstance, Schedule


class Vacuous(Exception):
    """Raised by a test whose input misses the claim's premise, or meets it trivially. It is not counted."""


class Refutation(Struct, frozen=True, kw_only=True):
    """What the paper's statement gives on an instance, and what is true."""

    instance: IntegerInstance
    printed: int | str
    true: int | str
    printed_schedule: Schedule[Any] | None = None
    """The schedule behind the printed value, drawn even if it is infeasible. None if there is none."""
    true_schedule: Schedule[Any] | None = None
    printed_caption: str = ""
    """By default, the claim's `label`."""
    true_caption: str = "An optimum"
    note: str = ""


Trial = Callable[[Any], Refutation | None]
"""Tests a statement on one input. It may raise `Vacuous`."""


class Control(Struct, frozen=True):
    """A deliberately wrong version of a statement. Inputs that cannot refute it are no test of the claim."""

    statement: str
    test: Trial


class Fault(Struct, frozen=True, kw_only=True):
    """One mistake in a paper, however many of its statements it makes false."""

    title: str
    severity: Severity
    cause: str
    repair: str
    consequence: str
    """Whether the paper's main results survive."""


class Claim(Struct, frozen=True, kw_only=True):
    name: str
    """`problem/short-name`."""
    source: str
    """Where the paper says it: "Lemma 2"."""
    statement: str
    """In our words."""
    reading: str = ""
    """Which reading is tested, where the text allows more than one."""
    label: str = "As printed"
    """Stands beside a counterexample's number. It must say if we paraphrased, restored or mended."""
    fault: Fault | None = None
    unreadable: bool = False
    """Our copy garbles the statement, and `test` tries the reading that the authors evidently meant."""
    amends: str = ""
    """For our own version of one of the paper's statements, the name of that one."""
    domain: Domain
    """Draws the test's input: an instance, or the input of a reduction. A worked example draws nothing."""
    test: Trial
    control: Control | None = None
    scale: Scale = Scale(min_jobs=2)
    examples: int = 200
    """How many distinct inputs must meet the premise before the claim is said to hold."""

    @property
    def problem(self) -> str:
        return self.name.partition("/")[0]

    @property
    def recorded(self) -> ClaimVerdict:
        return "refuted" if self.fault else "unreadable" if self.unreadable else "holds"


class Paper(Struct, frozen=True, kw_only=True):
    citation: str
    setting: str
    """Its cost and its assumptions, in enough words to check a counterexample by hand."""
    admits: Callable[[Any], bool]
    """Whether an instance is inside its assumptions, with no zero that it might not have meant to allow."""
    claims: tuple[Claim, ...]
