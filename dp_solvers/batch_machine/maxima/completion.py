"""Can a set of jobs be packed into batches whose lengths sum to at most a budget? By bin completion.

Jobs are numbered by family, then longest first, then largest first.

State: the set of jobs waiting, with the budget left. A table remembers the budgets that failed for a set.
Step: the first waiting job leads a batch, and so sets its length. The others are taken or passed over in
turn.
Cost: O(n) a step, and exponentially many steps at worst.

A batch need not pass over a job j if j could enter it as it stands, or in place of one later job that is no
larger, or in place of all the later jobs when they are no larger together. Those are no longer than j, so
they can take its place in another batch. Each case says that the batch must end with less room than some
figure, and `UNDER` holds the least of these.

The bound: the k-th longest batch of a family lasts at least as long as the first job at which the jobs so far
no longer fit in k - 1 batches. That is judged in several measures of size, the `loads` of `packing`.
"""

import numpy as np

from dp_solvers.kernel import INFINITY, Flags, Ints, kernel

TIME, SIZE, FAMILY = range(3)
"""The columns of `jobs`."""
MEASURES = 12
"""The columns of `loads`, whose last row is a full batch."""
JOB, LEADS, ROOM, UNDER, NEXT, REST, BUDGET = range(7)
"""The columns of `frames`, which has a row for each job taken. NEXT is the job to decide, and REST the size
of those still undecided. Row 0 holds the whole budget and, as its JOB, the number of jobs taken."""
CLOSING, CLOSED = -1, -2
"""Values of NEXT: the batch is complete; and what follows it has been tried."""
PACKED, REFUTED, UNDECIDED = range(3)
WORD = 62


