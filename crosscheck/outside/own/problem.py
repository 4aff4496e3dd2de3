"""The user's statement of a problem."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from crosscheck.errors import InputError
from crosscheck.outside.own.solutions import orders


class Problem:
    """A scheduling problem of your own, for `check`, `assert_correct` and `--problem FILE.py:NAME`.

    An instance is a dict with a list of `jobs`. Exhaustive search over `solutions` is always a reference.

    Parameters
    ----------
    name
        What reports call it.
    cost
        A function of an instance and a solution. It returns a number, or None if the solution is infeasible.
    job
        For each field of a job, what to draw it from: a range, a list of values (the simplest first), one
        value, or a Hypothesis strategy.
    fields
        The same for the instance's top-level fields.
    instances
        A Hypothesis strategy for whole instances, in place of `job` and `fields`.
    solutions
        A function from an instance to all its solutions: `orders`, `assignments`, `batchings` or your own.
    references
        Further exact methods, such as functions that return an unsolved CP-SAT or PuLP model. They are
        checked against exhaustive search, and then judge the sizes that it cannot reach.
    maximise
        Whether the highest `cost` is the best.

    Raises
    ------
    InputError
        If a field cannot be drawn, or an argument is of the wrong kind.

    Example
    -------
    >>> def total_completion(instance, order):
    ...     return sum(instance["jobs"][job]["p"] * (len(order) - at) for at, job in enumerate(order))
    >>> crosscheck.Problem("1||sum Cj", job={"p": range(1, 100)}, cost=total_completion)
    <Problem 1||sum Cj>
    """

    def __init__(
        self,
        name: str,
        *,
        cost: Callable[[dict[str, Any], Any], Any],
        job: Mapping[str, Any] | None = None,
        fields: Mapping[str, Any] | None = None,
        instances: Any = None,
        solutions: Callable[[dict[str, Any]], Iterable[Any]] = orders,
        references: Sequence[Callable[[dict[str, Any]], Any]] = (),
        maximise: bool = False,
    ) -> None:
        frame = inspect.currentframe()
        caller = frame and frame.f_back
        self._file, self._line = (caller.f_code.co_filename, caller.f_lineno) if caller else ("", 0)
        if not isinstance(name, str) or not name.strip():
            raise self._mistake("a problem's first argument is its name")
        references = [references] if callable(references) else references
        if not isinstance(references, list | tuple):
            raise self._mistake("references must be a list of functions")
        for role, function in (
            ("cost", cost),
            ("solutions", solutions),
            *(("a reference", r) for r in references),
        ):
            if not callable(function):
                raise self._mistake(f"{role} must be a function, not {function!r:.60}")
        if (instances is None) == (job is None) or (instances is not None and fields is not None):
            raise self._mistake("give job= (with fields= if there are any), or else instances=")
        if instances is not None and not is_strategy(instances):
            raise self._mistake(
                "instances must be a Hypothesis strategy; call a @composite function to get one"
            )
        self.name, self.cost, self.solutions, self.instances = name, cost, solutions, instances
        self.references, self.maximise = tuple(references), bool(maximise)
        self.job, self.fields = self._sources("job", job), self._sources("fields", fields)
        if "jobs" in self.fields:
            raise self._mistake('fields cannot hold "jobs"; set their number with a range, such as jobs=3..8')

    def __repr__(self) -> str:
        return f"<Problem {self.name}>"

    def _sources(self, argument: str, given: Mapping[str, Any] | None) -> dict[str, Any]:
        """Each field's strategy, or the sequence of its values."""
        if not isinstance(given, Mapping | None) or not all(isinstance(name, str) for name in given or ()):
            raise self._mistake(f'{argument} must be a dict by field, such as {{"p": range(1, 100)}}')
        sources = {}
        for name, source in (given or {}).items():
            if hasattr(source, "tolist"):
                source = source.tolist()
            if isinstance(source, set | frozenset):
                source = sorted(source, key=lambda value: (len(repr(value)), repr(value)))
            if isinstance(source, int | float | str):
                source = [source]
            if not is_strategy(source) and not (isinstance(source, range | list | tuple) and source):
                cause = "it is empty" if isinstance(source, range | list | tuple) else f"it is {source!r:.60}"
                raise self._mistake(
                    f"{argument}[{name!r}] cannot be drawn, since {cause}; "
                    "give a range, a list of values or a Hypothesis strategy"
                )
            if isinstance(source, list | tuple):
                source = list({repr(value): value for value in source}.values())
            sources[name] = source
        return sources

    def _mistake(self, cause: str) -> InputError:
        return InputError(f"{self._file}, line {self._line}: {cause}")


def is_strategy(source: Any) -> bool:
    return any(kind.__name__ == "SearchStrategy" for kind in type(source).__mro__)


def place_of_definition(problem: Problem) -> tuple[str, int]:
    return problem._file, problem._line
