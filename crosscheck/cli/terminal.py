"""Results go to standard output. Notes, errors and progress go to standard error."""

import contextlib
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NoReturn

ANSWERED, DISCREPANCY, BAD_INPUT, NO_ANSWER = 0, 1, 2, 3
INTERRUPTED, CLOSED_PIPE = 130, 141


def show(text: str) -> None:
    try:
        print(text, flush=True)
    except BrokenPipeError:  # the status must not read as a discrepancy
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(CLOSED_PIPE)


def say(text: str) -> None:
    from crosscheck.formats.escaping import printable

    with contextlib.suppress(OSError):
        print(f"crosscheck: {printable(text)}", file=sys.stderr, flush=True)


def finish(statuses: Iterable[int]) -> NoReturn:
    """A discrepancy outranks a missing answer."""
    seen = set(statuses)
    sys.exit(DISCREPANCY if DISCREPANCY in seen else max(seen, default=ANSWERED))


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Columns of text go left and columns of numbers right."""
    from crosscheck.formats.escaping import printable

    def text(value: object) -> str:
        return (
            printable(value) if isinstance(value, str) else str(value) if type(value) is int else f"{value:f}"
        )

    cells, to_the_left = [list(header)], [True] * len(header)
    for row in rows:
        cells.append([text(value) for value in row])
        if len(cells) == 2:
            to_the_left = [isinstance(value, str) for value in row]
    widths = [max(map(len, column)) for column in zip(*cells)]
    line = "  ".join(f"{{:{'<' if left else '>'}{width}}}" for left, width in zip(to_the_left, widths))
    return "\n".join(line.format(*row).rstrip() for row in cells)


@contextlib.contextmanager
def progress() -> Iterator[Callable[[int, int, str], None]]:
    """Yields a function of (done, total, words). It draws a bar only on a terminal."""
    if not sys.stderr.isatty():
        yield lambda done, total, words: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    columns = BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), TextColumn("{task.description}")
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("starting", total=None)
        yield lambda done, total, words: bar.update(task, completed=done, total=total, description=words)
