"""What a caller may ask of one solve."""

from collections.abc import Callable

from msgspec import Struct

from crosscheck.running.supervised import Note

DEFAULT_MEMORY_LIMIT = 4e9

Watch = Callable[[int, int | None], None]
"""Told the lower bound, and the cost of the best schedule if there is one, whenever either may have moved."""


class SolveSettings(Struct, frozen=True, kw_only=True):
    time_limit: float | None
    threads: int
    memory_limit: float
    mip_solver: str
    note: Note | None
    watch: Watch | None
