"""The record of a claim, and of a counterexample to it."""

from collections.abc import Callable
from typing import Any, Literal

from msgspec import Struct

from crosscheck.generation.draw import Domain, Scale
from sched_problems import IntegerInstance, Schedule


class Vacuous(Exception):
    """Raised by a test whose input misses the claim's premise. Such an input is not counted."""


class Refutation(Struct, frozen=True, kw_only=True):
    """What the paper's statement gives on an instance, and what is true."""

    instance: IntegerInstance
    printed: int | str
    true: int | str
    printed_schedule: Schedule[Any] | None = None
    """The schedule behind the printed value, drawn even if it is infeasible. None if there is none."""
    true_schedule: Schedule[Any] | None = None
    note: str = ""


class Claim(Struct, frozen=True, kw_only=True):
    name: str
    """`problem/short-name`."""
    source: str
    """Where the paper says it: "Lemma 2"."""
    statement: str
    """In our words."""
    reading: str = ""
    """Which reading is tested, where the text allows more than one."""
    recorded: Literal["holds", "refuted"]
    repair: str = ""
    """For a refuted claim: what is true instead, and what our algorithm does."""
    domain: Domain
    """Draws the test's input: an instance, or the input of a reduction. A worked example draws nothing."""
    test: Callable[[Any], Refutation | None]
    scale: Scale = Scale()
    examples: int = 200
    """How many inputs the search tries before it gives up."""

    @property
    def problem(self) -> str:
        return self.name.partition("/")[0]
