"""Holding the user's data to a class: what it fixes is filled in, and what it lacks is dropped or refused."""

from collections.abc import Callable
from typing import Any

from msgspec import structs

from crosscheck.errors import InputError
from crosscheck.formats.entries import Entries
from crosscheck.formats.messages import shown
from crosscheck.formats.options import Note
from crosscheck.formats.statement import Statement, contradiction
from crosscheck.notation import ProblemClass

_WIDENING: dict[str, dict[str, Any]] = {
    "release_date": {"release_dates": True},
    "deadline": {"deadlines": True},
    "size": {"sizes": True},
    "tail": {"tails": True},
}


def hold_to_class(
    statement: Statement, top: Entries, jobs: Entries, advice: Callable[[str], str], note: Note
) -> None:
    """Both hold checked values. Data that only the objective could use is dropped, and a rule is refused."""
    problem_class = statement.problem_class
    if problem_class is None:
        return
    for name, value in problem_class.fixed.items():
        for entries in (top, jobs):
            if (index := _first_other(entries, name, value)) is not None:
                found, cause = shown(entries.columns[name][index]), contradiction(statement, name)
                raise InputError(f"{entries.place(index, name)}: {found}, but {cause}; change one of them")
        top.columns[name] = [value]
    for name in {"machines", "capacity"}.intersection(problem_class.top_fields):
        if top.columns.get(name, [None])[0] is None:
            raise InputError(f"{top.place(0, None)}: {statement.name} leaves {name} open; {advice(name)}")
    stored = (
        "due_date" if problem_class.tails and "tail" not in jobs.columns else None
    )  # tails, as we write them
    for name, field in statement.layers[-1].accepted.items():
        for entries in (top, jobs) if name != stored and not statement.has(name) else ():
            if (index := _first_other(entries, name, field.default)) is not None:
                _ignore_or_refuse(problem_class, name, entries.place(index, name), note)
            entries.columns.pop(name, None)
            entries.whole.discard(name)
    for name in problem_class.job_fields:
        default = statement.layers[-1].accepted[name].default
        if default is not None and name not in jobs.columns and name not in top.columns:
            note(f"{top.place(0, None)}: {statement.name} has {name}, but none is given, so it is {default}")


def _first_other(entries: Entries, name: str, value: Any) -> int | None:
    column = entries.columns.get(name, ())
    return next((index for index, given in enumerate(column) if given is not None and given != value), None)


def _ignore_or_refuse(problem_class: ProblemClass, name: str, place: str, note: Note) -> None:
    rules = {"release_date", "deadline", *["tail"] * (problem_class.criterion.name == "Cmax")}
    if problem_class.batching:
        rules |= {"family"} if problem_class.capacity == "unbounded" else {"family", "size"}
    if name not in rules:
        note(f"{place}: ignored {name}, since the class {problem_class.name} has none")
        return
    wider = structs.replace(problem_class, **_WIDENING[name]).name if name in _WIDENING else None
    fix = f"name the class '{wider}'" if wider else f"name the problem {problem_class.problem}"
    raise InputError(
        f"{place}: the class {problem_class.name} has no {name}; {fix}, "
        "or leave the values out (in a table, with --column HEADER=_)"
    )
