"""The batches worth starting at a given time, and the machine time that is left after each.

Fix a batch's start and length. Its *candidates* are the waiting jobs of its family that are released, no
longer than it, and not due before its end. Take them by deadline, then longest first, then largest first.
Provided that no other waiting job starts sooner, the batch need not pass over a candidate j that fits in it
as it stands, or in place of a later one that is no longer and no larger. That one is released and no more
urgent, so it can take the place of j in another batch.
"""

import numpy as np

from dp_solvers.kernel import INFINITY, Flags, Ints, kernel

TIME, SIZE, FAMILY, RELEASE, DEADLINE = range(5)
"""The columns of `jobs`."""
MACHINE, END, FREE = range(3)
"""The columns of `places`. From FREE on: when the machines are free after the batch, in increasing order."""
STEPS_PER_BATCH = 200


@kernel
def next_batches(
    jobs: Ints,
    urgency: Ints,
    capacity: int,
    waiting: Flags,
    free: Ints,
    may_split: bool,
    left: Flags,
    places: Ints,
) -> tuple[int, bool]:
    """Write the jobs that each branch leaves, and its place. Returns their number, and whether that is all.

    The branches are those that `batch_search` describes. `may_split` says that batches are not rationed.
    """
    leader, last_release, idle_until = -1, 0, INFINITY
    for job in urgency:
        if waiting[job]:
            leader, last_release = job if leader < 0 else leader, max(last_release, jobs[job, RELEASE])
            if may_split:
                idle_until = min(idle_until, max(free[0], jobs[job, RELEASE]) + max(1, jobs[job, TIME]))
    leader = leader if last_release <= free[0] else -1
    listed, machine, start = 0, 0, free[0]
    while leader >= 0 or start < idle_until:
        first = listed
        listed = _fill(
            jobs, urgency, capacity, waiting, leader, start, start > free[machine], left, places, listed
        )
        is_all, listed = listed >= 0, listed if listed >= 0 else ~listed
        for row in range(first, listed):
            places[row, MACHINE], end = machine, places[row, END]
            for rank in range(len(free)):
                time = free[rank] if rank < machine else max(start, free[rank]) if rank > machine else end
                places[row, FREE + rank] = time
                if rank > machine and time < end:
                    places[row, FREE + rank - 1], places[row, FREE + rank] = time, end
        if not is_all:
            return listed, False
        if leader >= 0:
            while machine < len(free) and free[machine] == start:
                machine += 1
            if machine == len(free):
                break
            start = free[machine]
        else:
            later = INFINITY
            for job in range(len(jobs)):
                if waiting[job] and jobs[job, RELEASE] > start:
                    later = min(later, jobs[job, RELEASE])
            start = later
    return listed, True


@kernel
def _fill(
    jobs: Ints, urgency: Ints, capacity: int, waiting: Flags, leader: int, start: int, waits: bool,
    left: Flags, places: Ints, listed: int,
) -> int:  # fmt: skip
    """List the batches from `start` that hold the leader, if it is not -1, from row `listed` on.

    One that `waits` holds a job released just then. Returns the next row, or its complement if cut short.
    """
    count, steps = len(jobs), STEPS_PER_BATCH * len(left)
    candidates, after = np.zeros(count, np.int64), np.zeros(count + 1, np.int64)
    taken, unders = np.zeros(count, np.bool_), np.zeros(count, np.int64)
    family = length = -1
    for longest in range(count):  # jobs are numbered by family and time
        if not waiting[longest] or (jobs[longest, FAMILY] == family and jobs[longest, TIME] == length):
            continue
        family, length = jobs[longest, FAMILY], jobs[longest, TIME]
        number, last_longest = 0, -1
        for job in urgency:
            suits = waiting[job] and jobs[job, FAMILY] == family and jobs[job, TIME] <= length
            if suits and jobs[job, RELEASE] <= start and start + length <= jobs[job, DEADLINE]:
                last_longest = number if jobs[job, TIME] == length else last_longest
                candidates[number], number = job, number + 1
        if last_longest < 0 or (leader >= 0 and candidates[0] != leader):
            continue
        after[number] = 0
        for place in range(number - 1, -1, -1):
            after[place] = after[place + 1] + jobs[candidates[place], SIZE]
        # The first `place` candidates are decided, and the batch must end with less room than `under`.
        place, room, under, at_length, at_start = 0, capacity, INFINITY, 0, 0
        while True:
            steps -= 1
            alive = max(0, room - after[place]) < under and (at_length > 0 or place <= last_longest)
            if alive and place < number:
                job = candidates[place]
                unders[place], taken[place] = under, jobs[job, SIZE] <= room
                if taken[place]:
                    for earlier in range(place):
                        rival = candidates[earlier]
                        larger_by = jobs[rival, SIZE] - jobs[job, SIZE]
                        if not taken[earlier] and larger_by >= 0 and jobs[rival, TIME] >= jobs[job, TIME]:
                            under = min(under, larger_by)
                    room -= jobs[job, SIZE]
                    at_length += jobs[job, TIME] == length
                    at_start += jobs[job, RELEASE] == start
                place += 1
                continue
            if steps < 0 or listed == len(left):
                return ~listed
            if alive and (at_start or not waits):
                for job in range(count):
                    left[listed, job] = waiting[job]
                for member in range(number):
                    left[listed, candidates[member]] = not taken[member]
                places[listed, END], listed = start + length, listed + 1
            while place and not taken[place - 1]:
                place -= 1
            if place <= (leader >= 0):
                break
            job = candidates[place - 1]
            taken[place - 1], under = False, min(unders[place - 1], jobs[job, SIZE])
            room += jobs[job, SIZE]
            at_length -= jobs[job, TIME] == length
            at_start -= jobs[job, RELEASE] == start
    return listed


@kernel
def machine_times(jobs: Ints, by_release: Ints, dates: Ints, sets: Flags, places: Ints) -> Ints:
    """[s, k]: the machine time before `dates[k]` that the jobs of `sets[s]` can use after `places[s]`.

    The i-th machine to start cannot do so before the i-th release, and one on which no job fits is of no
    use. The time is -1 if some job can no longer meet its deadline.
    """
    times = np.zeros((len(sets), len(dates)), np.int64)
    for row in range(len(sets)):
        machine, shortest, late = 0, INFINITY, False
        for job in by_release:
            if sets[row, job]:
                shortest = min(shortest, jobs[job, TIME])
                late |= max(places[row, FREE], jobs[job, RELEASE]) + jobs[job, TIME] > jobs[job, DEADLINE]
        for job in by_release:
            if sets[row, job] and FREE + machine < places.shape[1]:
                for column in range(len(dates)):
                    time = dates[column] - max(places[row, FREE + machine], jobs[job, RELEASE])
                    times[row, column] += time if time >= shortest else 0
                machine += 1
        if late:
            times[row, 0] = -1
    return times
