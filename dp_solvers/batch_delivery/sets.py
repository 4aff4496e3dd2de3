"""A few jobs, with any weights and times of any size: a recurrence over the sets of jobs that are delivered.

Some optimal schedule has no idle time and runs the early jobs, and each batch, in falling order of p / alpha
(see `arcs`). While the same jobs stay early its cost is linear in its start, so it starts at time 0 or has a
job that ends at the due date d. Let wait(B) be what a set pays for waiting on its own last job.

State       delivered(S): the least cost of the jobs S, plus the delay that they cause the others.
Recurrence  delivered(S) is at most wait(S) if p(S) <= d, for then S can be the early set. A batch B gives
              delivered(S + B) = delivered(S) + K + wait(B) + p(B) beta(not S).
            An early set may also start at time 0, which adds (d - p(S)) (alpha(S) - beta(not S)), provided
            that the first batch still ends after d.
Bound       The rest cost at least their least weighted completion time, plus `_least_shipping`. A set is
            dropped if that reaches the best cost known. A batch is dropped if fact 2 of `arcs` would cut it
            in two, and then so is every larger one.
Cost        O(3^n).
"""

import numpy as np

from dp_solvers.batch_delivery.layout import room, waiting_order
from dp_solvers.batch_delivery.lot_sizing import schedule_in_order
from dp_solvers.engine.bracket import Bracket
from dp_solvers.kernel import INFINITY, Ints, kernel
from dp_solvers.ordering import by_ratio
from sched_problems.batch_delivery import BatchDelivery, Job

MOST_JOBS = 20
LENGTH, WAIT, ALPHA, BETA, LEAST_REST, IS_CUT = range(6)
_SLICE = 32


def search(instance: BatchDelivery, bracket: Bracket) -> None:
    """Closes the bracket, unless its time runs out."""
    jobs = waiting_order(instance.jobs)
    due_date, fee, sets = room(instance), instance.delivery_cost, 1 << len(jobs)
    totals = _totals(jobs, fee)
    delivered = np.where(totals[LENGTH] <= due_date, totals[WAIT], INFINITY)
    before = np.zeros(sets, np.int64)
    cutoff = INFINITY if bracket.cost is None else bracket.cost
    for begin in range(0, sets, _SLICE):
        if bracket.is_over():
            return
        end = min(sets, begin + _SLICE)
        bracket.states += _extend(totals, due_date, fee, cutoff, begin, end, delivered, before)

    if delivered[-1] < cutoff:
        done, is_early, order = sets - 1, False, list[Job]()
        while done:
            earlier = 0 if is_early else int(before[done])
            is_early, earlier = earlier < 0, max(earlier, ~earlier)
            order[:0] = [job for index, job in enumerate(jobs) if (done ^ earlier) >> index & 1]
            done = earlier
        bracket.offer(schedule_in_order(instance, order))
    bracket.raise_bound(min(cutoff, int(delivered[-1])))


def _totals(jobs: list[Job], fee: int) -> Ints:
    """A row for each figure, and a column for each set. The jobs are in waiting order."""
    times = [job.processing_time for job in jobs]
    alphas, betas = [job.earliness_weight for job in jobs], [job.tardiness_weight for job in jobs]
    weights = [alpha + beta for alpha, beta in zip(alphas, betas)]

    def summed(values: list[int]) -> Ints:
        total = np.zeros(1, np.int64)
        for value in values:
            total = np.append(total, total + value)
        return total

    def least_queueing(weights: list[int]) -> Ints:
        """For each set, the least weighted sum of starts on one machine, by Smith's rule."""
        ranks = np.argsort(by_ratio(times, weights))
        total = np.zeros(1, np.int64)
        for j in range(len(jobs)):
            pairs = [
                times[i] * weights[j] if ranks[i] < ranks[j] else times[j] * weights[i] for i in range(j)
            ]
            total = np.append(total, total + summed(pairs))
        return total

    def own(weights: list[int]) -> Ints:
        return summed([time * weight for time, weight in zip(times, weights)])

    least_rest = (
        least_queueing(betas) + own(betas) + _least_shipping(least_queueing(weights), own(weights), fee)
    )
    lengths, demands, is_cut = summed(times), summed(weights), np.zeros(len(least_rest), np.bool_)
    for cut in range(1, len(jobs)):
        fronts, backs = demands[1 : 1 << cut], lengths[:: 1 << cut, None]
        is_cut.reshape(-1, 1 << cut)[:, 1:] |= (backs > 0) & (fronts * backs >= fee)
    return np.array([lengths, least_queueing(alphas), summed(alphas), summed(betas), least_rest, is_cut])


def _least_shipping(queueing: Ints, own: Ints, fee: int) -> Ints:
    """A bound on the fees and on the waits for a delivery, which cost alpha + beta.

    Read backwards, k batches are k machines and a wait is a start. By Eastman, Even and Isaacs the weighted
    starts come to at least (`queueing` + `own` / 2) / k - `own` / 2, where `own` sums weight times length.
    """
    least = queueing + fee
    for batches in range(2, len(own).bit_length()):
        waits = ((2 * queueing + own) // batches - own) // 2
        least = np.minimum(least, batches * fee + np.maximum(0, waits))
    return least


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
        if best + totals[LEAST_REST, rest] >= cutoff:
            continue
        states += 1
        batch = rest & -rest
        while batch:
            if totals[IS_CUT, batch]:
                batch = (batch | done) + (batch & -batch) & rest  # past those that only add earlier jobs
                continue
            length = lengths[batch]
            cost = (best if length > gap else usual) + fee + waits[batch] + length * delayed
            if cost < delivered[done | batch]:
                delivered[done | batch], before[done | batch] = cost, origin if length > gap else done
            batch = (batch | done) + 1 & rest
    return states