@kernel
def complete(
    jobs: Ints,
    loads: Ints,
    rivals: Ints,
    failed: Ints,
    waiting: Flags,
    frames: Ints,
    steps: int,
    by_area: bool,
) -> int:
    """Carry the search in `frames` and `waiting` on for some steps.

    `rivals[j]` lists earlier jobs that are no smaller than j, smallest first, up to a -1. A row of `failed`
    is a set, in words, and the least budget that it may need. `by_area` says that areas fit in 64 bits.
    """
    count, capacity, depth = len(jobs), loads[-1, 0], frames[0, JOB]
    words, spare = np.zeros(failed.shape[1] - 1, np.int64), np.zeros(MEASURES, np.int64)
    for job in range(count):
        words[job // WORD] |= waiting[job] << job % WORD
    for _ in range(steps):
        room, under, rest = frames[depth, ROOM], frames[depth, UNDER], frames[depth, REST]
        job, budget = frames[depth, NEXT], frames[depth, BUDGET]
        taken, leads = -1, job == CLOSING
        if leads:
            frames[depth, NEXT], job = CLOSED, 0
            while job < count and not waiting[job]:
                job += 1
            if job == count:
                frames[0, JOB] = depth
                return PACKED if budget >= 0 else REFUTED
            if (
                _known_need(failed, words) <= budget
                and _least_length(jobs, loads, waiting, spare, budget) <= budget
            ):
                taken, room, under, rest, area = job, capacity, INFINITY, 0, 0
                for other in range(job, count):
                    size = jobs[other, SIZE] * waiting[other]
                    rest += size * (jobs[other, FAMILY] == jobs[job, FAMILY])
                    area += size * jobs[other, TIME] * by_area
                if by_area and jobs[job, TIME]:
                    under = (budget * capacity - area) // jobs[job, TIME] + 1
                rest, budget = rest - jobs[job, SIZE], budget - jobs[job, TIME]
        elif job != CLOSED:
            family = jobs[frames[depth, JOB], FAMILY]
            while taken < 0 and job < count and jobs[job, FAMILY] == family and max(0, room - rest) < under:
                size = jobs[job, SIZE]
                if waiting[job]:
                    rest -= size
                    if size <= room:
                        with_it = under
                        for rank in range(rivals.shape[1]):
                            rival = rivals[job, rank]
                            if rival < 0 or jobs[rival, SIZE] - size >= under:
                                break
                            if waiting[rival]:
                                with_it = jobs[rival, SIZE] - size
                                break
                        under = min(under, size, room - size)
                        if with_it:
                            frames[depth, UNDER], frames[depth, REST], frames[depth, NEXT] = (
                                under,
                                rest,
                                job + 1,
                            )
                            taken, under = job, with_it
                job += 1
            if taken < 0 and room < under:
                frames[depth, NEXT] = CLOSING
                continue
        if taken >= 0:
            depth += 1
            frames[depth, JOB], frames[depth, LEADS], frames[depth, NEXT] = taken, leads, taken + 1
            frames[depth, ROOM], frames[depth, UNDER] = room - jobs[taken, SIZE], under
            frames[depth, REST], frames[depth, BUDGET] = rest, budget
        elif depth == 0:
            return REFUTED
        job = frames[depth, JOB]
        waiting[job] = taken < 0
        words[job // WORD] ^= 1 << job % WORD
        if taken < 0:
            depth -= 1
            if frames[depth + 1, LEADS]:
                row = _row(failed, words)
                for word in range(len(words)):
                    failed[row, word] = words[word]
                failed[row, -1] = frames[depth, BUDGET] + 1
    frames[0, JOB] = depth
    return UNDECIDED


@kernel
def refutes_any(
    jobs: Ints, loads: Ints, rivals: Ints, failed: Ints, waiting: Flags, due: Flags, budgets: Ints,
    which: Ints, steps: int, by_area: bool,
) -> bool:  # fmt: skip
    """Whether, for some k of `which`, the waiting jobs in `due[k]` soon prove to exceed `budgets[k]`."""
    frames, both = np.zeros((len(jobs) + 1, BUDGET + 1), np.int64), np.zeros(len(jobs), np.bool_)
    for column in which:
        total = 0
        for job in range(len(jobs)):
            both[job] = waiting[job] & due[column, job]
            total += jobs[job, TIME] * both[job]
        frames[0, JOB], frames[0, NEXT], frames[0, BUDGET] = 0, CLOSING, budgets[column]
        if (
            budgets[column] < total
            and complete(jobs, loads, rivals, failed, both, frames, steps, by_area) == REFUTED
        ):
            return True
    return False


@kernel
def spare_times(jobs: Ints, loads: Ints, sets: Flags, due: Flags, budgets: Ints) -> Ints:
    """[s, k]: `budgets[s, k]` less a bound on the length of the jobs in both `sets[s]` and `due[k]`.

    A row is left at its first negative entry.
    """
    spare, both = np.zeros(MEASURES, np.int64), np.zeros(len(jobs), np.bool_)
    left = budgets.copy()
    for row in range(len(sets)):
        for column in range(len(due)):
            for job in range(len(jobs)):
                both[job] = sets[row, job] & due[column, job]
            left[row, column] -= _least_length(jobs, loads, both, spare, budgets[row, column])
            if left[row, column] < 0:
                break
    return left


@kernel
def _least_length(jobs: Ints, loads: Ints, waiting: Flags, spare: Ints, enough: int) -> int:
    """The bound, or as much of it as passes `enough`."""
    length, family, full = 0, -1, len(jobs)
    for job in range(len(jobs)):
        if waiting[job]:
            signs = 0
            if jobs[job, FAMILY] != family:
                family, signs = jobs[job, FAMILY], -1
                for measure in range(MEASURES):
                    spare[measure] = 0
            for measure in range(MEASURES):
                spare[measure] -= loads[job, measure]
                signs |= spare[measure]
            if signs < 0:
                length += jobs[job, TIME]
                if length > enough:
                    break
                for measure in range(MEASURES):
                    spare[measure] += loads[full, measure]
    return length


@kernel
def _known_need(failed: Ints, words: Ints) -> int:
    row, same = _row(failed, words), True
    for word in range(len(words)):
        same &= failed[row, word] == words[word]
    return int(failed[row, -1] * same)


@kernel
def _row(failed: Ints, words: Ints) -> int:
    """Where a set belongs in the table, whose length is a power of two. A newcomer displaces the occupant."""
    mixed = 0
    for word in range(len(words)):
        mixed = (mixed ^ words[word] ^ words[word] >> 31) * 0x2545F4914F6CDD1D
        mixed ^= mixed >> 32
    return mixed & len(failed) - 1
