"""The arena of a check."""

from typing import Any

from crosscheck.checking.arena import Arena
from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.check import Check


def arena_of(check: Check) -> Arena[Any]:
    """Raises `InputError` if the check's ranges or its layout do not suit its problem."""
    if check.own is None:
        return BuiltInArena(check)
    from crosscheck.checking.own_arena import OwnArena  # it brings in Hypothesis

    return OwnArena(check)
