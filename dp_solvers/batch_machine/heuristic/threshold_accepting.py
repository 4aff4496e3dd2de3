"""Threshold accepting over a sequence of batches, each of which goes to the machine that is free first.

A sequence is an array of (job, label) rows, in which neighbours with one label form a batch. A move swaps
two jobs, or carries a job or a batch elsewhere, to stand alone or to join its new neighbour. It is timed
from the first batch it touches, and only until the machines are free at the same times as before.

The search lowers the *breach* (time past deadlines, and batches past the limit) to zero and keeps it there.
It then lowers the *excess*: the sum of the jobs' costs or, for a maximum, of their parts above a target just
under the best value found. Floats only set the threshold, which adapts to admit a falling share of the moves
that go uphill.
"""

import numpy as np

from dp_solvers.kernel import INFINITY, Ints, kernel

TIME, SIZE, RELEASE, DEADLINE, FAMILY, DUE, SLOPE, FLOOR, FIRST_STEP, LAST_STEP = range(10)
"""The columns of `jobs`. A cost is SLOPE * max(end - DUE, FLOOR), plus the last of its steps reached."""
JOB, LABEL = range(2)
BREACH, COST, FREE = range(3)
"""The columns of a timing, by position. From FREE on: when the machines are free after the batch, sorted."""


