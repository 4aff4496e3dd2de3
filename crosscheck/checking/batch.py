"""What a worker returns for many instances at once."""

from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, ParamSpec

from msgspec import Struct, field

from crosscheck.checking.arena import Arena, Origin, Stage
from crosscheck.checking.pace import Observation
from crosscheck.errors import InputError
from crosscheck.findings.outcome import Outcome, Record

Arguments = ParamSpec("Arguments")


class Lead(Struct, frozen=True):
    """An instance worth climbing from."""

    instance: Record
    stage: Stage


class Batch(Struct, kw_only=True, omit_defaults=True):
    outcomes: list[Outcome] = []
    """It ends with the first discrepancy, if there is one."""
    origin: Origin | None = None
    """Of the last outcome."""
    draws: int = 0
    observations: list[Observation] = []
    lead: Lead | None = None
    spans: dict[str, tuple[int | float, int | float]] = field(default_factory=dict)
    reached: dict[str, list[int]] = {}
    mistake: str = ""
    """The user's, such as a cost that raises. It ends the run."""

    def widen(self, spans: Iterable[tuple[str, Any, Any]]) -> None:
        for name, low, high in spans:
            old = self.spans.get(name, (low, high))
            self.spans[name] = min(old[0], low), max(old[1], high)

    def note_values(self, arena: Arena[Any], instance: Any) -> None:
        if table := arena.table(instance):
            columns = {name: [value] for name, value in table.top.items()}
            columns |= {name: list(column) for name, column in list(zip(table.header, zip(*table.rows)))[1:]}
            self.widen(
                (name, min(column), max(column))
                for name, column in columns.items()
                if all(type(value) in (int, float) for value in column)
            )


def telling_mistakes(work: Callable[Arguments, Batch]) -> Callable[Arguments, Batch]:
    """A worker's exception would be retried and cut short, so the user's mistake travels as data."""

    @wraps(work)
    def wrapped(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Batch:
        try:
            return work(*arguments, **keywords)
        except InputError as error:
            return Batch(mistake=str(error))

    return wrapped
