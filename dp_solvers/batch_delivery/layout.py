"""What the algorithms share: turning an order of jobs into a schedule, and a limit on the size of a batch."""

from collections.abc import Iterable, Sequence
from operator import attrgetter

from dp_solvers.ordering import by_ratio
from sched_problems import Schedule
from sched_problems.batch_delivery import BatchDelivery, Job, Row, back_to_back


def shortest_first(jobs: Iterable[Job]) -> list[Job]:
    return sorted(jobs, key=attrgetter("processing_time"))


def waiting_order(jobs: Sequence[Job]) -> list[Job]:
    """In falling order of p / alpha, in which jobs that leave together wait least."""
    order = by_ratio([job.processing_time for job in jobs], [job.earliness_weight for job in jobs])
    return [jobs[index] for index in reversed(order)]


def rates(instance: BatchDelivery) -> tuple[int, int, int]:
    """(alpha, beta, K) of an instance with common weights."""
    job = instance.jobs[0]
    return job.earliness_weight, job.tardiness_weight, instance.delivery_cost


def room(instance: BatchDelivery) -> int:
    """The most work that can be done by the due date."""
    length = instance.length
    return length if instance.due_date is None else min(instance.due_date, length)


def laid_out(instance: BatchDelivery, batches: Iterable[Sequence[Job]], lead: int) -> Schedule[Row]:
    """Run the batches back to back, starting `lead` before the due date. An open due date becomes `lead`."""
    due_date = lead if instance.due_date is None else instance.due_date
    return back_to_back(instance, batches, due_date - lead, due_date)


def largest_batch(instance: BatchDelivery) -> int:
    """No optimal schedule has a larger tardy batch, given common weights.

    Shipping the first h jobs of a batch of b on their own costs K, and saves each of them alpha + beta times
    the length of the other b - h, which is at least that of the b - h shortest jobs.
    """
    alpha, beta, fee = rates(instance)
    times = sorted(job.processing_time for job in instance.jobs)
    shortest_half = 0
    for size in range(2, len(times) + 1):
        if size % 2 == 0:
            shortest_half += times[size // 2 - 1]
        if (alpha + beta) * (size - size // 2) * shortest_half > fee:
            return size - 1
    return len(times)
