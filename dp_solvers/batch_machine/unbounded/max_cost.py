"""Any maximum of non-decreasing job costs, with deadlines, by bisection (Brucker et al., Section 3.5).

A bound on the cost gives each job a latest completion time, which its deadline may lower. The bound can be
met exactly when the least maximum lateness for those times is at most 0.

Cost: O(n log n + (n + S) log V) for S cost steps and a range V of costs.
"""

from bisect import bisect_left

import numpy as np

from dp_solvers.batch_machine.columns import bounds_from, cut, shortest_first, times_of
from dp_solvers.batch_machine.costs import Costs, costs_of
from dp_solvers.batch_machine.unbounded.max_lateness import least_lateness
from dp_solvers.kernel import INFINITY, Ints
from sched_problems import Answer
from sched_problems.batch_machine import BatchMachine, earliest


def solve(instance: BatchMachine) -> Answer:
    jobs = shortest_first(instance)
    times, costs = times_of(jobs), costs_of(instance, jobs)
    stops = np.empty_like(times)

    def can_meet(bound: int) -> bool:
        return least_lateness(times, np.minimum(_latest_ends(costs, bound), costs.deadlines), stops) <= 0

    longest_ramp = instance.horizon - min(0, int(costs.knees.min()))
    highest = int(costs.step_costs.max()) + int(costs.slopes[0]) * longest_ramp
    bounds = range(int(costs.step_costs.min()), highest + 1)
    least = bounds.start + bisect_left(bounds, True, key=can_meet)
    if not can_meet(least):
        return Answer.infeasible()
    return Answer.optimal(earliest([cut(jobs, bounds_from(stops))]), least)


def _latest_ends(costs: Costs, bound: int) -> Ints:
    """Makespan, lateness and tardiness are a ramp of slope 1 above a single step. Step costs have none."""
    if costs.slopes[0]:
        return bound - costs.step_costs + costs.knees
    just_before = np.where(costs.step_costs > bound, costs.step_times - 1, INFINITY)
    return np.minimum.reduceat(just_before, costs.first_step[:-1])
