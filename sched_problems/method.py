"""The record of a method. It drives `auto`, `methods`, the campaign and the table in the docs."""

from collections.abc import Callable
from fractions import Fraction
from importlib import import_module
from typing import Any, Literal

from msgspec import Struct

from sched_problems.answer import Answer
from sched_problems.schedule import Schedule

Kind = Literal["exact", "approximation", "heuristic", "reference", "model"]
"""`exact` is a dedicated algorithm. A `reference` states the problem's definition and nothing more; a
`model` is a faster formulation that may lean on a lemma, and so is checked like an algorithm."""

Engine = Literal["native", "cpsat", "mip", "exhaustive", "subsets"]

Rule = Callable[[Any], str | None]
"""Why an instance lies outside a domain, or None if it does not."""


class Unsupported(Exception):
    """Raised by a method that finds out only while running that it cannot answer."""


class Estimate(Struct, frozen=True):
    """A forecast made before anything is allocated: rough seconds, and an upper estimate of bytes."""

    seconds: float
    memory: float = 0.0


class Options(Struct, frozen=True, kw_only=True):
    """What an anytime method is told besides the instance."""

    time_limit: float | None = None
    threads: int = 1
    start: Schedule[Any] | None = None
    mip_solver: str = "HiGHS"
    fits_32_bits: bool = True
    """Whether every sum in the model does, with a margin. A model's entry point sets it."""
    progress: Callable[[Answer], None] | None = None
    """Told each better bound or schedule as it is found, so that they outlive a method that is ended."""

    def report(self, lower_bound: int | None = None, schedule: Schedule[Any] | None = None) -> None:
        """Pass on a proved bound, a feasible schedule or both. Either may be no better than before."""
        if self.progress:
            bound = None if lower_bound is None else int(lower_bound)
            self.progress(Answer("unknown" if schedule is None else "feasible", schedule, None, bound))


class Method(Struct, frozen=True, kw_only=True):
    """A record is cheap to import: the code behind it, with numba or a solver, loads on the first run."""

    name: str
    """`problem/short-name`."""
    kind: Kind
    engine: Engine = "native"
    entry: str
    """`module:function`. It takes the instance, and `Options` too if the method is `anytime`."""
    source: str
    complexity: str
    domain: str
    """The instances it covers, in words. `rules` says the same in code."""
    rules: tuple[Rule, ...] = ()
    estimate: Callable[[Any], Estimate]
    """Called only on instances that pass the rules."""
    anytime: bool = False
    """Whether it watches the time limit itself and returns its best schedule and bound."""
    ratio: Callable[[Any], Fraction] | None = None
    """For an approximation, the guaranteed bound on cost / optimum."""
    assumes: str | None = None
    """For a model, the lemma it leans on."""

    @property
    def problem(self) -> str:
        return self.name.partition("/")[0]

    @property
    def is_exact(self) -> bool:
        return self.kind not in ("approximation", "heuristic")

    def refusal(self, instance: Any, asked: dict[Rule, str | None] | None = None) -> str | None:
        """Why the method does not cover the instance, or None if it does.

        Methods share rules, so `asked` can carry their answers on this instance from one method to the next.
        """
        asked = {} if asked is None else asked
        for rule in self.rules:
            if rule not in asked:
                asked[rule] = rule(instance)
            if asked[rule]:
                return asked[rule]
        return None

    def load(self) -> Callable[..., Answer]:
        module, _, function = self.entry.partition(":")
        loaded: Callable[..., Answer] = getattr(import_module(module), function)
        return loaded

    def run(self, instance: Any, options: Options | None = None) -> Answer:
        """Run in this process, on an instance of the domain. The answer is unchecked."""
        solve = self.load()
        try:
            return solve(instance, options or Options()) if self.anytime else solve(instance)
        except Unsupported as refusal:
            return Answer("unsupported", reason=str(refusal))


def why_not_64_bit(instance: Any) -> str | None:
    """The rule of every compiled kernel. The margin lets it add a few costs to its 2^61 infinity."""
    if instance.magnitude() >= 2**58:
        return "its costs could overflow 64-bit integers"
    return None
