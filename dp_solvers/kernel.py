"""Compiled inner loops.

A kernel is compiled on its first call and cached on disk. Numba notices edits only to the kernel's own
file, so a kernel calls only kernels of the same file.
"""

import os
import tempfile
from collections.abc import Callable, Iterable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event
from numpy.typing import NDArray

from dp_solvers import compiling

Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

INFINITY = 1 << 61
"""The cost of an unreachable state. `why_not_64_bit` keeps real costs under an eighth of it."""

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    try:
        return cast(Function, numba.njit(cache=True, nogil=True)(function))
    except RuntimeError:  # neither the install nor the user's cache folder is writable
        numba.config.CACHE_DIR = _private_folder()
        return cast(Function, numba.njit(cache=bool(numba.config.CACHE_DIR), nogil=True)(function))


def ints(values: Iterable[int]) -> Ints:
    return np.fromiter(values, dtype=np.int64)


def _private_folder() -> str:
    """A temporary folder that only this user can write, since cached kernels are loaded as code."""
    if not hasattr(os, "getuid"):
        return ""
    try:
        folder = os.path.join(tempfile.gettempdir(), f"crosscheck-kernels-{os.getuid()}")
        os.makedirs(folder, mode=0o700, exist_ok=True)
        status = os.lstat(folder)
    except OSError:
        return ""
    return folder if status.st_uid == os.getuid() and not status.st_mode & 0o077 else ""


class _Announcer(event.Listener):  # type: ignore[misc]
    """Numba holds its lock, often several times over, for as long as it loads or compiles."""

    depth = 0

    def on_start(self, begun: Any) -> None:
        if self.depth == 0:
            compiling.announce("loading")
        self.depth += 1
        if begun.kind == "numba:compile":
            compiling.announce("compiling")

    def on_end(self, _: Any) -> None:
        self.depth -= 1
        if self.depth == 0:
            compiling.announce("ready")


_announcer = _Announcer()
event.register("numba:compiler_lock", _announcer)
event.register("numba:compile", _announcer)
