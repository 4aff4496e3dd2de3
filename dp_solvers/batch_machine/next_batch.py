"""The moves of the dynamic program over sets: every batch worth running next.

Moving a job into an earlier batch that it does not lengthen never costs anything. So a batch leaves out no
such job that fits, and the machine never waits for as long as some job would take. A job that can be put off
at no further cost is put off, in a move of its own.

On several machines the batches go in order of their starts, each to the machine that is free first, and the
others count as busy until that start. A job may then be left out if another machine could end it sooner.

For each start and longest job, the others are chosen depth first. A job *gains* what the outlook says it is
worth after the batch, less its cost in the batch, and a knapsack table bounds the gains still to be had.
"""

import numpy as np

from dp_solvers.engine.frontier import BOUND, COST, KEY, PARENT, SIZE, TIME, UNTIL, WORD_BITS
from dp_solvers.engine.outlook import Outlook
from dp_solvers.kernel import INFINITY, Ints, kernel

LENGTH, BULK, RELEASE, DEADLINE, FAMILY, RAMP, KNEE, FIRST_STEP, LAST_STEP, PUT_OFF = range(10)
"""The columns of the jobs, which are in order of family and longest first."""
JOB, OWN, GAIN, BULK_LEFT, CHOICE, ROOM, UNDER, VALUE = range(8)
"""The columns of the jobs that may join a batch and then, from CHOICE on, of the stack of those taken."""
ROOMS = 16
"""Sizes are rounded down so that the knapsack table has at most this many columns."""
MOST_WORK = 3_000_000


@kernel
def _cost(jobs: Ints, steps: Ints, job: int, end: int) -> int:
    low, high = jobs[job, FIRST_STEP], jobs[job, LAST_STEP]
    while low < high:
        middle = (low + high + 1) >> 1
        low, high = (middle, high) if steps[middle, 0] <= end else (low, middle - 1)
    return int(jobs[job, RAMP] * max(0, end - jobs[job, KNEE]) + steps[low, 1])


