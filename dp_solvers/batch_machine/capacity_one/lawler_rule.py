"""Any maximum of non-decreasing job costs, one job at a time, with deadlines: Lawler's rule.

The remaining jobs end at the sum t of their times. Put last the one that is cheapest at t among those whose
deadline allows it: moving it there from anywhere else delays no other job. If there is none, no schedule
meets the deadlines.

Cost: O(n^2 + S) for S cost steps, since t only falls and each job's step is tracked downwards.
"""

import numpy as np

from dp_solvers.batch_machine.capacity import if_jobs_fit
from dp_solvers.batch_machine.columns import one_by_one, times_of
from dp_solvers.batch_machine.costs import Costs, costs_of
from dp_solvers.kernel import INFINITY, Ints, kernel
from sched_problems import Answer
from sched_problems.batch_machine import BatchMachine


@if_jobs_fit
def solve(instance: BatchMachine) -> Answer:
    times, costs = times_of(instance.jobs), costs_of(instance, instance.jobs)
    order = np.arange(len(times))
    worst = _sequence(times, int(times.sum()), costs, costs.first_step[1:] - 1, order)
    if worst == INFINITY:
        return Answer.infeasible()
    return Answer.optimal(one_by_one(instance.jobs, order), worst)


@kernel
def _sequence(times: Ints, end: int, costs: Costs, steps: Ints, order: Ints) -> int:
    """Rearranges `order` from the back, and returns the largest cost."""
    worst = -INFINITY
    for last in range(len(times) - 1, -1, -1):
        least, chosen = INFINITY, last
        for place in range(last + 1):
            job = order[place]
            while costs.step_times[steps[job]] > end:
                steps[job] -= 1
            cost = costs.slopes[job] * max(0, end - costs.knees[job]) + costs.step_costs[steps[job]]
            if cost < least and end <= costs.deadlines[job]:
                least, chosen = cost, place
        order[last], order[chosen] = order[chosen], order[last]
        worst = max(worst, least)
        end -= times[order[last]]
    return worst
