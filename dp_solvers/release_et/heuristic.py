"""A quick schedule for any instance, along the lines of the conclusion of Valente and Alves.

Two sequences are built. In the first, every job runs as early as possible, as the paper suggests. In the
second, jobs that can be early fill the time before the due date from the inside out, as in Algorithm 1, and
the rest run as early as possible after them; or, if jobs have due dates of their own, they run in that order.
Both are given their best times, and improved by moving or swapping jobs until nothing helps or a fixed amount
of work is spent. There is no guarantee.
"""

import heapq
from collections.abc import Iterator, Sequence

from dp_solvers.ordering import by_ratio
from dp_solvers.release_et.timing import best_ends
from sched_problems import Answer
from sched_problems.release_et import Job, ReleaseET, ending_at

EFFORT = 100_000
"""How many jobs the local search may time, in all, from each starting sequence."""


def solve(instance: ReleaseET, effort: int = EFFORT) -> Answer:
    jobs = instance.jobs
    if instance.has_common_due_date:
        timely = _inside_out(jobs, instance.due_date)
    else:
        timely = sorted(jobs, key=lambda j: max(instance.due_date_of(j), j.release_date + j.processing_time))
    starts = _dispatched(jobs, 0), timely
    cost, ends, sequence = min(
        (_improved(instance, start, effort) for start in starts), key=lambda found: found[0]
    )
    return Answer.feasible(ending_at(sequence, ends), cost)


def _sorted_by(jobs: Sequence[Job], weights: list[int]) -> list[Job]:
    return [jobs[index] for index in by_ratio([job.processing_time for job in jobs], weights)]


def _dispatched(jobs: Sequence[Job], time: int) -> list[Job]:
    """From `time` on, always run the released job with the least length per tardiness weight."""
    ranked = _sorted_by(jobs, [job.tardiness_weight for job in jobs])
    releases = [job.release_date for job in ranked]
    unreleased = sorted(range(len(ranked)), key=releases.__getitem__, reverse=True)
    released: list[int] = []
    sequence = []
    while released or unreleased:
        if not released:
            time = max(time, releases[unreleased[-1]])
        while unreleased and releases[unreleased[-1]] <= time:
            heapq.heappush(released, unreleased.pop())
        sequence.append(ranked[heapq.heappop(released)])
        time += sequence[-1].processing_time
    return sequence


def _inside_out(jobs: Sequence[Job], due_date: int) -> list[Job]:
    """Shortest per weight first, each job joins the side where it costs less, if its release date allows."""
    early, tardy = [], []
    before = after = 0
    for job in _sorted_by(jobs, [job.earliness_weight + job.tardiness_weight for job in jobs]):
        length = job.processing_time
        fits = job.release_date + length + before <= due_date
        if fits and job.earliness_weight * before <= job.tardiness_weight * (after + length):
            early.append(job)
            before += length
        else:
            tardy.append(job)
            after += length
    return early[::-1] + _dispatched(tardy, due_date)


def _improved(instance: ReleaseET, sequence: list[Job], effort: int) -> tuple[int, list[int], list[Job]]:
    cost, ends = best_ends(instance, sequence)
    trials, improving = effort // len(sequence), True
    while improving and trials:
        improving = False
        for left, right, move in _moves(len(sequence)):
            first, *middle, last = sequence[left : right + 1]
            part = ([last, *middle, first], [*middle, last, first], [last, first, *middle])[move]
            changed = sequence[:left] + part + sequence[right + 1 :]
            changed_cost, changed_ends = best_ends(instance, changed)
            if changed_cost < cost:
                cost, ends, sequence, improving = changed_cost, changed_ends, changed, True
            trials -= 1
            if not trials:
                break
    return cost, ends, sequence


def _moves(count: int) -> Iterator[tuple[int, int, int]]:
    """Two positions, nearest first, and whether to swap them (0) or move one past the other (1 and 2)."""
    for distance in range(1, count):
        for left in range(count - distance):
            for move in range(1 if distance == 1 else 3):
                yield left, left + distance, move
