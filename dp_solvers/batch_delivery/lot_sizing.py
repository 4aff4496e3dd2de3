"""The best deliveries and due date for a given sequence, in linear time (Section 5 of Herrmann and Lee).

With the jobs back to back from time 0, a tardy job costs (alpha_j + beta_j) D_j - alpha_j C_j - beta_j d.
Only the first term depends on the deliveries. Read backwards, choosing them is lot sizing with demands
alpha_j + beta_j, setup cost K and unit costs C_j that never rise.

State       shipping(k): the least sum of that first term and the delivery costs over jobs k, k + 1, ...
Recurrence  shipping(k) = K + min over m >= k of (W_k - W_(m+1)) C_m + shipping(m + 1),
            where W_k is the demand of jobs k, k + 1, ... Each m is a line in W_k of slope C_m. As k falls,
            slopes fall and W_k rises, so a queue holds the lower envelope.
Cost        O(n).

The paper has common weights and a given due date. shipping(k) does not depend on the due date, so the same
pass prices a range of them: between two completion times the cost is linear, and it cannot rise on reaching
the later one, so only completion times and the ends of the range count.

This file is plain Python, exact on lists of any integers. `sequence` compiles it for arrays.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from dp_solvers.batch_delivery.layout import laid_out, room
from sched_problems import Schedule
from sched_problems.batch_delivery import BatchDelivery, Job, Row

Column = Any
"""A list of integers, or an array of them."""

WORK_ROWS = 5


def cheapest_plan(
    times: Column, alphas: Column, betas: Column, fee: int, least_lead: int, most_lead: int, work: Column
) -> tuple[int, int, int]:
    """(cost, lead, first tardy job), where `lead` is the time from the first job's start to the due date.

    `work` has WORK_ROWS rows of n + 1. Afterwards `work[0][k]` is the job after the batch that starts with k.
    """
    next_batch, slopes, intercepts, takes_over, stops = work[0], work[1], work[2], work[3], work[4]
    count = len(times)
    end = early_weight = weighted_ends = 0
    for k in range(count):
        end += times[k]
        early_weight += alphas[k]
        weighted_ends += alphas[k] * end

    lead = max(end, least_lead)
    best = early_weight * lead - weighted_ends, lead, count
    found = lead <= most_lead
    shipping = demand = tardy_weight = head = tail = 0
    for k in range(count - 1, -1, -1):
        # Add the line of a delivery at job k's end, unless the next job ends then too and has added it.
        if head == tail or end < slopes[tail - 1]:
            intercept, crossing = shipping - demand * end, 0
            while head < tail:
                crossing = (intercept - intercepts[tail - 1]) // (slopes[tail - 1] - end) + 1
                if crossing > takes_over[tail - 1]:
                    break
                tail -= 1
            slopes[tail], intercepts[tail], takes_over[tail], stops[tail] = end, intercept, crossing, k + 1
            tail += 1
        demand += alphas[k] + betas[k]
        while head + 1 < tail and takes_over[head + 1] <= demand:
            head += 1
        shipping = fee + slopes[head] * demand + intercepts[head]
        next_batch[k] = stops[head]

        start = end - times[k]
        early_weight -= alphas[k]
        tardy_weight += betas[k]
        for lead in (most_lead, start):
            if start <= lead < end and least_lead <= lead <= most_lead:
                cost = shipping + (early_weight - tardy_weight) * lead - weighted_ends
                if not found or cost < best[0]:
                    best, found = (cost, lead, k), True
        end = start
    return best


def leads(instance: BatchDelivery) -> tuple[int, int]:
    """The range of times from the first job's start to the due date that are allowed and may be needed."""
    if instance.fixed_sequence and instance.due_date is not None:
        return instance.due_date, instance.due_date
    return 0, room(instance)


def batches_of(jobs: Sequence[Job], first_tardy: int, next_batch: Column) -> Iterator[Sequence[Job]]:
    """The early jobs, and then each tardy batch."""
    first, stop = 0, first_tardy
    yield jobs[first:stop]
    while stop < len(jobs):
        first, stop = stop, next_batch[stop]
        yield jobs[first:stop]


class Plan(NamedTuple):
    cost: int
    lead: int
    batches: list[Sequence[Job]]


def best_plan(instance: BatchDelivery, jobs: Sequence[Job]) -> Plan:
    """The best start and deliveries for the jobs in this order."""
    times = [job.processing_time for job in jobs]
    alphas, betas = [job.earliness_weight for job in jobs], [job.tardiness_weight for job in jobs]
    work = [[0] * (len(jobs) + 1) for _ in range(WORK_ROWS)]
    fee = instance.delivery_cost
    cost, lead, first_tardy = cheapest_plan(times, alphas, betas, fee, *leads(instance), work)
    return Plan(cost, lead, list(batches_of(jobs, first_tardy, work[0])))


def schedule_in_order(instance: BatchDelivery, jobs: Sequence[Job]) -> Schedule[Row]:
    plan = best_plan(instance, jobs)
    return laid_out(instance, plan.batches, plan.lead)
