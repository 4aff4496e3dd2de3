"""Putting instances to the user's code, in a process that can be ended."""

import json
import pickle
import threading
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from crosscheck.errors import InputError
from crosscheck.formats.text_layout import layout_text, parse_layout
from crosscheck.outside.code import Code
from crosscheck.outside.host import commands, functions
from crosscheck.outside.host.turns import SLICE_SECONDS
from crosscheck.outside.plain_data import as_json
from crosscheck.outside.program import Program
from crosscheck.outside.reply import Reply
from crosscheck.running.child import Child, Failed, TimedOut, child_for

T = TypeVar("T")

_hosted = threading.local()


def host_for(role: str, code: Code) -> Child:
    """This thread's process for a role. It starts afresh for other code, whose modules may share names."""
    child, digests = child_for(role), _hosted.__dict__.setdefault("digests", {})
    if digests.setdefault(role, (code.folder, code.digest)) != (code.folder, code.digest):
        digests[role] = code.folder, code.digest
        child.end()
    return child


def ask(program: Program, questions: Sequence[Any], time_limit: float, careful: bool = False) -> list[Reply]:
    """The replies in order, up to the first time-out, which ends the process and all that it started.

    With `careful`, a formulation is solved a second way too, lest our solver's fault be blamed on it.
    """
    replies: list[Reply] = []
    while len(replies) < len(questions) and not (replies and replies[-1].timed_out):
        try:
            _ask_some(program, questions[len(replies) :], time_limit, careful, replies.append)
        except TimedOut:
            cause = "it hangs or is slow" if program.is_function else "it hangs, is slow, or does not flush"
            error = f"no answer within {time_limit:g} s: {cause}"
            replies.append(Reply(error=error, timed_out=True, seconds=time_limit, effort=time_limit))
        except Failed as failure:
            replies.append(Reply(error=str(failure)))
    return replies[: len(questions)]


def restart(program: Program) -> None:
    """After a line that was no answer, later lines would be out of step."""
    _host(program).end()


def lines_reached(program: Program) -> dict[str, list[int]]:
    """The lines of the user's files that this thread's process has run."""
    try:
        return _host(program).call(functions.lines_reached, timeout=60) if program.is_function else {}
    except (Failed, TimedOut):
        return {}


def _host(program: Program) -> Child:
    return host_for("subject" if program.reference is None else "references", program.code)


def _ask_some(
    program: Program,
    questions: Sequence[Any],
    time_limit: float,
    careful: bool,
    hear: Callable[[Reply], None],
) -> None:
    def call(answer_each: Callable[..., InputError | None], *arguments: Any) -> None:
        timeout = time_limit + min(time_limit, SLICE_SECONDS)
        if refusal := _host(program).call(
            answer_each, program.code, *arguments, timeout=timeout, progress=hear
        ):
            raise refusal

    if program.is_function:
        call(
            functions.answer_each,
            [pickle.dumps(question) for question in questions],
            functions.Handling(program.reference, time_limit, careful),
        )
    elif not program.starts_for_each_instance:
        call(commands.answer_each_line, [_json(question) for question in questions])
    else:
        layout = None if program.layout is None else parse_layout(program.layout)
        texts = [
            layout_text(layout, question) if layout else _json(question) + "\n" for question in questions
        ]
        call(commands.answer_each_text, texts)


def _json(question: Any) -> str:
    return json.dumps(as_json(question))
