"""Earliness and tardiness on one machine that may stand idle, by dynamic programming over sets of jobs.

Let F(S, t) be the least cost of running the set S by time t. Some job j ends last, at some time e:

    F(S, t) = min over j in S and e <= t of  F(S - j, e - p_j - setup) + cost_j(e),   where e >= r_j + p_j.

The setup is due if S - j holds no job of j's group, and no other group may be under way. Each F(S, .) is
kept as linear pieces over the whole numbers, so there is no horizon and long times cost nothing. It need not
be convex.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from models.compiled import NEVER, OUT_OF_ROOM, Table, compiled, with_room


class GroupedJob(NamedTuple):
    processing_time: int
    release_date: int
    due_date: int
    earliness_weight: int
    tardiness_weight: int
    group: int
    """The set of jobs that must run together with it, itself included."""
    setup_time: int


TIME, RELEASE, DUE, EARLY, TARDY, GROUP, SETUP = range(7)
FROM, VALUE, SLOPE = range(3)
"""A piece holds from its time until the next piece's. A function closes with a piece from `NEVER`."""


def best_ends(jobs: Sequence[GroupedJob]) -> tuple[int, list[list[int]], int]:
    """The least cost, the (index, end) of each job in processing order, and the number of pieces."""
    # No job need start before this, and counting from it keeps the costs of early ends within 64 bits.
    length = sum(job.processing_time for job in jobs) + sum({j.group: j.setup_time for j in jobs}.values())
    origin = max(0, min(job.due_date for job in jobs) - length)
    data = np.array(jobs, np.int64)
    sets = 1 << len(jobs)
    first, allowed = np.empty(sets + 1, np.int64), np.empty(sets, np.int64)
    pieces, count = with_room(lambda room: _tabulate(data, origin, room, first, allowed), 16 * sets + 99, 3)
    order = np.empty((len(jobs), 2), np.int64)
    cost = _trace(data, pieces, first, allowed, order)
    return cost, order.tolist(), count


