"""The options that say which algorithm is under test, and on what. `run` and `replay` share them."""

from typing import Annotated, Any

import typer

from crosscheck.cli.options import positive
from crosscheck.cli.terminal import ANSWERED, DISCREPANCY, NO_ANSWER


def _text(metavar: str, text: str, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=text)


Classes = Annotated[list[str] | None, _text("TEXT", "The problem class, such as '1|r_j|Lmax'.", "--class")]
ProblemsOrOwn = Annotated[
    list[str] | None, _text("P", "Only this problem (repeatable), or your own as FILE.py:NAME.", "--problem")
]
Algorithms = Annotated[
    list[str] | None, _text("NAME", "Only this built-in algorithm. Repeatable.", "--algorithm")
]
Command = Annotated[
    str | None, _text("CMD", "Check this program. It reads JSON lines, or the text of --layout.")
]
Function = Annotated[str | None, _text("FILE.py:NAME", "Check this Python function.")]
LayoutText = Annotated[
    str | None, _text("TEXT", "The plain text that the program reads, such as 'n / p w d'.")
]
AnswerPattern = Annotated[
    str | None,
    _text("REGEX", "Its group finds the answer in what the program prints. Default: the last number."),
]
DomainName = Annotated[str | None, _text("NAME", "Check yours on this built-in algorithm's domain.")]
Heuristic = Annotated[bool, typer.Option("--heuristic", help="Yours need not be optimal.")]
Ratio = Annotated[str | None, _text("R", "Yours is within this factor of the optimum, such as 1.5 or 4/3.")]
Patience = Annotated[
    float | None,
    typer.Option(metavar="S", callback=positive, help="For one answer. Default: 10 for yours, 60 for ours."),
]


def as_classes(texts: list[str] | None) -> list[str]:
    """In their one spelling. Raises `InputError` for a text that is no class."""
    from crosscheck.notation import parse_class

    return [parse_class(text).name for text in texts or ()]


def status_of(verdict: str) -> int:
    return {"agreed": ANSWERED, "inconclusive": NO_ANSWER}.get(verdict, DISCREPANCY)
