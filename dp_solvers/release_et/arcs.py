"""The schedules of `release-et` as paths over time.

Jobs with no idle time between them can move together until one meets its release date or its due date. So
some optimal schedule runs within the total length of those dates.

In a coarser unit, lengths are rounded down and a job costs the least that it can by ending within a unit. A
schedule's ends, rounded down, are then a path that costs no more.
"""

from functools import partial
from itertools import pairwise

import numpy as np

from dp_solvers.engine.bundle import Floats
from dp_solvers.engine.frontier import Moves, first_state, jobs_between
from dp_solvers.engine.outlook import Outlook
from dp_solvers.engine.timeline import Timeline, one_at_a_time
from dp_solvers.kernel import INFINITY, Ints, ints
from dp_solvers.release_et.arrays import column
from dp_solvers.release_et.next_job import next_jobs
from dp_solvers.release_et.timing import best_ends
from sched_problems import Schedule
from sched_problems.release_et import ReleaseET, Row, ending_at


class Paths:
    """The arcs at any unit of time, and the rest of what the engine needs. Dates count from `start`."""

    def __init__(self, instance: ReleaseET) -> None:
        self.instance, self.length, jobs = instance, instance.length, instance.jobs
        self.lengths, releases = column(jobs, "processing_time"), column(jobs, "release_date")
        due_dates = ints(map(instance.due_date_of, jobs))
        self.start = max(int(releases.min()), int(due_dates.min()) - self.length)
        self.releases, self.due_dates = np.maximum(0, releases - self.start), due_dates - self.start
        self.span = int(max(self.releases.max(), self.due_dates.max())) + self.length
        self.early, self.tardy = column(jobs, "earliness_weight"), column(jobs, "tardiness_weight")
        self.times: list[int] = np.concatenate([self.lengths, self.releases, self.due_dates]).tolist()

    def arc_count(self, unit: int) -> int:
        return (self.span // unit + 1) * (len(self.lengths) + 1)

    def timeline(self, unit: int) -> Timeline:
        first = unit * np.arange(self.span // unit + 1)[:, None]
        last = first + (unit - 1 if any(time % unit for time in self.times) else 0)
        soonest = np.maximum(first, self.releases + self.lengths)
        late = np.minimum(np.maximum(soonest, self.due_dates), last) - self.due_dates
        costs = np.where(soonest > last, INFINITY, np.maximum(self.tardy * late, -self.early * late))
        return one_at_a_time(
            self.lengths // unit, costs, np.lexsort((self.lengths, self.due_dates)).argsort(), {}
        )

    def schedule_of(self, machines: list[list[list[int]]]) -> Schedule[Row]:
        sequence = [self.instance.jobs[job] for (job,) in machines[0]]
        return ending_at(sequence, best_ends(self.instance, sequence)[1])

    def moves(self, outlook: Outlook) -> Moves:
        count, scale = len(self.lengths), outlook.scale
        dates = self.releases + self.start, self.due_dates + self.start
        jobs = np.column_stack([self.lengths, *dates, scale * self.early, scale * self.tardy])

        def schedule_along(way: list[Ints]) -> Schedule[Row]:
            return self.schedule_of([[jobs_between(before, after, count) for before, after in pairwise(way)]])

        return Moves(first_state(count, self.start), scale, partial(next_jobs, jobs, outlook), schedule_along)

    def first_prices(self, schedule: Schedule[Row]) -> Floats:
        """Each job's own cost, and its length times the weight that it pushes out on its cheaper side."""
        by_id = {row.job: row.end for row in schedule.rows}
        ends = ints(by_id[job.id] for job in self.instance.jobs) - self.start
        late = (ends - self.due_dates).astype(np.float64)
        gaps = ends[:, None] - ends
        pushed = np.where(
            late > 0, (gaps < 0) @ (self.tardy * (late > 0)), (gaps > 0) @ (self.early * (late < 0))
        )
        own = np.maximum(self.tardy * late, -self.early * late)
        prices: Floats = own + pushed.astype(np.float64) * self.lengths * self.instance.has_common_due_date
        return prices
