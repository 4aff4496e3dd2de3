"""What the host process of the user's problem can be asked."""

import ast
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.generation.ranges import Ranges
from crosscheck.outside.code import Code
from crosscheck.outside.host.loading import load
from crosscheck.outside.host.placing import Site
from crosscheck.outside.host.tracebacks import described
from crosscheck.outside.own.grid import FieldValues
from crosscheck.outside.own.problem import Problem, is_strategy
from crosscheck.outside.own.searching import Searcher
from crosscheck.outside.own.solutions import READERS
from crosscheck.outside.own.strategies import Shrinker, examples_of, strategy_of
from crosscheck.running.serve import off_the_clock


class Outline(Struct, frozen=True):
    """What other processes may know of the problem."""

    name: str
    maximise: bool
    references: tuple[str, ...]
    values: FieldValues | None
    """None if a strategy draws the instances."""
    definition: str
    lists_its_own: bool
    """Whether `solutions` is the user's own function."""


class Service(Searcher):
    _shrinker: Shrinker

    def outline(self) -> Outline:
        problem = self.problem
        names = [getattr(function, "__name__", "reference") for function in problem.references]
        unique = [
            name if (*names, "exhaustive").count(name) == 1 else f"{name} {at}"
            for at, name in enumerate(names, 1)
        ]
        sources = [*problem.job.values(), *problem.fields.values()]
        is_finite = problem.instances is None and not any(map(is_strategy, sources))
        for source in sources:
            if isinstance(source, list):
                self._plain({"jobs": source})
        values = FieldValues(problem.job, problem.fields) if is_finite else None
        is_own = problem.solutions not in READERS
        return Outline(problem.name, problem.maximise, tuple(unique), values, self.definition, is_own)

    def examples(self, ranges: Ranges, seed: int) -> list[dict[str, Any]]:
        strategy = strategy_of(self.problem, ranges)
        try:
            drawn = examples_of(strategy, seed)
        except Exception as error:
            raise self.mistake(
                "instances", f"cannot be drawn: it {described(error, self.site).cause}"
            ) from None
        return list(map(self._plain, drawn))

    def start_shrinking(self, ranges: Ranges, seed: int) -> None:
        self._shrinker = Shrinker(strategy_of(self.problem, ranges), seed, self._plain)

    def next_candidate(self, last_failed: bool | None) -> Any:
        return self._shrinker.next_candidate(last_failed)

    def stop_shrinking(self) -> None:
        self._shrinker.stop()

    def _plain(self, instance: Any) -> dict[str, Any]:
        """A copy, provided that a counterexample's file could hold it."""
        if not isinstance(instance, dict) or not isinstance(instance.get("jobs"), list | tuple):
            raise self.mistake("instances", f'must be dicts with a list of "jobs", not {instance!r:.200}')
        try:
            copied: dict[str, Any] = ast.literal_eval(repr(instance))
        except (ValueError, SyntaxError):
            cause = "may hold only finite numbers, text, lists, tuples, sets and dicts"
            raise self.mistake("instances", f"{cause}, unlike {instance!r:.200}") from None
        return copied


_service: Service | None = None


def serve(code: Code, request: str, *arguments: Any) -> Any:
    """Call the service's method `request`. An `InputError` is returned, so that it arrives whole."""
    global _service
    try:
        if _service is None:
            with off_the_clock():
                site = Site(code)
                problem = load(site)
            if not isinstance(problem, Problem):
                return InputError(f"{code.name} is not a crosscheck.Problem")
            _service = Service(problem, site)
        return getattr(_service, request)(*arguments)
    except InputError as error:
        return error
