"""A Python process that runs calls for its parent, and can be ended at any moment.

Unlike a `multiprocessing` pool it does not import the user's main script, it takes its own descendants
with it when it is ended, and it ends by itself if the parent is killed.
"""

import contextlib
import math
import os
import pickle
import queue
import shutil
import subprocess
import sys
import tempfile
import threading
import time
import weakref
from collections.abc import Callable
from typing import IO, Any, TypeVar

from crosscheck.registry import INSTALL_ROOT
from crosscheck.running.processes import SCRATCH, apart, end_tree, how_it_ended

T = TypeVar("T")

# Our packages come first, and the parent's other folders last, so that no `models.py` can shadow ours.
BOOTSTRAP = (
    "import sys; sys.path.insert(0, sys.argv[1]); sys.path += sys.argv[2:]; "
    "from crosscheck.running.serve import serve; serve()"
)
ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
LONGEST_WAIT = 0.5
"""On Windows, Ctrl-C does not interrupt a wait."""


class Failed(Exception):
    """The call raised an exception, or the process died."""


class TimedOut(Exception):
    pass


class Child:
    """Started on the first call, and again after any call that ended it. One call at a time."""

    def __init__(self) -> None:
        self._end: Callable[[], object] | None = None
        self._closed = False

    def call(
        self,
        function: Callable[..., T],
        *arguments: Any,
        timeout: float | None = None,
        note: Callable[[str], None] | None = None,
        progress: Callable[[Any], None] | None = None,
    ) -> T:
        """The clock runs while the call does, less any time that it spends in `serve.off_the_clock`.

        `note` and `progress` hear what the call sends under those names with `serve.tell_parent`.
        """
        if self._end is None or self._process.poll() is not None:
            self._start()
        listeners = {"note": note, "progress": progress}
        try:
            with contextlib.suppress(OSError):  # a dead process shows below, with its last words
                self._requests.write(pickle.dumps((function, arguments), pickle.HIGHEST_PROTOCOL))
                self._requests.flush()
            kind, content = self._await(math.inf if timeout is None else timeout, listeners)
        except BaseException:
            self.end()
            raise
        if kind == "error":
            raise Failed(content)
        result: T = content
        return result

    def end(self) -> None:
        end, self._end = self._end, None
        if end is not None:
            end()

    def close(self) -> None:
        """End the process for good. Any thread may do so, and a call under way then fails."""
        self._closed = True
        self.end()

    def _start(self) -> None:
        self.end()
        if self._closed:
            raise Failed("the process was closed")
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        scratch = tempfile.mkdtemp(prefix="crosscheck-", dir=os.environ.get(SCRATCH))
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", BOOTSTRAP, str(INSTALL_ROOT), *filter(None, map(str, sys.path))],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            env=ONE_THREAD | os.environ | {SCRATCH: scratch},
            **apart(),
        )
        assert self._process.stdin and self._process.stdout
        self._requests = self._process.stdin
        self._replies: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        threading.Thread(target=relay, args=(self._process.stdout, self._replies), daemon=True).start()
        self._end = weakref.finalize(self, _kill, self._process, self._errors, scratch, os.getpid())

    def _await(self, left: float, listeners: dict[str, Callable[[Any], None] | None]) -> tuple[str, Any]:
        running = False
        while True:
            began = time.monotonic()
            try:
                wait = min(max(left, 0), LONGEST_WAIT) if running else LONGEST_WAIT
                kind, content = self._replies.get(timeout=wait)
            except queue.Empty:
                kind, content = "silence", None
            if kind in ("result", "error"):
                return kind, content
            if kind == "closed":
                raise Failed(f"its process {last_words(self._process.wait(), self._errors)}")
            if listener := listeners.get(kind):
                listener(content)
            if running:
                left -= time.monotonic() - began
            if running and left <= 0 and kind == "silence":
                raise TimedOut
            if kind == "clock":
                running = content


def relay(stream: IO[bytes], messages: queue.SimpleQueue[Any]) -> None:
    with stream, contextlib.suppress(Exception):
        while True:
            messages.put(pickle.load(stream))
    messages.put(("closed", None))


def last_words(status: int, errors: IO[bytes]) -> str:
    """How a process ended, with the last line of its standard error."""
    lines = []
    with contextlib.suppress(ValueError):  # closed by another thread
        errors.seek(max(0, errors.seek(0, os.SEEK_END) - 2000))
        lines = errors.read().decode(errors="replace").strip().splitlines()
    return how_it_ended(status) + (f": {lines[-1].strip()[:300]}" if lines else "")


def _kill(process: subprocess.Popen[bytes], errors: IO[bytes], scratch: str, owner: int) -> None:
    if os.getpid() != owner:  # a fork of the parent is exiting
        return
    end_tree(process)
    shutil.rmtree(scratch, ignore_errors=True)
    errors.close()
    with contextlib.suppress(OSError):
        assert process.stdin
        process.stdin.close()


_of_thread = threading.local()


def child_for(purpose: str) -> Child:
    """This thread's process for one purpose, kept between calls because solvers are slow to import."""
    children: dict[tuple[int, str], Child] = _of_thread.__dict__.setdefault("children", {})
    return children.setdefault((os.getpid(), purpose), Child())
