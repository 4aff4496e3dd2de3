"""Asking the user's program about one instance, and reading whatever comes back."""

import contextlib
import queue
import subprocess
import tempfile
import threading
import time
from decimal import Decimal
from typing import Any

from msgspec import structs

from crosscheck.errors import InputError
from crosscheck.formats.instances import instance_record
from crosscheck.formats.json_text import dumps, loads
from crosscheck.formats.schedules import parse_schedule
from crosscheck.outside.program import Program
from crosscheck.running.attempt import Attempt, checked
from crosscheck.running.child import Failed, TimedOut, child_for, last_words
from sched_problems import Answer, IntegerInstance

LONGEST_LINE = 16 << 20


def ask(program: Program, instance: IntegerInstance, time_limit: float) -> Attempt:
    """The program runs under a child of ours, so that ending the child ends all that the program started."""
    child = child_for("outside")
    question = dumps(instance_record(structs.replace(instance, name=None)))
    try:
        line, seconds = child.call(_exchange, program.arguments, program.folder, question, timeout=time_limit)
    except TimedOut:
        detail = f"no answer within {time_limit:g} s: it hangs, is slow, or does not flush its output"
        return Attempt(method=program.label, timed_out=True, detail=detail, seconds=time_limit)
    except Failed as failure:
        child.end()
        return Attempt(method=program.label, fault="crash", detail=str(failure).removeprefix("Failed: "))
    try:
        return _read(program, instance, line, seconds)
    except InputError as error:
        child.end()  # later lines would be out of step
        shown = line.strip()[:200]
        detail = (
            f"it printed {shown!r}, which is not an answer ({error}); print anything else to standard error"
        )
        return Attempt(method=program.label, fault="crash", detail=detail)


def _read(program: Program, instance: IntegerInstance, line: str, seconds: float) -> Attempt:
    try:
        record = loads(line, "line")
    except InputError:
        raise InputError("it is not JSON") from None
    if not isinstance(record, dict):
        raise InputError('expected an object such as {"objective": 12}')
    if record.get("status") == "infeasible":
        return checked(program.label, instance, Answer.infeasible(), seconds)
    if record.get("status") in ("unknown", "unsupported"):
        return Attempt(method=program.label, detail=f"it answered {record['status']}", seconds=seconds)
    value = record.get("objective")
    if isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise InputError("it has no number under objective")
    if value != int(value):
        detail = f"it reports {value}, but the data are integers and so is the optimum"
        return Attempt(method=program.label, fault="misreported value", detail=detail)
    schedule = None
    if record.get("schedule") is not None:
        rescaled, schedule = parse_schedule(instance, record, "answer")
        if rescaled.units != instance.units:
            raise InputError("the times of its schedule must be integers")
    exact = not (program.heuristic or program.ratio)
    return checked(
        program.label, instance, Answer("optimal" if exact else "feasible", schedule, int(value)), seconds
    )


class _Running:
    def __init__(self, arguments: tuple[str, ...], folder: str) -> None:
        self.errors = tempfile.TemporaryFile()  # noqa: SIM115
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(arguments, cwd=folder, stdin=pipe, stdout=pipe, stderr=self.errors)
        self.lines: queue.Queue[bytes] = queue.Queue(maxsize=4)
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        assert self.process.stdout
        while line := self.process.stdout.readline(LONGEST_LINE):
            if line.strip():
                self.lines.put(line)
        self.lines.put(b"")


_running: dict[tuple[Any, ...], _Running] = {}


def _exchange(arguments: tuple[str, ...], folder: str, question: str) -> tuple[str, float]:
    if (arguments, folder) not in _running:
        _running[arguments, folder] = _Running(arguments, folder)
    program = _running[arguments, folder]
    assert program.process.stdin
    if not program.lines.empty() and (extra := program.lines.queue[0]):
        raise Failed(
            f"it printed a second line for one instance: {extra.decode(errors='replace').strip()[:200]!r}"
        )
    began = time.perf_counter()
    with contextlib.suppress(OSError):
        program.process.stdin.write(question.encode() + b"\n")
        program.process.stdin.flush()
    line = program.lines.get()
    if not line:
        raise Failed(f"it gave no answer and {last_words(program.process.wait(), program.errors)}")
    return line.decode(errors="replace"), time.perf_counter() - began