@kernel
def next_batches(
    jobs: Ints, steps: Ints, outlook: Outlook, capacity: int, most_batches: int, others: int,
    states: Ints, cutoffs: Ints, most: int, children: Ints,
) -> tuple[int, int, int]:  # fmt: skip
    """As `Moves.expand`. A capacity below 0 stands for one job at a time.

    The last column counts batches, or the last `others` hold the times of the other machines, in order.
    """
    worth, to_go, origin, unit, _ = outlook
    count, columns, shift = len(jobs), states.shape[1], 0
    while capacity >> shift >= ROOMS:
        shift += 1
    waiting, able = np.empty(count, np.int64), np.empty((count + 1, VALUE + 1), np.int64)
    gains = np.empty((count + 1, ROOMS), np.int64)
    made, work, dropped = 0, 0, INFINITY
    for parent in range(len(states)):
        if made + most >= len(children) or work > MOST_WORK:
            return parent, made, dropped
        now, spent, size = states[parent, TIME], states[parent, COST], states[parent, SIZE]
        for column in range(columns):
            children[made, column] = states[parent, column]
        here = min((now - origin) // unit, len(to_go) - 1)
        left, load, total, soonest, limit, is_late = 0, 0, spent, INFINITY, 0, False
        for job in range(count):
            if not states[parent, KEY + job // WORD_BITS] >> job % WORD_BITS & 1:
                end = max(now, jobs[job, RELEASE]) + jobs[job, LENGTH]
                if jobs[job, PUT_OFF] < INFINITY and _cost(jobs, steps, job, end) >= jobs[job, PUT_OFF]:
                    children[made, KEY + job // WORD_BITS] |= 1 << job % WORD_BITS
                    children[made, COST] += jobs[job, PUT_OFF]
                    children[made, SIZE] += 1
                waiting[left], left, load = job, left + 1, load + jobs[job, BULK]
                total, soonest = total + worth[here, job], min(soonest, end)
                limit = max(limit, cutoffs[size + (left if capacity >= 0 else 1)])
                is_late |= end > jobs[job, DEADLINE]
        work += count
        batches_left = most_batches - states[parent, columns - 1]
        if is_late or (most_batches and batches_left <= max(0, load - 1) // max(1, capacity)):
            continue
        if children[made, SIZE] > size:
            children[made, PARENT], made = parent, made + 1
            continue
        own, start, worst, base = made, now, made, 0
        while start < INFINITY:
            later, second, elsewhere, summed = INFINITY, INFINITY, 0, -1
            for column in range(columns - 1, columns - 1 - others, -1):
                second = max(start, states[parent, column])
                elsewhere += to_go[min((second - origin) // unit, len(to_go) - 1)]
            for place in range(left):
                leader = waiting[place]
                if jobs[leader, RELEASE] > start:
                    later = min(later, jobs[leader, RELEASE])
                    continue
                end = start + jobs[leader, LENGTH]
                if end > jobs[leader, DEADLINE] or (capacity < 0 and now < start != jobs[leader, RELEASE]):
                    continue
                row, lead = min((end - origin) // unit, len(to_go) - 1), _cost(jobs, steps, leader, end)
                ahead = elsewhere + to_go[row]
                if lead >= jobs[leader, PUT_OFF] or (
                    capacity < 0 and total - worth[here, leader] + lead + ahead >= limit
                ):
                    continue
                if second < end:
                    row = min((second - origin) // unit, len(to_go) - 1)
                if row != summed:
                    summed, base, work = row, spent, work + left // 4
                    for other in range(left):
                        base += worth[row, waiting[other]]
                value, room = base + ahead + lead - worth[row, leader], max(0, capacity - jobs[leader, BULK])
                under, choices, hope = INFINITY, 0, 0
                for other in range(left if capacity >= 0 else 0):
                    job = waiting[other]
                    if (
                        (jobs[job, LENGTH] <= jobs[leader, LENGTH]) & (jobs[job, BULK] <= room)
                        & (jobs[job, RELEASE] <= start) & (jobs[job, FAMILY] == jobs[leader, FAMILY])
                        & (end <= jobs[job, DEADLINE])
                    ):  # fmt: skip
                        cost = _cost(jobs, steps, job, end)
                        if other < place and cost < jobs[job, PUT_OFF] and second + jobs[job, LENGTH] >= end:
                            under = min(under, jobs[job, BULK])
                        elif other > place and cost < jobs[job, PUT_OFF]:
                            able[choices, JOB], able[choices, OWN] = job, cost
                            able[choices, GAIN] = worth[row, job] - cost
                            hope, choices = hope + max(0, worth[row, job] - cost), choices + 1
                work += 4 + 2 * choices
                if value - hope >= limit:
                    continue
                able[choices, BULK_LEFT] = 0
                for space in range((room >> shift) + 1):
                    gains[choices, space] = 0
                for choice in range(choices - 1, -1, -1):
                    bulk, gain = jobs[able[choice, JOB], BULK], able[choice, GAIN]
                    able[choice, BULK_LEFT] = able[choice + 1, BULK_LEFT] + bulk
                    for space in range((room >> shift) + 1):
                        rest = space - (bulk >> shift)
                        taking = gain + gains[choice + 1, rest] if rest >= 0 else 0
                        gains[choice, space] = max(gains[choice + 1, space], taking)
                # Take a job before leaving it out. The room must end under the size of every job left out.
                depth = choice = 0
                while True:
                    work += 1
                    is_open = value - gains[choice, room >> shift] < limit
                    is_open &= max(0, room - able[choice, BULK_LEFT]) < under
                    if is_open and choice < choices:
                        if jobs[able[choice, JOB], BULK] <= room:
                            able[depth, CHOICE], able[depth, ROOM] = choice, room
                            able[depth, UNDER], able[depth, VALUE] = under, value
                            room, value = room - jobs[able[choice, JOB], BULK], value - able[choice, GAIN]
                            depth += 1
                        choice += 1
                        continue
                    if is_open and value < cutoffs[size + 1 + depth]:
                        newest = max(now, jobs[leader, RELEASE])
                        for member in range(depth):
                            newest = max(newest, jobs[able[able[member, CHOICE], JOB], RELEASE])
                        if newest == start:
                            child = made if made < own + most else worst
                            made = max(made, child + 1)
                            for column in range(columns):
                                children[child, column] = states[parent, column]
                            for member in range(-1, depth):
                                job = leader if member < 0 else able[able[member, CHOICE], JOB]
                                children[child, KEY + job // WORD_BITS] |= 1 << job % WORD_BITS
                                children[child, COST] += (
                                    lead if member < 0 else able[able[member, CHOICE], OWN]
                                )
                            children[child, columns - 1] += most_batches > 0
                            children[child, BOUND], children[child, SIZE] = value, size + 1 + depth
                            children[child, PARENT] = parent
                            free = end
                            for column in range(columns - 1, columns - 1 - others, -1):
                                busy = max(start, states[parent, column])
                                children[child, column], free = max(free, busy), min(free, busy)
                            children[child, TIME] = children[child, UNTIL] = free
                            if made == own + most:
                                for child in range(own, made):
                                    worst = (
                                        child if children[child, BOUND] > children[worst, BOUND] else worst
                                    )
                                limit, work = children[worst, BOUND], work + most // 4
                                dropped = min(dropped, limit)
                    if not depth:
                        break
                    if work > 5 * MOST_WORK:
                        return parent + 1, made, min(dropped, states[parent, BOUND])
                    depth -= 1
                    choice, room, value = able[depth, CHOICE] + 1, able[depth, ROOM], able[depth, VALUE]
                    under, job = able[depth, UNDER], able[choice - 1, JOB]
                    if second + jobs[job, LENGTH] >= end:
                        under = min(under, jobs[job, BULK])
            start = later if later <= soonest or most_batches else INFINITY
    return len(states), made, dropped
