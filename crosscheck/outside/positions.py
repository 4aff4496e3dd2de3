"""Which jobs the names in an order, on machines or in batches stand for."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from sched_problems import InfeasibleSchedule


def with_positions(nested: list[Any], ids: Sequence[str]) -> list[Any]:
    """The same lists with each job as its position from 0.

    A job is named by its id, by an object with that id, or by its position from 0 or from 1. Jobs may share
    an id, as those of one family do. Raises `InfeasibleSchedule` unless every job is there exactly once.
    """
    names = [leaf.get("id", leaf) if isinstance(leaf, dict) else leaf for leaf in _leaves(nested)]
    if all(type(name) is int for name in names):
        first = int(0 not in names and (len(ids) in names or len(names) == len(ids)))
        expected: Sequence[Any] = range(first, first + len(ids))
    else:
        names, expected = [str(name) if type(name) is int else name for name in names], ids
    free: dict[Any, list[int]] = {}
    for position in reversed(range(len(ids))):
        free.setdefault(expected[position], []).append(position)
    positions = []
    for name in names:
        if type(name) not in (int, str) or name not in free:
            raise InfeasibleSchedule(f"{repr(name)[:60]} is no job's id or position")
        if not free[name]:
            times = Counter(expected)[name]
            raise InfeasibleSchedule(
                f"job {name!r} is listed more than {'once' if times == 1 else f'{times} times'}"
            )
        positions.append(free[name].pop())
    if missing := [name for name, left in free.items() if left]:
        raise InfeasibleSchedule(f"job {missing[-1]!r} is not listed")
    return _refilled(nested, iter(positions))


def depth_of(nested: Any) -> int:
    """1 for a list of jobs, 2 for a list of lists, and so on up to 4."""
    depth, level = 0, [nested]
    while depth < 4 and any(isinstance(part, list) for part in level):
        depth, level = depth + 1, [inner for part in level if isinstance(part, list) for inner in part]
    return depth


def _leaves(nested: list[Any]) -> Iterator[Any]:
    for part in nested:
        yield from _leaves(part) if isinstance(part, list) else (part,)


def _refilled(nested: list[Any], positions: Iterator[int]) -> list[Any]:
    return [_refilled(part, positions) if isinstance(part, list) else next(positions) for part in nested]
