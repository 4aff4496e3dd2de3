"""The schedules of `batch-delivery` as paths: the early jobs, then one batch after another.

Closing up idle time towards the due date d costs nothing, and nor does shipping a batch as its last job ends.
Among such optimal schedules take one with the most early jobs, and then the most batches. Then:

1. The early jobs, and each batch, may run in falling order of p / alpha. That is the order in which they wait
   least, and it cannot bring a tardy job's end down to d, or there would be more early jobs.
2. If a batch is cut in two, its first part weighs w = alpha + beta in all and its second has length s > 0,
   then w s < K. Otherwise shipping the first part on its own would give one more batch at no more cost.
3. Either the schedule starts at time 0, or moving it a unit earlier does not help. In the second case
   beta(tardy) <= alpha(early), which limits the length of the tardy jobs: see `_latest_end`.

The early part takes or skips each job in order. A batch opens with its length, and then takes or skips each
job in order until that length is used up. Its *slots* are the pairs (length left, next job) that fact 2
allows, and a node is a slot and a time. There are O(n P min(P, K)) arcs.
"""

from typing import NamedTuple

import numpy as np
from msgspec import structs

from dp_solvers.batch_delivery.layout import room, waiting_order
from dp_solvers.engine.arcs import MOST_ARCS, NOTHING, Arcs
from dp_solvers.engine.sketch import SOURCE, Row, Sketch
from dp_solvers.ordering import by_ratio
from sched_problems.batch_delivery import BatchDelivery

_ANY_WEIGHT = 1 << 61


class _Steps(NamedTuple):
    """Arcs between slots, repeated at each time. One costs `base` plus `rate` times its batch's lateness."""

    tail: Row
    head: Row
    length: Row
    left: Row
    base: Row
    rate: Row
    job: Row


