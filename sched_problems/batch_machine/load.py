"""What the sheer amount of work says of any schedule. A `capacity` of None is unbounded."""

from collections.abc import Iterable, Iterator, Sequence

from sched_problems.batch_machine.job import Job


def least_length(jobs: Iterable[Job], capacity: int | None) -> int:
    """A bound on the total length of the batches: that of the best ones if jobs could be cut by size."""
    length = 0
    room: dict[str | None, int] = {}
    for job in sorted(jobs, key=lambda job: -job.processing_time):
        if job.family not in room or (capacity and job.size > room[job.family]):
            length += job.processing_time
            room[job.family] = room.get(job.family, 0) + (capacity or 0)
        room[job.family] -= job.size
    return length


def least_last_ends(jobs: Sequence[Job], capacity: int, machines: int) -> Iterator[tuple[Job, int]]:
    """For each job in turn, a time before which it and the jobs listed before it cannot all be done."""
    area, release = 0, jobs[0].release_date
    for job in jobs:
        area, release = area + job.size * job.processing_time, min(release, job.release_date)
        yield job, release - area // -(capacity * machines)


def least_weighted_completion(jobs: Sequence[Job], weights: Sequence[int], width: int) -> int:
    """A bound on the weighted sum of ends, where `width` units of size can be worked on at once.

    A job ends at least half its time after the middle of its work. The weighted sum of those middles is
    least if each job has the whole width to itself, in Smith's order of area over weight.
    """
    precision = max(weights) ** 2  # two different ratios differ by at least its inverse
    items = [(job.size * job.processing_time, job.processing_time, w) for job, w in zip(jobs, weights) if w]
    done, doubled = width * min(job.release_date for job in jobs), 0
    for area, time, weight in sorted(items, key=lambda item: item[0] * precision // item[2]):
        doubled += weight * (2 * done + area + width * time)
        done += area
    return -(doubled // -(2 * width))
