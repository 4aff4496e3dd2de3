"""The cap on sparse dynamic programs.

A sparse program keeps far fewer states than its worst case allows, so refusing it on the worst case would
refuse most instances that it solves at once. It is given a cap instead, which also bounds its memory.
"""

from collections.abc import Iterator

from sched_problems.method import Unsupported

MAX_STATES = 2**24


def too_many_states(limit: int) -> Unsupported:
    return Unsupported(f"it needs more than {limit:,} states")


def growing_room() -> Iterator[int]:
    """Table sizes to try in turn. They grow geometrically, so failed tries add only a constant factor."""
    room = 2**12
    while room < MAX_STATES:
        yield room
        room *= 8
    yield MAX_STATES
    raise too_many_states(MAX_STATES)
