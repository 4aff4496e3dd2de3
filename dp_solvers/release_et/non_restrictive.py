"""Common weights and a due date so late that the release dates cost nothing, in O(n log n).

The positional rule of Bagchi, Chang and Sullivan, longest job first, is optimal without release dates, and
so with them whenever it is feasible. `earliest_plan` picks, among all the sequences that tie with it, the one
that is feasible soonest. Moving that schedule and its due date later together keeps it feasible at the same
cost.
"""

from dp_solvers.release_et.arrays import schedule_of
from dp_solvers.release_et.earliest_plan import plan_for
from sched_problems import Answer, Unsupported
from sched_problems.release_et import ReleaseET


def solve(instance: ReleaseET) -> Answer:
    lengths, (smallest, sequence, ends, cost) = plan_for(instance.jobs)
    if instance.due_date < smallest:
        raise Unsupported("the due date is restrictive")
    ends += instance.due_date - smallest
    return Answer.optimal(schedule_of(instance.jobs, sequence, ends - lengths[sequence], ends), cost)
