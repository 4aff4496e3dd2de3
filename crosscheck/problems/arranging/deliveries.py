"""The best deliveries, start and open due date for an order of `batch-delivery` jobs, in O(n log n).

Idle time between two jobs can always be closed, by moving early jobs later or late ones sooner. So count time
from the first start, let P_k be the end of the first k jobs, and W_k the sum of both their weights. A
delivery leaves as a job ends, and with tardiness counted from 0 the jobs after the first i cost

    late(i) = min over k > i of  fee + (W_k - W_i) P_k - (sum of alpha_j P_j over i < j <= k) + late(k).

Each k is a line in W_i, and a queue keeps the lowest. What is left is where the due date falls on that clock.
The cost is linear between two ends and drops on reaching one, so only ends and limits are tried.
"""

from bisect import bisect_right
from collections import deque
from itertools import accumulate

from sched_problems import Schedule
from sched_problems.batch_delivery import BatchDelivery, Job, Row, back_to_back


def delivered(instance: BatchDelivery, order: list[Job]) -> Schedule[Row]:
    ends = [0, *accumulate(job.processing_time for job in order)]
    alphas = [0, *accumulate(job.earliness_weight for job in order)]
    betas = [0, *accumulate(job.tardiness_weight for job in order)]
    credits = [0, *accumulate(job.earliness_weight * end for job, end in zip(order, ends[1:]))]
    weights = [alpha + beta for alpha, beta in zip(alphas, betas)]
    late, cuts = _late_costs(ends, weights, credits, instance.delivery_cost)

    def cost_if_due(time: int) -> int:
        early = bisect_right(ends, time) - 1
        return time * (weights[early] - betas[-1]) - credits[early] + late[early]

    given = instance.due_date
    if given is None:
        due = due_date = min(ends, key=cost_if_due)
    else:
        sooner = [] if instance.fixed_sequence else [end for end in ends if end < given]
        due, due_date = min([given, *sooner], key=cost_if_due), given
    done = bisect_right(ends, due) - 1
    batches = [order[:done]]
    while done < len(order):
        batches.append(order[done : cuts[done]])
        done = cuts[done]
    return back_to_back(instance, batches, due_date - due, due_date)


def _late_costs(
    ends: list[int], weights: list[int], credits: list[int], fee: int
) -> tuple[list[int], list[int]]:
    """For each i: late(i), and the k that attains it."""
    count = len(ends) - 1
    late, cuts, heights = [0] * (count + 1), [count] * (count + 1), [0] * (count + 1)
    lines: deque[int] = deque()

    def is_hidden(older: int, line: int, newer: int) -> bool:
        before = (heights[older] - heights[line]) * (ends[line] - ends[newer])
        return (heights[line] - heights[newer]) * (ends[older] - ends[line]) >= before

    def value(line: int, weight: int) -> int:
        return heights[line] - ends[line] * weight

    for k in range(count, 0, -1):
        heights[k], weight = weights[k] * ends[k] - credits[k] + late[k], weights[k - 1]
        while len(lines) > 1 and is_hidden(lines[-2], lines[-1], k):
            lines.pop()
        lines.append(k)
        while len(lines) > 1 and value(lines[1], weight) <= value(lines[0], weight):
            lines.popleft()
        late[k - 1], cuts[k - 1] = fee + credits[k - 1] + value(lines[0], weight), lines[0]
    return late, cuts
