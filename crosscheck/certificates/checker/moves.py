"""The terms in which a problem is stated: a schedule is a chain of moves, each from a time to a time."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from crosscheck.certificates.checker.budget import Budget
from sched_problems import IntegerInstance
from sched_problems.fields import map_numbers
from sched_problems.quantities import Quantity

Integers = NDArray[Any]
"""Of 64 bits where a bound rules out overflow, and otherwise of Python's own, unbounded integers."""


class Move(NamedTuple):
    """One thing that a machine can do next, from many times at once. The arrays broadcast together.

    A set of jobs is an int, with a bit for each job's position.
    """

    jobs: int
    start: Integers
    """When the machine is free."""
    end: Integers
    cost: Integers | int
    allowed: Integers | bool = True
    before: Integers | int = 0
    """The context that it starts from, such as an open group."""
    after: Integers | int = 0
    needs: int = 0
    """The jobs that must be done already."""
    excludes: int = 0
    """The jobs that must not be, besides its own."""


class ProblemStatement(NamedTuple):
    """Some optimal schedule is a chain of these moves from time 0 and context 0, on each machine in turn."""

    times: Integers
    """In rising order, from 0. Every move of that chain starts and ends at one of them."""
    moves: Iterator[Move]
    contexts: int = 1
    machines: int = 1
    sooner_is_better: bool = False
    """Whether a machine that is free sooner can do all the same moves, at no more cost."""


def integers(largest: int) -> type:
    """The type of an array whose entries stay within plus or minus `largest`."""
    return np.int64 if largest < 2**62 else object


def sums(anchors: Iterable[int], choices: Iterable[Iterable[int]], budget: Budget) -> set[int]:
    """Every time that is an anchor plus at most one length out of each choice, and is not negative."""
    times = set(anchors)
    for lengths in choices:
        known = list(times)
        for length in lengths:
            budget.spend(3 * len(known), 200 * len(known))
            grown = len(times)
            times.update(time + length for time in known if time + length >= 0)
            budget.spend(0, 200 * (len(times) - grown - len(known)))
    return times


def time_array(instance: IntegerInstance, times: Iterable[int]) -> Integers:
    """The times in order, in a type that also holds every end and cost that a move computes from them."""
    totals: Counter[Quantity] = Counter()

    def add(quantity: Quantity, _: str, number: int) -> int:
        totals[quantity] += abs(number)
        return number

    map_numbers(instance, add)
    # A time is a date plus at most n jobs and setups; an end adds n more, and a lateness another date.
    span = 4 * instance.job_count * (totals[Quantity.TIME] + 1)
    largest = span * (totals[Quantity.WEIGHT] + instance.job_count) + totals[Quantity.COST]
    return np.array(sorted(times), integers(largest))