def coarsened(instance: BatchDelivery, unit: int) -> BatchDelivery:
    """The instance on a grid of `unit`. Its optimum, times the unit, is no more than the true one.

    Round the lengths in an optimal schedule down, holding still the point that lies at the due date: no wait
    and no lateness grows. The due date is rounded up, so the early part still fits.
    """
    jobs = tuple(structs.replace(job, processing_time=job.processing_time // unit) for job in instance.jobs)
    due_date = -(-room(instance) // unit)
    return BatchDelivery(due_date=due_date, delivery_cost=instance.delivery_cost // unit, jobs=jobs)


def arc_count(instance: BatchDelivery) -> int:
    """Counting the slots takes a table of O(n P). Where that is too large already, it stands for the arcs."""
    cells = instance.job_count * instance.length
    return 4 * cells if 4 * cells > MOST_ARCS else Deliveries(instance).arc_count


class Deliveries:
    """The slots and the number of arcs, found in O(n P) before any arc is made. Times count from d."""

    def __init__(self, instance: BatchDelivery) -> None:
        places = {job.id: place for place, job in enumerate(instance.jobs)}
        self.jobs, self.times = waiting_order(instance.jobs), [job.processing_time for job in instance.jobs]
        self.items = np.array([places[job.id] for job in self.jobs])
        self.fee, self.room, self.length = instance.delivery_cost, room(instance), instance.length
        self.first = -min(self.room, max(1, *self.times) - 1)
        self.last = _latest_end(instance)
        self.steps, self.between, self.slot_count = self._steps()
        # A job of a batch ends after d, and the batch by `last`.
        is_take = self.steps.job != NOTHING
        self.earliest = np.where(is_take, np.maximum(self.first, 1 - self.steps.length), self.first)
        self.repeats = np.maximum(0, self.last - self.steps.left - self.earliest + 1)
        self.arc_count = int(self.repeats.sum()) + 2 * (len(self.jobs) + 1) * (self.room + 1)

    def arcs(self, unit: int) -> Arcs:
        """An item is a job's place in the instance. Costs are multiplied by `unit`."""
        sketch = Sketch(self.times)
        row, earliness = sketch.row(self.room + 1), np.arange(self.room + 1)[::-1]
        sketch.add(SOURCE, row)
        for item, job in zip(self.items, self.jobs):
            row = sketch.take_or_skip(row, job.processing_time, job.earliness_weight * earliness, item)

        width, steps = self.slot_count, self.steps
        at_time = sketch.row((self.last - self.first + 1) * width)[::width].copy()
        sketch.add(row[self.room + self.first :], at_time[: 1 - self.first] + self.between)
        sketch.add(at_time[self.length - self.room - self.first :] + self.between, sketch.row(1))

        def each(values: Row) -> Row:
            return np.repeat(values, self.repeats)

        times = each(self.earliest - self.repeats.cumsum() + self.repeats) + np.arange(self.repeats.sum())
        origins = times * width + (at_time[0] - self.first * width)
        costs = each(steps.base + steps.rate * steps.left) + each(steps.rate) * times
        heads = origins + each(steps.length * width + steps.head)
        sketch.add(origins + each(steps.tail), heads, costs, each(steps.job))
        return sketch.arcs(unit)

    def _steps(self) -> tuple[_Steps, int, int]:
        """The steps, the slot between two batches, and the number of slots.

        From the last job back, `bearable[s]` is the most that fact 2 lets the earlier jobs of a batch weigh,
        if a length s is left to fill from here on. It is negative if that length cannot be filled.
        """
        count, lengths = len(self.jobs), np.arange(self.last - self.first + 1)
        by_cut = np.where(lengths > 0, (self.fee - 1) // np.maximum(1, lengths), _ANY_WEIGHT)
        bearable = np.where(lengths > 0, -1, _ANY_WEIGHT)
        is_slot = np.zeros((len(lengths), count + 1), np.bool_)
        is_slot[0, count] = True
        for index, job in reversed(list(enumerate(self.jobs))):
            time, weight = job.processing_time, job.earliness_weight + job.tardiness_weight
            taken = np.minimum(bearable, by_cut)[: max(0, len(lengths) - time)] - weight
            is_slot[time:, index] = taken >= 0
            bearable[time:] = np.maximum(bearable[time:], taken)
        # Each pair leads on to the next slot with the same length left, if there is one.
        onward = (is_slot.cumsum() - is_slot.ravel()).reshape(is_slot.shape)
        leads_on = np.logical_or.accumulate(is_slot[:, ::-1], axis=1)[:, ::-1]
        between = int(onward[0, count])

        left, job_index = np.nonzero(is_slot[:, :count])
        figures = [(job.processing_time, job.earliness_weight, job.tardiness_weight) for job in self.jobs]
        times, alphas, betas = np.array(figures, np.int64)[job_index].T
        slot, after, can_skip = onward[left, job_index], left - times, leads_on[left, job_index + 1]
        opened = np.flatnonzero(leads_on[1:, 0]) + 1
        takes = slot, onward[after, job_index + 1], times, left, alphas * after, betas, self.items[job_index]
        skips = slot[can_skip], slot[can_skip] + 1, 0, left[can_skip], 0, 0, NOTHING
        openings = between, onward[opened, 0], 0, opened, self.fee, 0, NOTHING
        columns = zip(*(np.broadcast_arrays(*kind) for kind in (takes, skips, openings)))
        return _Steps(*map(np.concatenate, columns)), between, int(is_slot.sum())


def _latest_end(instance: BatchDelivery) -> int:
    """How long after d the last job may end. By fact 3 the tardy jobs weigh at most alpha of all the jobs.

    The longest set of that weight is a knapsack, bounded by taking the most length per weight first.
    """
    times = [job.processing_time for job in instance.jobs]
    weights = [job.earliness_weight + job.tardiness_weight for job in instance.jobs]
    length, spare = 0, sum(job.earliness_weight for job in instance.jobs)
    for index in reversed(by_ratio(times, weights)):
        if weights[index] > spare:
            length += times[index] * spare // weights[index]
            break
        length, spare = length + times[index], spare - weights[index]
    return max(length, instance.length - room(instance))
