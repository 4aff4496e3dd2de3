"""Talking to the user's program: line by line, or started once for each instance."""

import contextlib
import os
import queue
import subprocess
import tempfile
import threading
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import IO

from crosscheck.errors import InputError
from crosscheck.outside.code import Code
from crosscheck.outside.host.placing import Site
from crosscheck.outside.host.turns import take_turns
from crosscheck.outside.reply import Reply
from crosscheck.running.child import last_words
from crosscheck.running.processes import SCRATCH

FILE_MARK = "{file}"
LONGEST_OUTPUT = 16 << 20
TRACE_LINES = 15


class _Conversation:
    def __init__(self, arguments: Sequence[str]) -> None:
        self.errors = tempfile.TemporaryFile()  # noqa: SIM115
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(arguments, stdin=pipe, stdout=pipe, stderr=self.errors)
        self.lines: queue.Queue[bytes] = queue.Queue(maxsize=4)
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        assert self.process.stdout
        while line := self.process.stdout.readline(LONGEST_OUTPUT):
            if line.strip():
                self.lines.put(line)
        self.lines.put(b"")

    def reply_to(self, question: str) -> Reply:
        assert self.process.stdin
        if not self.lines.empty() and (extra := self.lines.queue[0]):
            shown = extra.decode(errors="replace").strip()[:200]
            return Reply(error=f"it printed a second line for one instance: {shown!r}")
        with contextlib.suppress(OSError):
            self.process.stdin.write(question.encode() + b"\n")
            self.process.stdin.flush()
        if line := self.lines.get():
            return Reply(text=line.decode(errors="replace"))
        return _death("it gave no answer and", self.process.wait(), self.errors)


_arguments: list[str] = []
_conversation: _Conversation | None = None


def answer_each_line(code: Code, questions: Sequence[str]) -> InputError | None:
    def answer(question: str) -> Reply:
        global _conversation
        _conversation = _conversation or _Conversation(_arguments)
        reply = _conversation.reply_to(question)
        if reply.error:
            _conversation.process.kill()
            _conversation = None
        return reply

    return _serve(code, questions, answer)


def answer_each_text(code: Code, questions: Sequence[str]) -> InputError | None:
    """The text is on standard input, and also in the file whose path replaces `{file}`."""
    file = Path(os.environ[SCRATCH]) / "instance.txt"

    def answer(question: str) -> Reply:
        file.write_text(question)
        arguments = [word.replace(FILE_MARK, str(file)) for word in _arguments]
        with (
            file.open() as text,
            tempfile.TemporaryFile() as errors,
            subprocess.Popen(arguments, stdin=text, stdout=subprocess.PIPE, stderr=errors) as process,
        ):
            assert process.stdout
            output = process.stdout.read(LONGEST_OUTPUT)
            if len(output) == LONGEST_OUTPUT:
                process.kill()
                return Reply(error=f"it printed more than {LONGEST_OUTPUT >> 20} MB")
            status = process.wait()
            return _death("it", status, errors) if status else Reply(text=output.decode(errors="replace"))

    return _serve(code, questions, answer)


def _serve(code: Code, questions: Sequence[str], answer: Callable[[str], Reply]) -> InputError | None:
    try:
        if not _arguments:
            site = Site(code)
            _arguments.extend(site.here(word) if word in code.files else word for word in code.arguments)
        take_turns(questions, answer)
    except InputError as error:
        return error
    except OSError as error:
        return InputError(f"--command: {code.arguments[0]} cannot be started ({error.strerror})")
    return None


def _death(lead: str, status: int, errors: IO[bytes]) -> Reply:
    errors.seek(max(0, errors.seek(0, os.SEEK_END) - 4000))
    trace = "\n".join(errors.read().decode(errors="replace").strip().splitlines()[-TRACE_LINES:])
    return Reply(error=f"{lead} {last_words(status, errors)}", trace=trace if "\n" in trace else "")
