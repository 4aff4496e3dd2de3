"""Algorithms 1 and 2 as printed in our copy, for positive common weights h and w."""

import heapq
from collections.abc import Sequence
from itertools import accumulate, groupby

from sched_problems import Schedule
from sched_problems.release_et import Job, ReleaseET, Row, ending_at
from sched_problems.weights import deviation_cost


def weights(instance: ReleaseET) -> tuple[int, int]:
    return instance.jobs[0].earliness_weight, instance.jobs[0].tardiness_weight


def earliest_completions(instance: ReleaseET) -> tuple[list[Job], list[int]]:
    """Steps 1 and 2 of Algorithm 1: the jobs by release date, and each one's EC."""
    jobs = sorted(instance.jobs, key=lambda job: job.release_date)
    ends = accumulate((job.release_date for job in jobs), lambda end, date: max(end, date) + 1, initial=0)
    return jobs, list(ends)[1:]


def best_range(instance: ReleaseET, ceiling: bool = True) -> tuple[int, int]:
    """The time range of Lemma 2 as its example has it, or without `ceiling` as our copy garbles it."""
    early, tardy = weights(instance)
    count, both = instance.job_count, early + tardy
    before = (count * tardy + (both - 1 if ceiling else 0)) // both
    return instance.due_date - before, instance.due_date + count * early // both


def algorithm_1(instance: ReleaseET) -> Schedule[Row]:
    due_date = instance.due_date
    jobs, earliest = earliest_completions(instance)
    heap: list[tuple[int, int, int, int]] = []

    def push(opens: int, closes: int) -> None:
        if opens < closes:
            best_end = min(max(due_date, opens + 1), closes)
            heapq.heappush(heap, (deviation_cost(jobs[0], best_end, due_date), best_end, opens, closes))

    push(earliest[-1], best_range(instance)[1])
    ends = list(earliest)
    for j in reversed(range(len(jobs))):
        moves = (
            earliest[j] < due_date and heap and heap[0][0] < deviation_cost(jobs[j], earliest[j], due_date)
        )
        if moves:
            _, ends[j], opens, closes = heapq.heappop(heap)
            push(opens, ends[j] - 1)
            push(ends[j], closes)
        if j > 0:
            push(earliest[j - 1], earliest[j] if moves else earliest[j] - 1)
    return ending_at(jobs, ends)


def positional_rule(instance: ReleaseET, longest_first: bool) -> tuple[list[Job], list[Job]]:
    """The sequences B and A of Algorithm 2, with equal jobs in order of release date.

    As printed, the shortest job comes first and the sequences grow away from the due date. With
    `longest_first` they grow towards it.
    """
    early, tardy = weights(instance)
    before: list[Job] = []
    after: list[Job] = []
    sign = -1 if longest_first else 1
    ordered = sorted(instance.jobs, key=lambda job: (sign * job.processing_time, job.release_date))
    for _, group in groupby(ordered, key=lambda job: job.processing_time):
        equal, to_before = list(group), 0
        for placed in range(len(equal)):
            to_before += early * (len(before) + to_before) < tardy * (len(after) + placed - to_before + 1)
        if longest_first:
            before, after = before + equal[:to_before], equal[to_before:] + after
        else:
            before, after = equal[:to_before] + before, after + equal[to_before:]
    return before, after


def soonest(before: Sequence[Job], after: Sequence[Job]) -> tuple[int, Schedule[Row]]:
    """Delta, the first due date at which B can end on it with A straight after, and that schedule."""
    sequence, lead = [*before, *after], sum(job.processing_time for job in before)
    ends = [end - lead for end in accumulate(job.processing_time for job in sequence)]
    delta = max(0, *(job.release_date + job.processing_time - end for job, end in zip(sequence, ends)))
    return delta, ending_at(sequence, (delta + end for end in ends))