@kernel
def improve(
    jobs: Ints, steps: Ints, best: Ints, machines: int, capacity: int, max_batches: int,
    is_maximum: bool, bound: int, budget: int, uphill_share: float,
) -> None:  # fmt: skip
    """Improve the sequence `best` in place, until it costs `bound` or `budget` units of work are spent."""
    count = len(best)
    current, trial = best.copy(), best.copy()
    timing, retimed = (
        np.zeros((count, FREE + machines), np.int64),
        np.zeros((count, FREE + machines), np.int64),
    )
    free = np.zeros(machines, np.int64)
    breach = batches = excess = target = work = 0
    best_breach = best_value = INFINITY
    seed, threshold = 1, 1.0
    low, high = 0, count - 1  # the first pass times the whole sequence
    while work < budget:
        first = max(0, low - 1)
        while first and trial[first - 1, LABEL] == trial[first, LABEL]:
            first -= 1
        for machine in range(machines):
            free[machine] = timing[first - 1, FREE + machine] if first else 0
        seed = _next(seed)
        allowed = threshold * (seed % 1024) / 512
        more_breach = more_batches = more_excess = 0
        last, fits = first, True
        while last < count:
            stop = _time_batch(jobs, steps, trial, last, capacity, free, retimed)
            if stop < 0:
                fits = False
                break
            more_batches += 1
            for place in range(last, stop):
                more_breach += retimed[place, BREACH] - timing[place, BREACH]
                more_excess += max(0, retimed[place, COST] - target) - max(0, timing[place, COST] - target)
                if work and (place == 0 or current[place, LABEL] != current[place - 1, LABEL]):
                    more_batches -= 1
            last = stop
            if last > high + 1:
                sooner = later = False
                for machine in range(machines):
                    sooner |= free[machine] < timing[last - 1, FREE + machine]
                    later |= free[machine] > timing[last - 1, FREE + machine]
                worse = more_breach > 0 or more_excess > allowed
                if not sooner and (not later or (worse and not breach)):
                    break  # the rest is as before, or can only add to a change already refused
        more_breach += max(0, batches + more_batches - max_batches) - max(0, batches - max_batches)
        rise = more_breach if breach else more_excess
        valid = fits and (breach > 0 or more_breach == 0)
        accepted = work == 0 or (valid and rise <= allowed)
        if work and valid and rise > 0:
            share = uphill_share * (1 - work / budget) ** 2
            threshold = min(1e18, max(0.1, threshold * (1 + 0.05 * (share - accepted))))
        work += 8 + (max(last, high) - first) * (1 + machines // 4)
        if accepted:
            _copy(trial, current, low, high + 1)
            _copy(retimed, timing, first, last)
            breach, batches, excess = breach + more_breach, batches + more_batches, excess + more_excess
            if breach < best_breach or (not breach and (excess == 0 if is_maximum else excess < best_value)):
                _copy(current, best, 0, count)
                work += count // 4
                best_breach, best_value = breach, excess
                if is_maximum:
                    best_value, excess = _lower_target(timing)
                    target = best_value - 1
                if not breach and best_value <= bound:
                    return
        else:
            _copy(current, trial, low, high + 1)
        seed, low, high = _move(trial, seed, count + work)


@kernel
def _time_batch(
    jobs: Ints, steps: Ints, sequence: Ints, first: int, capacity: int, free: Ints, timing: Ints
) -> int:
    """Run the batch that opens at `first`. Returns where the next opens, or -1 if this one is illegal."""
    stop, start, length, load = first, free[0], 0, 0
    while stop < len(sequence) and sequence[stop, LABEL] == sequence[first, LABEL]:
        job = sequence[stop, JOB]
        if jobs[job, FAMILY] != jobs[sequence[first, JOB], FAMILY]:
            return -1
        start, length, load = (
            max(start, jobs[job, RELEASE]),
            max(length, jobs[job, TIME]),
            load + jobs[job, SIZE],
        )
        stop += 1
    end, machine = start + length, 0
    while machine + 1 < len(free) and free[machine + 1] < end:
        free[machine] = free[machine + 1]
        machine += 1
    free[machine] = end
    for place in range(first, stop):
        job = sequence[place, JOB]
        low, high = jobs[job, FIRST_STEP], jobs[job, LAST_STEP]
        while low < high:
            middle = (low + high + 1) >> 1
            low, high = (middle, high) if steps[middle, 0] <= end else (low, middle - 1)
        timing[place, COST] = jobs[job, SLOPE] * max(end - jobs[job, DUE], jobs[job, FLOOR]) + steps[low, 1]
        timing[place, BREACH] = max(0, end - jobs[job, DEADLINE])
        for machine in range(len(free)):
            timing[place, FREE + machine] = free[machine]
    return stop if load <= capacity else -1


@kernel
def _move(sequence: Ints, seed: int, new_label: int) -> tuple[int, int, int]:
    """Make a random move, more often over a short distance. Returns the seed and the places changed."""
    count, seed = len(sequence), _next(seed)
    origin, seed = seed % count, _next(seed)
    kind, reach, seed = (
        seed & 7,
        min(count, 4 << ((seed >> 3) & 3) << (12 * ((seed >> 5) & 15 == 0))),
        _next(seed),
    )
    goal = max(0, origin - reach) + seed % (min(count - 1, origin + reach) - max(0, origin - reach) + 1)
    low, high = min(origin, goal), max(origin, goal)
    if kind < 3:
        sequence[low, JOB], sequence[high, JOB] = sequence[high, JOB], sequence[low, JOB]
        return seed, low, high
    size = 1
    if kind >= 6:  # take along the rest of the batch, on the side of the goal
        step = 1 if origin < goal else -1
        while size <= high - low and sequence[origin + step * size, LABEL] == sequence[origin, LABEL]:
            size += 1
    label = sequence[goal, LABEL] if kind in (3, 4) or (kind == 6 and seed >> 30) else new_label
    cut, carried = (low + size, high + 1 - size) if origin < goal else (high + 1 - size, low)
    for begin, stop in ((low, cut), (cut, high + 1), (low, high + 1)):  # three reversals make a rotation
        for offset in range((stop - begin) >> 1):
            for column in range(2):
                left, right = sequence[begin + offset, column], sequence[stop - 1 - offset, column]
                sequence[begin + offset, column], sequence[stop - 1 - offset, column] = right, left
    for place in range(carried, carried + size):
        sequence[place, LABEL] = label
    return seed, low, high


@kernel
def _lower_target(timing: Ints) -> tuple[int, int]:
    """The largest cost, and the excess over a target one below it."""
    largest, ties = -INFINITY, 0
    for place in range(len(timing)):
        if timing[place, COST] > largest:
            largest, ties = timing[place, COST], 0
        ties += timing[place, COST] == largest
    return largest, ties


@kernel
def _copy(source: Ints, copy: Ints, first: int, stop: int) -> None:
    for place in range(first, stop):
        for column in range(source.shape[1]):
            copy[place, column] = source[place, column]


@kernel
def _next(seed: int) -> int:
    """Park and Miller's generator, so that every platform makes the same moves."""
    return seed * 48271 % 2147483647
