"""Running a program or a mutant with as little overhead as possible, which makes thousands affordable."""

import marshal
import resource
import signal
import subprocess
import time
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any

from msgspec import structs

from benchmarks.textbook.catalogue import Textbook
from crosscheck.formats.text_layout import layout_text, parse_layout
from crosscheck.outside.host import formulations
from crosscheck.outside.host.functions import plain
from crosscheck.outside.host.turns import NOTABLE_WORK
from crosscheck.outside.reply import Reply

Subject = Callable[[dict[str, Any]], Reply]

ALARM = """
#include <sys/time.h>
__attribute__((constructor)) static void start_alarm(void) {
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value = {%d, %d}}, 0);
}
"""


class _OutOfTime(BaseException):
    pass


def subject_of(program: Textbook, source: str, seconds: float, folder: Path) -> Subject | None:
    """None if the source does not compile. An answer may take so many seconds of processor time."""
    if program.layout is None:
        return _timed(lambda question: _called(source, question, seconds))
    binary, layout = folder / f"{hash(source):x}", parse_layout(program.layout)
    text = source + ALARM % divmod(int(seconds * 1e6), 10**6)
    command = ["cc", "-O1", "-w", "-x", "c", "-", "-o", str(binary)]
    if subprocess.run(command, input=text, text=True, capture_output=True).returncode:
        return None
    return _timed(lambda question: _started(binary, layout_text(layout, question)))


def processor_time() -> float:
    """Of this process and of the programs that it has run."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def _timed(subject: Subject) -> Subject:
    def answer(question: dict[str, Any]) -> Reply:
        start = processor_time()
        reply = subject(question)
        seconds = processor_time() - start
        return structs.replace(reply, seconds=seconds, effort=seconds * (seconds > NOTABLE_WORK))

    return answer


@lru_cache(maxsize=2)
def _function(source: str) -> Callable[[Any], Any]:
    names: dict[str, Any] = {}
    exec(source, names)
    return names["solve"]


def _called(source: str, question: dict[str, Any], seconds: float) -> Reply:
    def interrupt(*_: Any) -> None:
        raise _OutOfTime

    try:
        function, copy = _function(source), marshal.loads(marshal.dumps(question))
        signal.signal(signal.SIGVTALRM, interrupt)
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
        try:
            returned = function(copy)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        if (model := formulations.model_in(returned)) is None:
            return Reply(value=plain(returned, {}))
        return formulations.solved(model, 2.0, careful=False)
    except _OutOfTime:
        return Reply(error="no answer", timed_out=True)
    except Exception as error:
        return Reply(error=f"it raised {error!r}")


def _started(binary: Path, text: str) -> Reply:
    done = subprocess.run([binary], input=text, capture_output=True, text=True, errors="replace")
    if done.returncode:
        return Reply(
            error=f"it exited with {done.returncode}", timed_out=done.returncode == -signal.SIGVTALRM
        )
    return Reply(text=done.stdout)
