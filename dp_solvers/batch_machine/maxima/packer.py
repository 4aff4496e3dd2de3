"""The tables of `completion`, kept from one question to the next."""

from bisect import bisect_left
from collections.abc import Generator, Sequence
from typing import NamedTuple

import numpy as np

from dp_solvers.batch_machine.maxima import completion
from dp_solvers.batch_machine.maxima.completion import BUDGET, JOB, LEADS, NEXT, PACKED, REFUTED, SIZE, TIME
from dp_solvers.kernel import Flags, Ints, ints
from sched_problems.batch_machine import BatchMachine

MOST_RIVALS = 24
MOST_TABLE_WORDS = 2**23
BRIEF_STEPS = 20_000
WORK_PER_PAUSE = 1_000_000
"""Steps times jobs."""


class Piece(NamedTuple):
    """A job, as far as packing goes."""

    time: int
    size: int
    family: int = 0


def pieces_of(instance: BatchMachine) -> list[Piece]:
    numbers: dict[str | None, int] = {}
    return [
        Piece(job.processing_time, job.size, numbers.setdefault(job.family, len(numbers)))
        for job in instance.jobs
    ]


def capacity_of(instance: BatchMachine) -> int:
    return instance.capacity or 1 + sum(job.size for job in instance.jobs)


def loads(size: int, capacity: int) -> list[int]:
    """The size itself, then under dual feasible functions: whatever fits in a batch still fits in each.

    The first kind drops the small jobs and gives their room to the large ones. The second, of Fekete and
    Schepers, rounds down to a whole number of equal parts.
    """
    smalls = (capacity * tenths // 10 for tenths in (0, 2, 3, 4, 5))
    by_threshold = [capacity if size > capacity - small else size * (size >= small) for small in smalls]
    shares = ((parts, *divmod(parts * size, capacity)) for parts in range(2, 9))
    return by_threshold + [whole * (parts if rest else parts - 1) for parts, whole, rest in shares]


class Packer:
    """Packs sets of the given pieces, none larger than the capacity. Flags follow `order`."""

    def __init__(self, pieces: Sequence[Piece], capacity: int) -> None:
        count = len(pieces)
        self.order = sorted(range(count), key=lambda j: (pieces[j].family, -pieces[j].time, -pieces[j].size))
        self.jobs = np.array([pieces[j] for j in self.order], np.int64)
        sizes = [*self.jobs[:, SIZE].tolist(), capacity]
        by_size = {size: loads(size, capacity) for size in set(sizes)}
        self.loads = np.array([by_size[size] for size in sizes], np.int64)
        self.total = int(self.jobs[:, TIME].sum())
        self.by_area = self.total * capacity < 2**60
        width = count // completion.WORD + 2
        rows = min(2 ** (count // 2 + 2), MOST_TABLE_WORDS >> (width - 1).bit_length())
        self.tables = self.jobs, self.loads, _rivals(self.jobs), np.zeros((rows, width), np.int64)

    def packing(self, budget: int) -> Generator[None, None, list[list[int]] | None]:
        """Batches of all the pieces, by their given positions, with a total length within the budget."""
        waiting = np.ones(len(self.jobs), np.bool_)
        frames = np.zeros((len(waiting) + 1, BUDGET + 1), np.int64)
        frames[0, NEXT], frames[0, BUDGET] = completion.CLOSING, min(budget, self.total)
        steps = WORK_PER_PAUSE // len(waiting)
        while (outcome := completion.complete(*self.tables, waiting, frames, steps, self.by_area)) != PACKED:
            if outcome == REFUTED:
                return None
            yield
        batches: list[list[int]] = []
        for job, leads in frames[1 : frames[0, JOB] + 1, [JOB, LEADS]].tolist():
            if leads:
                batches.append([])
            batches[-1].append(self.order[job])
        return batches

    def refutes_any(self, waiting: Flags, due: Flags, budgets: Ints, which: Ints) -> bool:
        return completion.refutes_any(*self.tables, waiting, due, budgets, which, BRIEF_STEPS, self.by_area)

    def refutes(self, waiting: Flags, budget: int) -> bool:
        return self.refutes_any(waiting, waiting[None], ints([budget]), ints([0]))

    def spare_times(self, sets: Flags, due: Flags, budgets: Ints) -> Ints:
        return completion.spare_times(self.jobs, self.loads, sets, due, budgets)


def _rivals(jobs: Ints) -> Ints:
    """For each job, the earlier ones of its family that are nearest to it in size, from above."""
    rivals = np.full((len(jobs), MOST_RIVALS), -1)
    earlier: list[tuple[int, int, int]] = []
    for job, (_, size, family) in enumerate(jobs.tolist()):
        place = bisect_left(earlier, (family, size, -job))
        nearest = [-negated for _, _, negated in earlier[place : place + MOST_RIVALS]]
        rivals[job, : len(nearest)] = nearest
        earlier.insert(place, (family, size, -job))
    return rivals
