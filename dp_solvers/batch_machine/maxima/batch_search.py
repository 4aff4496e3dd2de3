"""Can every job run within its window? By a depth-first search that adds one batch at a time.

State: the jobs waiting, when each machine is free, and how many batches are still allowed. A state is no
better than one with the same jobs, no later times and as many batches, so those that failed are remembered.

Step, once every waiting job is released: the batch of the most urgent one can be moved to the front of its
machine, since the batches that it passes then end by its own deadline. So that job leads the next batch.

Step, until then: take the batch that starts first. It can run on the machine that is free first, by
exchanging the rest of two machines' work, and no other machine starts before it. Nor need it wait so long
that some job could have run alone meanwhile, unless batches are rationed.

Bound: the jobs due by each date must pack into the machine time left before it. Every branch gets the quick
bound of `completion`, and one that is entered gets its search too.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from dp_solvers.batch_machine.maxima.bisection import Plan, Probe
from dp_solvers.batch_machine.maxima.failures import Failures
from dp_solvers.batch_machine.maxima.next_batches import END, FREE, MACHINE, machine_times, next_batches
from dp_solvers.batch_machine.maxima.packer import Packer, capacity_of, pieces_of
from dp_solvers.kernel import Flags, Ints
from sched_problems import Unsupported
from sched_problems.batch_machine import BatchMachine

MOST_DATES = 32
PACKED_DATES = 4
"""How many deadlines get the quick bound, and how many of the tightest get the search."""


class Shop:
    """What all the searches of an instance share. Jobs are numbered as in its packer."""

    def __init__(self, instance: BatchMachine) -> None:
        pieces, count = pieces_of(instance), instance.job_count
        self.capacity = capacity_of(instance)
        self.packer = Packer(pieces, self.capacity)
        self.machines = min(instance.machines, count)
        self.batches = min(instance.max_batches or count, count)
        self.counter = None
        """If batches are rationed, a packer in which each has length 1."""
        if self.batches < count:
            self.counter = Packer([pieces[j]._replace(time=1) for j in self.packer.order], self.capacity)
        self.shares_batches = sum(sorted(piece.size for piece in pieces)[:2]) <= self.capacity
        rows = 2**count * self.machines if count <= 18 else min(20_000, 10**8 // count**2)
        self.room = np.empty((rows, count), np.bool_), np.empty((rows, FREE + self.machines), np.int64)


class Windows(NamedTuple):
    releases: Ints
    deadlines: Ints

    def mirrored(self) -> "Windows":
        """With time running backwards."""
        end = self.deadlines.max()
        return Windows(end - self.deadlines, end - self.releases)


class _Step(NamedTuple):
    """A state, and the row of `next_batches` that led to it."""

    waiting: Flags
    place: list[int]
    batches_left: int


class Search:
    """`failures` may come from an earlier search, whose windows were no narrower."""

    def __init__(self, shop: Shop, windows: Windows, failures: Failures) -> None:
        self.shop, self.failures = shop, failures
        self.releases, deadlines = windows
        self.jobs = np.column_stack((shop.packer.jobs, *windows))
        self.by_release, self.urgency = (np.argsort(dates, kind="stable") for dates in windows)
        self.dates = _thinned(deadlines)
        self.due = deadlines <= self.dates[:, None]

    def may_succeed(self) -> bool:
        """The bound, for the jobs released from each date on."""
        sets = -self.releases <= _thinned(-self.releases)[:, None]
        times, spare = self._bounds(sets, np.zeros((len(sets), FREE + self.shop.machines), np.int64))
        tightest = spare.min(axis=1).argsort()[:PACKED_DATES]
        return spare.min() >= 0 and not any(self._cannot_pack(sets[s], times[s], spare[s]) for s in tightest)

    def run(self) -> Probe:
        path = [
            _Step(np.ones(len(self.jobs), np.bool_), [0] * (FREE + self.shop.machines), self.shop.batches)
        ]
        branches = [self._branches(path[0])]
        while path:
            yield
            for step in branches[-1]:
                if step is None:
                    yield
                    continue
                path.append(step)
                if not step.waiting.any():
                    return self._plan(path)
                branches.append(self._branches(step))
                break
            else:
                self.failures.add(path[-1].waiting, self._figures(path[-1]))
                del path[-1], branches[-1]
        if not self.failures.are_proved:
            raise Unsupported("there are too many ways to fill a batch")
        return None

    def _branches(self, step: _Step) -> Iterator[_Step | None]:
        """The states worth entering, those with most time to spare first, and a None for each pause."""
        shop, counter, (waiting, place, batches_left) = self.shop, self.shop.counter, step
        if counter and counter.refutes(waiting[counter.order], batches_left):
            return
        free = np.array(place[FREE:], np.int64)
        count, is_all = next_batches(
            self.jobs, self.urgency, shop.capacity, waiting, free, not counter, *shop.room
        )
        self.failures.are_proved &= is_all
        sets, places = shop.room[0][:count].copy(), shop.room[1][:count].copy()
        times, spare = self._bounds(sets, places)
        promising = [(-sum(left), row) for row, left in enumerate(spare.tolist()) if min(left) >= 0]
        for _, row in sorted(promising):
            branch = _Step(sets[row], places[row].tolist(), batches_left - 1)
            if not self.failures.covers(branch.waiting, self._figures(branch)):
                yield None if self._cannot_pack(branch.waiting, times[row], spare[row]) else branch

    def _bounds(self, sets: Flags, places: Ints) -> tuple[Ints, Ints]:
        """For each state and date, the machine time that is left, and how much of it may be spare."""
        times = machine_times(self.jobs, self.by_release, self.dates, sets, places)
        return times, self.shop.packer.spare_times(sets, self.due, times)

    def _cannot_pack(self, waiting: Flags, times: Ints, spare: Ints) -> bool:
        if not self.shop.shares_batches:
            return False
        tightest = spare.argsort()[:PACKED_DATES]
        return self.shop.packer.refutes_any(waiting, self.due, times, tightest)

    def _figures(self, step: _Step) -> list[int]:
        return [*step.place[FREE:], -step.batches_left] if self.shop.counter else step.place[FREE:]

    def _plan(self, path: list[_Step]) -> Plan:
        """Machines are kept in the order in which they are free."""
        plan: Plan = [[] for _ in range(self.shop.machines)]
        for before, (waiting, place, _) in pairwise(path):
            batches = plan.pop(place[MACHINE])
            batches.append(np.flatnonzero(before.waiting ^ waiting).tolist())
            plan.insert(place[FREE:].index(place[END]), batches)
        return plan


def _thinned(values: Ints) -> Ints:
    """The distinct values in order, or an even sample of them that has the last."""
    distinct = np.unique(values)
    return distinct[:: -(1 + len(distinct) // MOST_DATES)][::-1].copy()