@compiled("i8(i8[:, ::1], i8, i8[:, ::1], i8[::1], i8[::1])")
def _tabulate(jobs: Table, origin: int, pieces: Table, first: Table, allowed: Table) -> int:
    """Fill in each set's pieces, from its `first`, and the jobs `allowed` to follow it. Count the pieces."""

    def put(top: int, time: int, value: int, slope: int) -> int:
        """Append a piece, unless it only continues the last. A closing piece stands before the first."""
        since = time - pieces[top - 1, FROM]
        if since > 0 and slope == pieces[top - 1, SLOPE] and value == pieces[top - 1, VALUE] + slope * since:
            return top
        pieces[top, FROM], pieces[top, VALUE], pieces[top, SLOPE] = time, value, slope
        return top + 1

    def close(top: int) -> int:
        pieces[top, FROM] = NEVER
        return top + 1

    def lower(old: int, new: int, job: int, length: int, top: int) -> int:
        """Write the lesser of the function at `old`, and the one at `new` followed by the job."""
        due = jobs[job, DUE]
        opens = max(pieces[new, FROM] + length, jobs[job, RELEASE] + jobs[job, TIME])
        time = min(opens, pieces[old, FROM])
        while time < NEVER:
            value = other = NEVER
            slope = other_slope = 0
            until = pieces[old, FROM]
            if until <= time:
                old += pieces[old + 1, FROM] == time
                slope, until = pieces[old, SLOPE], pieces[old + 1, FROM]
                value = pieces[old, VALUE] + slope * (time - pieces[old, FROM])
            if time < opens:
                until = min(until, opens)
            else:
                while pieces[new + 1, FROM] + length <= time:
                    new += 1
                rate = -jobs[job, EARLY] if time < due else jobs[job, TARDY]
                other = pieces[new, VALUE] + pieces[new, SLOPE] * (time - length - pieces[new, FROM])
                other, other_slope = other + rate * (time - due), pieces[new, SLOPE] + rate
                until = min(until, pieces[new + 1, FROM] + length, due if time < due else NEVER)
            if other < value or (other == value and other_slope < slope):
                value, slope, other, other_slope = other, other_slope, value, slope
            top = put(top, time, value, slope)
            # Both last pieces only rise, and a rise is of no use, so a crossing there can be left out.
            if until < NEVER and other + (other_slope - slope) * (until - 1 - time) < value:
                steps = (other - value) // (slope - other_slope) + 1
                top = put(top, time + steps, other + other_slope * steps, other_slope)
            time = until
        return close(top)

    def least_so_far(piece: int, top: int) -> int:
        """Write the running minimum of the function at `piece`."""
        least = NEVER
        while pieces[piece, FROM] < NEVER:
            time, value, slope = pieces[piece, FROM], pieces[piece, VALUE], pieces[piece, SLOPE]
            lowest = value + min(slope, 0) * (pieces[piece + 1, FROM] - 1 - time)
            top = put(top, time, min(least, value), min(slope, 0) if value <= least else 0)
            if lowest < least < value:
                steps = (value - least) // -slope + 1
                top = put(top, time + steps, value + slope * steps, slope)
            least, piece = min(least, lowest), piece + 1
        return close(top)

    count = len(jobs)
    pieces[0, FROM], pieces[0, VALUE], pieces[0, SLOPE] = origin, 0, 0
    top = close(1)
    first[0], first[1], allowed[0] = 0, top, (1 << count) - 1
    for done in range(1, 1 << count):
        # The envelope so far is written further and further on, and its running minimum back at `top`.
        envelope, free, allowed[done] = top - 1, top, 0
        for job in range(count):
            before, group = done ^ (1 << job), jobs[job, GROUP]
            if before < done and allowed[before] >> job & 1:
                if free + 8 * (free - envelope + first[before + 1] - first[before] + 2) > len(pieces):
                    return OUT_OF_ROOM
                length = jobs[job, TIME] + (0 if before & group else jobs[job, SETUP])
                envelope, free = free, lower(envelope, first[before], job, length, free)
                allowed[done] = group & ~done if group & ~done else allowed[0] ^ done
        if free > top:
            for piece in range(free, least_so_far(envelope, free)):
                for column in range(3):
                    pieces[top, column] = pieces[piece, column]
                top += 1
        first[done + 1] = top
    return top


@compiled("i8(i8[:, ::1], i8[:, ::1], i8[::1], i8[::1], i8[:, ::1])")
def _trace(jobs: Table, pieces: Table, first: Table, allowed: Table, order: Table) -> int:
    """Fill in `order`, last job first, by finding where the recurrence holds. Return the least cost."""

    def piece_at(done: int, time: int) -> int:
        piece = int(first[done])
        while pieces[piece + 1, FROM] <= time:
            piece += 1
        return piece

    def cost_by(done: int, time: int) -> int:
        piece = piece_at(done, time)
        since = time - pieces[piece, FROM]
        return int(pieces[piece, VALUE] + pieces[piece, SLOPE] * since) if since >= 0 else NEVER

    done, place = len(allowed) - 1, len(jobs)
    end = pieces[first[done + 1] - 2, FROM]
    least = cost_by(done, end)
    while done:
        cost = cost_by(done, end)
        if cost == NEVER:
            raise RuntimeError("the table contradicts itself")
        for job in range(len(jobs)):
            before, late = done ^ (1 << job), end - jobs[job, DUE]
            if before < done and allowed[before] >> job & 1 and end - jobs[job, TIME] >= jobs[job, RELEASE]:
                free = end - jobs[job, TIME] - (0 if before & jobs[job, GROUP] else jobs[job, SETUP])
                if cost_by(before, free) + max(-jobs[job, EARLY] * late, jobs[job, TARDY] * late) == cost:
                    place -= 1
                    order[place, 0], order[place, 1] = job, end
                    done, end = before, free
                    break
        else:  # the machine is idle here
            end = min(end - 1, pieces[piece_at(done, end), FROM])
    return least
