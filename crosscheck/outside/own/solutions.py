"""The usual kinds of solution: how to list them all, and how to read one from an algorithm's answer."""

from collections.abc import Callable, Iterator, Mapping
from itertools import combinations, permutations, product
from typing import Any

from crosscheck.errors import InputError
from crosscheck.outside.positions import depth_of, with_positions
from sched_problems import InfeasibleSchedule

Data = Mapping[str, Any]


def orders(instance: Data) -> Iterator[list[int]]:
    """Every order of the jobs. It is the default for a problem's `solutions`.

    Parameters
    ----------
    instance
        A dict with `jobs`.

    Returns
    -------
    Lists of the jobs' positions, from 0.

    Raises
    ------
    KeyError
        If the instance has no `jobs`.

    Example
    -------
    >>> list(crosscheck.orders({"jobs": [{}, {}]}))
    [[0, 1], [1, 0]]
    """
    return map(list, permutations(range(len(instance["jobs"]))))


def assignments(instance: Data) -> Iterator[list[int]]:
    """Every way to give each job a machine, for a problem's `solutions`.

    Parameters
    ----------
    instance
        A dict with `jobs`, and their number of `machines`.

    Returns
    -------
    Lists that hold each job's machine, from 0.

    Raises
    ------
    InputError
        If `machines` is not a positive whole number.

    Example
    -------
    >>> list(crosscheck.assignments({"machines": 2, "jobs": [{}, {}]}))
    [[0, 0], [0, 1], [1, 0], [1, 1]]
    """
    return map(list, product(range(_machine_count(instance)), repeat=len(instance["jobs"])))


def batchings(instance: Data) -> Iterator[list[list[int]]]:
    """Every sequence of batches, for a problem's `solutions`. Its `cost` rules out those that do not fit.

    Parameters
    ----------
    instance
        A dict with `jobs`.

    Returns
    -------
    Lists of batches in order, each a list of its jobs' positions, from 0.

    Raises
    ------
    KeyError
        If the instance has no `jobs`.

    Example
    -------
    >>> list(crosscheck.batchings({"jobs": [{}, {}]}))
    [[[0], [1]], [[1], [0]], [[0, 1]]]
    """

    def of(jobs: tuple[int, ...]) -> Iterator[tuple[tuple[int, ...], ...]]:
        if not jobs:
            yield ()
        for size in range(1, len(jobs) + 1):
            for first in combinations(jobs, size):
                for rest in of(tuple(job for job in jobs if job not in first)):
                    yield first, *rest

    return (list(map(list, batches)) for batches in of(tuple(range(len(instance["jobs"])))))


def _machine_count(instance: Data) -> int:
    count = instance.get("machines")
    if type(count) is not int or count < 1:
        raise InputError('assignments needs the number of machines, as in fields={"machines": range(2, 4)}')
    return count


def _positions(instance: Data, content: list[Any]) -> list[Any]:
    """A copy of a job stands for the first equal job that is still free."""
    jobs = instance["jobs"]
    free = dict(enumerate(jobs))

    def named(part: Any) -> Any:
        if isinstance(part, list):
            return [named(inner) for inner in part]
        found = (
            next((at for at, job in free.items() if job == part), None) if isinstance(part, dict) else None
        )
        return part if found is None else (free.pop(found), found)[1]

    ids = [str(job.get("id", at) if isinstance(job, dict) else at) for at, job in enumerate(jobs, 1)]
    return with_positions(named(content), ids)


def _order_in(instance: Data, content: Any) -> list[int]:
    if depth_of(content) != 1:
        raise InputError("an order is a list of jobs")
    return _positions(instance, content)


def _groups_in(instance: Data, content: Any, what: str) -> list[list[int]]:
    content = list(content.values()) if isinstance(content, dict) else content
    if depth_of(content) != 2 or not all(isinstance(part, list) for part in content):
        raise InputError(f"{what} are lists of jobs")
    return _positions(instance, content)


def _assignment_in(instance: Data, content: Any) -> list[int]:
    count, jobs = _machine_count(instance), len(instance["jobs"])
    if depth_of(content) != 1:
        lists = _groups_in(instance, content, "machines")
        machine_of = {job: machine for machine, held in enumerate(lists) for job in held}
        content = [machine_of[job] for job in range(jobs)]
    if len(content) != jobs:
        raise InfeasibleSchedule(f"it gives machines to {len(content)} jobs, of {jobs}")
    if wrong := [machine for machine in content if type(machine) is not int or not 0 <= machine < count]:
        raise InfeasibleSchedule(f"there is no machine {wrong[0]!r:.40}; they are 0 to {count - 1}")
    return list(content)


def _batching_in(instance: Data, content: Any) -> list[list[int]]:
    return [sorted(batch) for batch in _groups_in(instance, content, "batches") if batch]


READERS: dict[Any, Callable[[Data, Any], Any]] = {
    orders: _order_in,
    assignments: _assignment_in,
    batchings: _batching_in,
}
"""Each raises `InputError` for the wrong shape, and `InfeasibleSchedule` for what is no solution."""
