"""An instance with proportional weights, ranked from the outside of the V inwards.

Job j's weights are early_rate * w_j and tardy_rate * w_j. Either rate and any w_j may be zero. Exchanging
neighbours shows that on each side of the due date, length / weight does not rise towards it (Lemma 1), for
whole groups and for the jobs of a group. Weightless items go outermost.

An *item* is a group or a job, as a row of four numbers: its length, its weight, its cost if it ends at the
due date, and its cost if it begins there. For a group the last two are the paper's V(1) and the fixed part
of V(2).
"""

from collections.abc import Iterable, Sequence
from typing import TypeVar

import numpy as np

from dp_solvers.group_et.rules import weight_ratio
from dp_solvers.kernel import INFINITY, Ints, ints
from dp_solvers.ordering import by_ratio
from sched_problems import Schedule
from sched_problems.group_et import GroupET, Job, Row, back_to_back

LENGTH, WEIGHT, EARLY_COST, TARDY_COST = range(4)

T = TypeVar("T")


def v_shaped(outside_in: Iterable[T], early: Sequence[bool], middle: Iterable[T] = ()) -> list[T]:
    """The early items from the outside inwards, the middle, and the tardy items back out."""
    sides = list(zip(outside_in, early))
    return [
        *(item for item, side in sides if side),
        *middle,
        *(item for item, side in sides[::-1] if not side),
    ]


class Ranking:
    """Groups are known by their rank, 0 being the outermost, and jobs by their rank in their group."""

    def __init__(self, instance: GroupET) -> None:
        jobs, groups = instance.jobs, instance.groups
        early, tardy = weight_ratio(instance)
        times = ints([job.processing_time for job in jobs])
        weights = ints([job.earliness_weight + job.tardiness_weight for job in jobs]) // (early + tardy)
        unit = int(np.gcd.reduce(weights)) or 1
        weights //= unit
        self.early_rate, self.tardy_rate = early * unit, tardy * unit

        sizes, setups = ints(len(group.jobs) for group in groups), ints(group.setup_time for group in groups)
        stops = sizes.cumsum()
        starts = stops - sizes
        order = ints(by_ratio(times.tolist(), weights.tolist()))[::-1]
        order = order[np.argsort(np.repeat(np.arange(len(groups)), sizes)[order], kind="stable")]
        times, weights = times[order], weights[order]
        elapsed = times.cumsum()
        inside = np.repeat(elapsed[stops - 1], sizes) - elapsed
        lengths, totals = setups + np.add.reduceat(times, starts), np.add.reduceat(weights, starts)
        earliness = np.add.reduceat(weights * inside, starts)
        tardiness = np.add.reduceat(weights * (inside + times), starts) + totals * setups

        ranked = by_ratio(lengths.tolist(), totals.tolist())[::-1]
        self.groups = [groups[index] for index in ranked]
        self.group_items = self._items(lengths, totals, earliness, tardiness)[ranked]
        self._job_items = self._items(times, weights, 0 * times, weights * times)
        self._jobs = [jobs[index] for index in order.tolist()]
        self._spans = [slice(*span) for span in zip(starts[ranked].tolist(), stops[ranked].tolist())]

    def _items(self, lengths: Ints, weights: Ints, earliness: Ints, tardiness: Ints) -> Ints:
        return np.column_stack((lengths, weights, self.early_rate * earliness, self.tardy_rate * tardiness))

    def jobs(self, group: int) -> list[Job]:
        return self._jobs[self._spans[group]]

    def job_items(self, group: int) -> Ints:
        return self._job_items[self._spans[group]]

    def other_items(self, d_group: int) -> Ints:
        return np.concatenate((self.group_items[:d_group], self.group_items[d_group + 1 :]))

    def items_around(self, d_group: int) -> Ints:
        """The other groups, then the d-group's setup, which must be early, then its jobs."""
        setup = [(self.groups[d_group].setup_time, 0, 0, INFINITY)]
        return np.concatenate((self.other_items(d_group), setup, self.job_items(d_group)))

    def schedule(self, d_group: int, sequence: list[Job], early: Sequence[bool], start: int) -> Schedule[Row]:
        """The d-group's jobs run in `sequence`, and `early` gives the side of each other group."""
        others = (
            (self.groups[group], self.jobs(group)[:: 1 if side else -1])
            for group, side in zip((g for g in range(len(self.groups)) if g != d_group), early)
        )
        return back_to_back(v_shaped(others, early, [(self.groups[d_group], sequence)]), start)

    def schedule_around(self, d_group: int, early: Sequence[bool], due_date: int) -> Schedule[Row]:
        """`early` gives the side of each of `items_around`, and the early ones end at the due date."""
        count = len(self.groups)
        lead = int(self.items_around(d_group)[np.array(early), LENGTH].sum())
        sequence = v_shaped(self.jobs(d_group), early[count:])
        return self.schedule(d_group, sequence, early[: count - 1], due_date - lead)
