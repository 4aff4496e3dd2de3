"""Every order of the jobs, timed as cheaply as possible.

An order is abandoned only once its first jobs alone cost as much as the best complete one.
"""

from models.timing import Prefix
from sched_problems import Answer
from sched_problems.release_et import Job, ReleaseET, ending_at


def solve(instance: ReleaseET) -> Answer:
    best: tuple[Prefix, tuple[Job, ...]] | None = None
    visited = 0

    def extend(prefix: Prefix, order: tuple[Job, ...], waiting: tuple[Job, ...]) -> None:
        nonlocal best, visited
        visited += 1
        if not waiting:
            best = prefix, order
        for index, job in enumerate(waiting):
            length = job.processing_time
            longer = prefix.then(job, length, job.release_date + length, instance.due_date_of(job))
            if best is None or longer.cost < best[0].cost:
                extend(longer, (*order, job), waiting[:index] + waiting[index + 1 :])

    # Any order of trial finds the optimum. This one tends to meet a cheap schedule soon.
    extend(Prefix(), (), tuple(sorted(instance.jobs, key=lambda job: job.release_date)))
    assert best is not None
    timing, order = best
    return Answer.optimal(ending_at(order, timing.ends()), timing.cost, visited)
