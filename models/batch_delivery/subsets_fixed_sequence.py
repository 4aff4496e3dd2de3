"""A fixed sequence by dynamic programming. Its only sets of late jobs are the tails of the sequence.

A delivery leaves when the last of its jobs ends. With tardiness counted from time 0,

    tail(i) = min over k >= i of  fee + (the cost of delivering jobs i..k when k ends) + tail(k + 1).

An open due date is tried at 0 and at every end. The cost is linear between those, and drops on reaching one.
"""

from itertools import accumulate

from sched_problems import Answer, Schedule
from sched_problems.batch_delivery import BatchDelivery, Row


def solve(instance: BatchDelivery) -> Answer:
    jobs, count = instance.jobs, instance.job_count
    ends = list(accumulate(job.processing_time for job in jobs))
    tail, leaves_with = [0] * (count + 1), [0] * count
    for i in reversed(range(count)):
        options, weight, credit = [], 0, 0
        for k in range(i, count):
            weight += jobs[k].earliness_weight + jobs[k].tardiness_weight
            credit += jobs[k].earliness_weight * ends[k]
            options.append((instance.delivery_cost + weight * ends[k] - credit + tail[k + 1], k))
        tail[i], leaves_with[i] = min(options)

    def cost_with(due_date: int) -> int:
        early = [job.earliness_weight * (due_date - end) for job, end in zip(jobs, ends) if end <= due_date]
        late = jobs[len(early) :]
        return sum(early) + tail[len(early)] - due_date * sum(job.tardiness_weight for job in late)

    due_date = min([0, *ends], key=cost_with) if instance.due_date is None else instance.due_date
    rows, last = [], -1
    for i, (job, end) in enumerate(zip(jobs, ends)):
        if end > due_date and i > last:
            last = leaves_with[i]
        rows.append(Row(job.id, end - job.processing_time, end, ends[last] if end > due_date else due_date))
    schedule = Schedule(tuple(rows), due_date if instance.due_date is None else None)
    return Answer.optimal(schedule, cost_with(due_date), count)
