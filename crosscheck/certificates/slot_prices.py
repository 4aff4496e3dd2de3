"""The assignment of unit jobs to time slots, and its dual values. `verify` rechecks both in integers."""

import numpy as np
from scipy.optimize import linear_sum_assignment

from crosscheck.certificates.checker.one_machine import OneMachine

MOST_SLOTTED_JOBS = 3000


def assign_slots(problem: OneMachine) -> tuple[list[int], list[list[int]]] | None:
    """Each job's slot and the [slot, price] pairs, if jobs have unit length and floats hold the costs."""
    jobs, due_date = problem.jobs, problem.due_date
    if len(jobs) > MOST_SLOTTED_JOBS or any(job.time != 1 for job in jobs):
        return None
    slots = _useful_slots(problem)
    if len(jobs) * slots[-1] * (1 + max(max(job.early, job.tardy) for job in jobs)) >= 2**52:
        return None
    _, early, tardy, release = np.array(jobs, float).T[:, :, None]
    ends = np.array(slots, float)
    costs = np.maximum(early * (due_date - ends), tardy * (ends - due_date))
    costs[ends <= release] = np.inf
    _, held = linear_sum_assignment(costs)
    # Raise prices until no job prefers another slot to its own: longest paths, by Bellman and Ford.
    # Sweeps go towards the due date and away from it in turn, since that is how most paths run.
    prices = np.zeros(len(slots))
    sweep = np.argsort(np.abs(ends[held] - due_date))
    for _ in range(len(jobs) + 1):
        before, sweep = prices.copy(), sweep[::-1]
        for job in sweep:
            np.maximum(prices, costs[job, held[job]] + prices[held[job]] - costs[job], out=prices)
        if (prices == before).all():
            break
    priced = [[slot, int(price)] for slot, price in zip(slots, prices) if price]
    return [slots[index] for index in held], priced


def _useful_slots(problem: OneMachine) -> list[int]:
    """The n slots up to the due date, and those after it that the jobs fill when packed to the left.

    They hold an optimal schedule of every subset of the jobs. The least prices depend only on those optima,
    so they are valid for all other slots too.
    """
    due_date, count = problem.due_date, len(problem.jobs)
    slots, last = set(range(max(1, due_date - count + 1), due_date + 1)), due_date
    for release in sorted(job.release for job in problem.jobs):
        last = max(last, release) + 1
        slots.add(last)
    return sorted(slots)
