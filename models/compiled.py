"""The compiled loops of the `subsets` references. A set of jobs is a bit mask.

Each is compiled, or read from the cache, when its file is imported, which no time limit counts. Numba
notices edits only to a loop's own file, so none calls into another file.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

from sched_problems import Unsupported

Table = NDArray[np.int64]
Function = TypeVar("Function", bound=Callable[..., Any])

NEVER = 1 << 61
"""More than any time or cost, as `why_not_64_bit` sees to."""

OUT_OF_ROOM = -1
MOST_BYTES = 2 * 10**9


def compiled(signature: str) -> Callable[[Function], Function]:
    def decorate(function: Function) -> Function:
        try:
            return cast(Function, numba.njit(signature, cache=True, nogil=True)(function))
        except RuntimeError:  # no cache folder is writable
            return cast(Function, numba.njit(signature, nogil=True)(function))

    return decorate


def with_room(fill: Callable[[Table], int], rows: int, columns: int) -> tuple[Table, int]:
    """A table that was long enough for `fill`, and what that returned. It says when it is `OUT_OF_ROOM`."""
    most = MOST_BYTES // (8 * columns)
    while True:
        table = np.empty((min(rows, most), columns), np.int64)
        if (result := fill(table)) != OUT_OF_ROOM:
            return table, result
        if rows >= most:
            raise Unsupported(f"its table outgrew {MOST_BYTES / 1e9:g} GB")
        rows *= 8
