"""The job costs of all ten objectives in one form that array code can read: a ramp plus a staircase."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from dp_solvers.batch_machine.columns import deadlines_of, due_dates_of, origin, weights_of
from dp_solvers.kernel import INFINITY, Ints, ints
from sched_problems.batch_machine import BatchMachine, Job


class Costs(NamedTuple):
    """Job j, ending at t, costs `slopes[j] * max(0, t - knees[j])` plus the last of its steps up to t.

    Its steps are those from `first_step[j]` to before `first_step[j + 1]`. The first precedes every time.
    """

    slopes: Ints
    knees: Ints
    first_step: Ints
    step_times: Ints
    step_costs: Ints
    deadlines: Ints

    def at(self, job: int, ends: Ints) -> Ints:
        """The job's cost at each of the times, or `INFINITY` past its deadline."""
        first, stop = self.first_step[job], self.first_step[job + 1]
        step = first + np.searchsorted(self.step_times[first:stop], ends, side="right") - 1
        ramp = self.slopes[job] * np.maximum(0, ends - self.knees[job])
        return np.where(ends > self.deadlines[job], INFINITY, ramp + self.step_costs[step])


def costs_of(instance: BatchMachine, jobs: Sequence[Job]) -> Costs:
    has_ramp = not instance.objective.endswith(("jobs", "cost"))
    if instance.objective.endswith("tardiness"):
        knees = due_dates_of(instance, jobs)
    else:
        knees = np.full(len(jobs), -origin(instance))
    steps = [_steps(instance, job) for job in jobs]
    return Costs(
        slopes=weights_of(instance, jobs) * has_ramp,
        knees=knees,
        first_step=ints(accumulate(map(len, steps), initial=0)),
        step_times=ints(time for stairs in steps for time, _ in stairs) - origin(instance),
        step_costs=ints(cost for stairs in steps for _, cost in stairs),
        deadlines=deadlines_of(instance, jobs),
    )


def _steps(instance: BatchMachine, job: Job) -> tuple[tuple[int, int], ...]:
    due_date = job.due_date or 0
    floor = (-1, -due_date if instance.objective == "max-lateness" else 0)
    if instance.objective.endswith("jobs"):
        return floor, (max(0, due_date + 1), job.weight if instance.uses_weights else 1)
    return (floor, *(job.cost or ())) if instance.uses_step_costs else (floor,)
