"""Domains as Hypothesis strategies, run with every setting explicit so that a seed means one thing."""

import contextlib
import tempfile
from collections.abc import Callable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

import hypothesis
from hypothesis import HealthCheck, Phase, Verbosity, strategies
from hypothesis.configuration import set_hypothesis_home_dir

from crosscheck.generation.draw import Domain, Draw, Scale

T = TypeVar("T")

_OFFSET = 3**38
"""Hypothesis mixes in numbers that it finds in imported source files, where they lie in the range asked for.
A seed's instances would then depend on what a worker has imported. No source file has a number out here."""

_integers = lru_cache(maxsize=10_000)(strategies.integers)
"""Building and validating a strategy costs more than drawing from it."""


class _HypothesisDraw(Draw):
    def __init__(self, scale: Scale, draw: strategies.DrawFn) -> None:
        super().__init__(scale)
        self._draw = draw

    def integer(self, low: int, high: int) -> int:
        return self._draw(_integers(_OFFSET + low, _OFFSET + high)) - _OFFSET

    def some(self, make: Callable[[], T], least: int, most: int) -> list[T]:
        # Hypothesis favours short lists, which exercise little. A drawn floor evens that out, and shrinks
        # away like any other choice.
        floor = self.integer(least, max(least, most - 1))
        return self._draw(strategies.lists(strategies.builds(lambda: make()), min_size=floor, max_size=most))


def strategy(domain: Domain, scale: Scale) -> strategies.SearchStrategy[Any]:
    @strategies.composite
    def drawn(draw: strategies.DrawFn) -> Any:
        return domain(_HypothesisDraw(scale, draw))

    return drawn()


class _Found(Exception):
    pass


class StopSearch(BaseException):
    """Raised by a test to end the search, or the shrinking, where it stands."""


def search(
    domain: Domain,
    scale: Scale,
    seed: int,
    examples: int,
    fails: Callable[[Any], bool],
    *,
    targeted: bool = False,
) -> Any | None:
    """Offer up to `examples` inputs to `fails`, and return the smallest failing one, if any.

    With `targeted`, `fails` may steer the search by calling `hypothesis.target`.
    """
    return search_strategy(strategy(domain, scale), seed, examples, fails, targeted=targeted)


def search_strategy(
    inputs: strategies.SearchStrategy[Any],
    seed: int,
    examples: int,
    fails: Callable[[Any], bool],
    *,
    targeted: bool = False,
) -> Any | None:
    """The same for any Hypothesis strategy, such as a user's."""
    smallest = None

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=examples,
        phases=[Phase.generate, *([Phase.target] if targeted else []), Phase.shrink],
        database=None,
        deadline=None,
        derandomize=False,
        print_blob=False,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
        verbosity=Verbosity.quiet,
        backend="hypothesis",
    )
    @hypothesis.given(inputs)
    def attempt(value: Any) -> None:
        nonlocal smallest
        if fails(value):
            smallest = value
            raise _Found

    with _caching_elsewhere(), contextlib.suppress(_Found, StopSearch, hypothesis.errors.Flaky):
        attempt()
    return smallest


@contextlib.contextmanager
def _caching_elsewhere() -> Iterator[None]:
    """Left to itself, Hypothesis puts a folder of caches wherever the user runs us."""
    set_hypothesis_home_dir(Path(tempfile.gettempdir()) / "crosscheck-hypothesis")
    try:
        yield
    finally:
        set_hypothesis_home_dir(None)
