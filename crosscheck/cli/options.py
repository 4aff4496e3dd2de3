"""Options that several commands share."""

import functools
import inspect
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any

import typer

from crosscheck.cli.terminal import say
from crosscheck.errors import InputError

if TYPE_CHECKING:
    from crosscheck.formats.reading import ReadOptions
    from sched_problems import IntegerInstance


def positive(value: float | None) -> float | None:
    if value is not None and not (value > 0 and math.isfinite(value)):
        raise typer.BadParameter("it must be a positive number")
    return value


File = Annotated[
    str, typer.Argument(metavar="FILE", help="JSON, JSON Lines, a table, or - for standard input.")
]
Json = Annotated[bool, typer.Option("--json", help="Print one line of JSON for each item, and nothing else.")]
TimeLimit = Annotated[
    float | None, typer.Option(metavar="S", callback=positive, help="Seconds for each instance.")
]
Problems = Annotated[
    list[str] | None, typer.Option("--problem", metavar="P", help="Only this problem. Repeatable.")
]
Seed = Annotated[int, typer.Option(metavar="N", help="The same seed gives the same instances.")]
WorkerCount = Annotated[int | None, typer.Option(metavar="N", min=1, max=512, help="Default: all cores.")]

READING = {
    "format": (str, "NAME", "orlib-sch, orlib-wt or daste. JSON, tables and workbooks are detected."),
    "instance": (int, "K", "Only this instance, from 1, of a file that holds several."),
    "due_date_factor": (str, "H", "For orlib-sch: the due date as a share of the total processing time."),
    "job_count": (int, "N", "For orlib-wt: the number of jobs in each instance."),
    "encoding": (str, "NAME", "The file's encoding, such as cp1250, where it cannot be told."),
    "decimal": (str, "MARK", "A table's decimal mark (. or ,), where it cannot be told."),
    "sheet": (str, "NAME", "The sheet of a workbook."),
    "layout": (str, "WORDS", "Which numbers a plain text holds, such as 'n machines / p w d'."),
}
_NAMING: dict[str, tuple[Any, str, str]] = {
    "problem_class": (str, "TEXT", "The problem in three-field notation, such as '1|r_j|Lmax'."),
    "column": (list[str], "HEADER=FIELD", "What a table's column holds, or _ to ignore it. Repeatable."),
}
TOP_LEVEL_FIELDS = (
    *("problem", "due_date", "delivery_cost", "machines", "objective", "capacity", "max_batches"),
    *("processing_time", "setup_time", "earliness_weight", "tardiness_weight", "weight"),
    *("release_date", "deadline", "size", "fixed_sequence", "allow_splitting"),
)


@dataclass(frozen=True)
class Reader:
    options: "ReadOptions"

    def all(self, file: str) -> list["IntegerInstance"]:
        from crosscheck.formats.reading import read_instances

        return read_instances(file, self.options, say, explain=say)

    def one(self, file: str, purpose: str) -> "IntegerInstance":
        return only(self.all(file), file, purpose)


def only(instances: list["IntegerInstance"], file: str, purpose: str) -> "IntegerInstance":
    if len(instances) > 1:
        raise InputError(
            f"{file}: it holds {len(instances)} instances, and {purpose} takes one; add --instance K"
        )
    return instances[0]


def reads_instances(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options for reading instances, and pass them to it as its `reader` argument."""
    fields = {name: (str, "VALUE", f"The instance's top-level {name}.") for name in TOP_LEVEL_FIELDS}
    added = [
        inspect.Parameter(
            name,
            inspect.Parameter.KEYWORD_ONLY,
            default=None,
            annotation=Annotated[kind | None, typer.Option(_flag(name), metavar=metavar, help=text)],
        )
        for name, (kind, metavar, text) in (_NAMING | READING | fields).items()
    ]

    @functools.wraps(command)
    def wrapper(**arguments: Any) -> None:
        from crosscheck.formats.options import ReadOptions, column_statements

        given = {name: value for name in TOP_LEVEL_FIELDS if (value := arguments.pop(name)) is not None}
        if (problem_class := arguments.pop("problem_class")) is not None:
            given["problem"] = _class_of(problem_class, given.get("problem"))
        columns = column_statements(arguments.pop("column") or ())
        options = ReadOptions(
            fields=given, columns=columns, **{name: arguments.pop(name) for name in READING}
        )
        command(reader=Reader(options), **arguments)

    kept = [
        parameter
        for parameter in inspect.signature(command).parameters.values()
        if parameter.name != "reader"
    ]
    wrapper.__signature__ = inspect.Signature([*kept, *added])  # type: ignore[attr-defined]
    wrapper.__annotations__ = {parameter.name: parameter.annotation for parameter in (*kept, *added)}
    return wrapper


def _class_of(text: str, problem: str | None) -> str:
    from crosscheck.notation import parse_class

    problem_class = parse_class(text)
    if problem not in (None, problem_class.problem):
        raise InputError(
            f"--class {problem_class.name} is held by {problem_class.problem}; leave --problem out"
        )
    return problem_class.name


def _flag(name: str) -> str:
    return "--class" if name == "problem_class" else "--" + name.replace("_", "-")
