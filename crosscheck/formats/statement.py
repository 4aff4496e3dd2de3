"""What the user says that an instance is: a problem or a class, and the top-level fields of the flags."""

from collections.abc import Mapping
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.cells import cell_value
from crosscheck.formats.entries import Entries, checked
from crosscheck.formats.exact import BadValue, Exact
from crosscheck.formats.fields import Layer, layers_of
from crosscheck.formats.messages import flag, shown, suggestion
from crosscheck.notation import ProblemClass, is_notation, parse_class
from sched_problems import PROBLEMS, IntegerInstance


class Statement(Struct, frozen=True):
    instance_type: type[IntegerInstance]
    problem_class: ProblemClass | None = None
    exact_at: tuple[Exact, ...] = ()
    """More times at which costs that are given as functions must be exact."""

    @property
    def layers(self) -> tuple[Layer, ...]:
        return layers_of(self.instance_type)

    @property
    def name(self) -> str:
        return self.problem_class.name if self.problem_class else self.instance_type.problem

    @property
    def fixed(self) -> dict[str, Any]:
        """The top-level fields that the class fixes."""
        return self.problem_class.fixed if self.problem_class else {}

    def has(self, field: str) -> bool:
        """Whether one of the problem's fields is the class's too."""
        stated = self.problem_class
        return not stated or field in ("id", *stated.fixed, *stated.top_fields, *stated.job_fields)


def statement_of(problem: Any, where: str) -> Statement:
    """From a problem's name, or a class in the three-field notation."""
    if problem is None:
        raise InputError(
            f"{where}: problem is missing; add it, pass --class, such as '1||sum wjTj', "
            f"or pass --problem: {', '.join(PROBLEMS)}"
        )
    if isinstance(problem, str) and problem in PROBLEMS:
        return Statement(PROBLEMS[problem].instance_type)
    if not isinstance(problem, str) or not is_notation(problem):
        raise InputError(f"{where}: unknown problem {shown(problem)}; {suggestion(problem, PROBLEMS)}")
    try:
        problem_class = parse_class(problem)
    except InputError as error:
        raise InputError(str(error) if where.startswith("--") else f"{where}: {error}") from None
    return Statement(PROBLEMS[problem_class.problem].instance_type, problem_class)


def flag_values(statement: Statement, fields: Mapping[str, str], decimal: str | None) -> dict[str, Any]:
    """Checked here, so that a message names the flag and not the file. `null` gives None."""
    accepted = statement.layers[0].accepted
    values = {}
    for name in (name for name in fields if name != "problem"):
        if name not in accepted:
            raise InputError(f"{flag(name)}: {statement.name} has no {name}; leave the flag out")
        text = str(fields[name]).strip()
        try:
            value = cell_value(text, accepted[name], decimal if "," in text else ".")
        except BadValue as error:
            raise InputError(f"{flag(name)}: {error}") from None
        given = Entries(1, {name: [value]}, lambda _, field: flag(field or ""))
        (values[name],) = checked(given, accepted[name])
        if values[name] != statement.fixed.get(name, values[name]):
            raise InputError(f"{flag(name)}: {contradiction(statement, name)}; leave the flag out")
    return values


def contradiction(statement: Statement, name: str) -> str:
    fixed = statement.fixed[name]
    return f"the class {statement.name} has " + (f"no {name}" if fixed is None else f"{name} {fixed}")
