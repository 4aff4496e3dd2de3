"""A few jobs, with any weights and times of any size: a recurrence over the sets of jobs that are delivered.

Some optimal schedule has no idle time and runs the early jobs, and each batch, in falling order of p / alpha
(see `arcs`). While the same jobs stay early its cost is linear in its start, so it starts at time 0 or has a
job that ends at the due date d. Let wait(B) be what a set pays for waiting on its own last job.

State       delivered(S): the least cost of the jobs S, plus the delay that they cause the others.
Recurrence  delivered(S) is at most wait(S) if p(S) <= d, for then S can be the early set. A batch B gives
              delivered(S + B) = delivered(S) + K + wait(B) + p(B) beta(not S).
            An early set may also start at time 0, which adds (d - p(S)) (alpha(S) - beta(not S)), provided
            that the first batch still ends after d.
            A set is dropped if one more delivery and the least weighted completion time of the rest bring
            it up to the best cost known.
Cost        O(3^n).
"""

import numpy as np

from dp_solvers.batch_delivery.layout import room, waiting_order
from dp_solvers.batch_delivery.lot_sizing import schedule_in_order
from dp_solvers.engine.bracket import Bracket
from dp_solvers.kernel import INFINITY, Ints, ints, kernel
from dp_solvers.ordering import by_ratio
from sched_problems.batch_delivery import BatchDelivery

MOST_JOBS = 20
LENGTH, WAIT, ALPHA, BETA, LEAST_DELAY = range(5)
_SLICE = 32


def search(instance: BatchDelivery, bracket: Bracket) -> None:
    """Closes the bracket, unless its time runs out."""
    jobs = waiting_order(instance.jobs)
    times, betas = [job.processing_time for job in jobs], [job.tardiness_weight for job in jobs]
    alphas = ints(job.earliness_weight for job in jobs)
    totals = _totals(ints(times), alphas, ints(betas), ints(by_ratio(times, betas)))
    due_date, fee, sets = room(instance), instance.delivery_cost, 1 << len(jobs)
    delivered = np.where(totals[LENGTH] <= due_date, totals[WAIT], INFINITY)
    before = np.zeros(sets, np.int64)
    cutoff = INFINITY if bracket.cost is None else bracket.cost
    for begin in range(0, sets, _SLICE):
        if bracket.is_over():
            return
        end = min(sets, begin + _SLICE)
        bracket.states += _extend(totals, due_date, fee, cutoff, begin, end, delivered, before)

    if delivered[-1] < cutoff:
        done, is_early, order = sets - 1, False, []
        while done:
            earlier = 0 if is_early else int(before[done])
            is_early, earlier = earlier < 0, max(earlier, ~earlier)
            order[:0] = [job for index, job in enumerate(jobs) if (done ^ earlier) >> index & 1]
            done = earlier
        bracket.offer(schedule_in_order(instance, order))
    bracket.raise_bound(min(cutoff, int(delivered[-1])))


@kernel
def _totals(times: Ints, alphas: Ints, betas: Ints, smith_order: Ints) -> Ints:
    """The five figures of every set, from those of the set without its last or its most urgent job."""
    totals = np.zeros((5, 1 << len(times)), np.int64)
    for j in range(len(times)):
        for others in range(1 << j):
            jobs = others | 1 << j
            totals[LENGTH, jobs] = totals[LENGTH, others] + times[j]
            totals[WAIT, jobs] = totals[WAIT, others] + totals[ALPHA, others] * times[j]
            totals[ALPHA, jobs] = totals[ALPHA, others] + alphas[j]
            totals[BETA, jobs] = totals[BETA, others] + betas[j]
            for first in smith_order:
                if jobs >> first & 1:
                    rest = totals[LEAST_DELAY, jobs ^ 1 << first]
                    totals[LEAST_DELAY, jobs] = rest + totals[BETA, jobs] * times[first]
                    break
    return totals


@kernel
def _extend(
    totals: Ints, due_date: int, fee: int, cutoff: int, begin: int, end: int, delivered: Ints, before: Ints
) -> int:
    """Adds every batch to the sets `begin` to `end`, and counts the sets that were not dropped.

    `before` gets the set that a batch followed, or its complement ~S if that is an early set from time 0.
    """
    lengths, waits, states = totals[LENGTH], totals[WAIT], 0
    for done in range(begin, end):
        rest = len(delivered) - 1 - done
        delayed, gap = totals[BETA, rest], due_date - lengths[done]
        usual, from_zero = delivered[done], INFINITY
        if gap > 0:
            from_zero = waits[done] + gap * (totals[ALPHA, done] - delayed)
        best, origin = (from_zero, ~done) if from_zero < usual else (usual, done)
        if best + fee + totals[LEAST_DELAY, rest] >= cutoff:
            continue
        states += 1
        batch = rest
        while batch:
            length = lengths[batch]
            cost = (best if length > gap else usual) + fee + waits[batch] + length * delayed
            if cost < delivered[done | batch]:
                delivered[done | batch], before[done | batch] = cost, origin if length > gap else done
            batch = batch - 1 & rest
    return states
