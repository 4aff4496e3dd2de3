"""The far side of `child.Child`."""

import contextlib
import gc
import os
import pickle
import queue
import shutil
import threading
from collections.abc import Iterator
from typing import IO, Any

from crosscheck.running.processes import SCRATCH, descendants_of, end_all

_replies: IO[bytes] | None = None
_replying = threading.Lock()  # a solver may report from threads of its own


def tell_parent(kind: str, content: Any) -> None:
    """Does nothing in a process that is no child."""
    if _replies is not None:
        message = pickle.dumps((kind, content), pickle.HIGHEST_PROTOCOL)
        with _replying:
            _replies.write(message)
            _replies.flush()


@contextlib.contextmanager
def off_the_clock() -> Iterator[None]:
    tell_parent("clock", False)
    try:
        yield
    finally:
        tell_parent("clock", True)


def serve() -> None:
    global _replies
    # Solvers print, so the pipes move off the standard streams.
    requests, _replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    calls: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, calls, os.environ[SCRATCH]), daemon=True).start()
    gc.set_threshold(20_000)  # the solvers' modules are large, and each full collection walks them
    while True:
        function, arguments = calls.get()
        tell_parent("clock", True)
        try:
            tell_parent("result", function(*arguments))
        except Exception as error:
            tell_parent("error", f"{type(error).__name__}: {error}"[:500])


def _listen(requests: IO[bytes], calls: queue.SimpleQueue[Any], scratch: str) -> None:
    """When the parent is gone, end this process and its descendants, even in the middle of a call."""
    try:
        while True:
            calls.put(pickle.load(requests))
    except Exception as error:
        os.write(2, f"{type(error).__name__}: {error}\n".encode())
    try:
        shutil.rmtree(scratch, ignore_errors=True)
        end_all(descendants_of(os.getpid()), group=os.getpid())
    finally:
        os._exit(1)
