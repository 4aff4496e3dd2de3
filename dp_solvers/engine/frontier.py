"""The dynamic program over sets of jobs, on real times however long.

State: the set S of jobs that run first, with its *frontier*: the ways to run S that no other beats in both
time and cost. A way is done at TIME at the earliest. It costs COST if it may take until UNTIL, and SLOPE more
for each unit less. The problem supplies the moves from a state, each with a BOUND on the whole cost.

Sets are taken by size, and a state is dropped once its bound reaches the best known cost. A *pass* keeps the
`width` best states of each size, so the least bound that it had to drop is a bound on the optimum. Passes
widen until one drops nothing.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from msgspec import Struct

from dp_solvers.compiling import clock
from dp_solvers.engine.bracket import Bracket
from dp_solvers.kernel import INFINITY, Ints, kernel
from sched_problems import Schedule

BOUND, SIZE, PARENT, TIME, COST, UNTIL, SLOPE, KEY = range(8)
"""The columns of a state. From KEY on come the words of its set, and whatever else tells states apart."""
WORD_BITS = 32
MOST_CELLS = 70_000_000
CHUNK = 1 << 15
FIRST_WIDTH = 4
GROWTH = 4


class Moves(Struct, frozen=True):
    """Costs and bounds are multiplied by `scale`.

    `expand(states, cutoffs, most, children)` writes the children of the first few states, at most the `most`
    best of each, and none whose bound is `cutoffs[its size]` or more. It sets PARENT to the row in `states`.
    It returns how many states and children that was, and the least bound that it may have dropped for `most`.
    """

    start: Ints
    scale: int
    expand: Callable[[Ints, Ints, int, Ints], tuple[int, int, int]]
    schedule_of: Callable[[list[Ints]], Schedule[Any] | None]
    """From the states along the way, the start first."""
    polish: Callable[[Bracket, int], None] | None = None
    """A local search from the best schedule, after a pass that expanded so many states and left a gap."""


def first_state(count: int, time: int) -> Ints:
    """No job is done, and the machine is free from `time`."""
    state = np.zeros(KEY - count // -WORD_BITS, np.int64)
    state[TIME] = state[UNTIL] = time
    return state


def jobs_between(before: Ints, after: Ints, count: int) -> list[int]:
    """The jobs that a move added."""
    added = (before ^ after)[KEY:].tolist()
    return [job for job in range(count) if added[job // WORD_BITS] >> job % WORD_BITS & 1]


class Frontiers:
    """Ever wider passes, which can be taken up again after other work."""

    def __init__(self, moves: Moves, bracket: Bracket) -> None:
        self.moves, self.bracket, self.width = moves, bracket, FIRST_WIDTH
        self.widest = MOST_CELLS // (len(moves.start) * (bracket.instance.job_count + 20))
        self.seconds_per_width = 0.0

    def widen(self, widest: int = INFINITY) -> None:
        """Make the passes up to that width."""
        while self.step(widest):
            pass

    def step(self, widest: int) -> bool:
        """Make the next pass, if it is that narrow. The last is as wide as there is time for."""
        width, began, left = self.width, clock(), self.bracket.seconds_left()
        if width > min(widest, self.widest) or self.bracket.is_over():
            return False
        if widest == INFINITY and 3 * width * self.seconds_per_width > left:
            width = min(self.widest, int(left / self.seconds_per_width))
            if width * GROWTH <= 1.5 * self.width:
                return False
        states = self.bracket.states
        _Pass(self.moves, self.bracket, width).run()
        if self.moves.polish and not self.bracket.is_over():
            self.moves.polish(self.bracket, self.bracket.states - states)
        self.seconds_per_width = (clock() - began) / width
        self.width = min(GROWTH * width, max(self.widest, width + 1))
        return True


class _Pass:
    def __init__(self, moves: Moves, bracket: Bracket, width: int) -> None:
        self.moves, self.bracket, self.width = moves, bracket, width
        count = bracket.instance.job_count
        self.ceiling = INFINITY if bracket.cost is None else (bracket.cost - 1) * moves.scale + 1
        self.dropped = self.ceiling
        self.cutoffs = np.full(count + 1, self.ceiling)
        self.waiting: list[list[Ints]] = [[moves.start[None]], *([] for _ in range(count))]
        self.history: list[Ints] = []
        self.most = 6 + max(2 * int(width**0.6), width // 4)
        """The most children of one state."""
        self.children = np.empty((CHUNK + self.most, len(moves.start)), np.int64)

    def run(self) -> None:
        earlier = 0
        for size in range(len(self.waiting) - 1):
            if self.waiting[size]:
                states = self._best(size)
                self.waiting[size] = []
                if not self._expand(states, earlier):
                    return
                self.history.append(states)
                earlier += len(states)
        if self.waiting[-1]:
            ends = np.concatenate(self.waiting[-1])
            best = ends[ends[:, COST].argmin()]
            self.bracket.offer(self.moves.schedule_of(self._way_to(best)))
            self.dropped = min(self.dropped, int(best[COST]))
        if self.dropped == INFINITY:
            self.bracket.rule_out()
        else:
            self.bracket.raise_bound(-(-self.dropped // self.moves.scale))

    def _expand(self, states: Ints, earlier: int) -> bool:
        """False if time ran out."""
        done = 0
        while done < len(states):
            if self.bracket.is_over():
                return False
            taken, made, dropped = self.moves.expand(states[done:], self.cutoffs, self.most, self.children)
            self.dropped = min(self.dropped, dropped)
            children = self.children[:made]
            children[:, PARENT] += earlier + done
            done += taken
            self.bracket.states += taken
            for size in np.flatnonzero(np.bincount(children[:, SIZE])).tolist():
                self.waiting[size].append(children[children[:, SIZE] == size])
                if sum(map(len, self.waiting[size])) > 2 * self.width + CHUNK // 8:
                    self.waiting[size] = [self._best(size)]
        return True

    def _best(self, size: int) -> Ints:
        """The best `width` undominated states of a size. If there are more, its cutoff falls."""
        states = np.concatenate(self.waiting[size])
        order = np.argsort(states[:, BOUND])
        kept, seen = _undominated(states, order, self.width)
        if seen < len(order):
            self.cutoffs[size] = min(self.cutoffs[size], states[order[seen], BOUND])
            self.dropped = min(self.dropped, int(self.cutoffs[size]))
        return states.take(order[:kept], axis=0)

    def _way_to(self, state: Ints) -> list[Ints]:
        way, stop = [state], sum(map(len, self.history))
        for states in reversed(self.history):
            stop -= len(states)
            if way[-1][PARENT] >= stop:
                way.append(states[way[-1][PARENT] - stop])
        return way[::-1]


@kernel
def _undominated(states: Ints, order: Ints, width: int) -> tuple[int, int]:
    """Move to the front of `order` up to `width` states that no earlier one beats.

    Returns their number, and the place of the first such state that there was no room for.
    """
    slots = 4
    while slots < 2 * min(width, len(order)):
        slots *= 2
    table, kept = np.zeros(slots, np.int64), 0
    chain = np.zeros(slots, np.int64)
    for place in range(len(order)):
        state, slot = order[place], 0
        for column in range(KEY, states.shape[1]):
            slot = (slot ^ slot >> 29 ^ states[state, column]) * 0x2545F4914F6CDD1D
        slot = slot >> 34 & slots - 1
        time, until, cost = states[state, TIME], states[state, UNTIL], states[state, COST]
        link, is_beaten = table[slot], False
        while link and not is_beaten:
            other, link = order[link - 1], chain[link - 1]
            base, slope, kink = states[other, COST], states[other, SLOPE], states[other, UNTIL]
            is_beaten = (
                (states[other, TIME] <= time)
                & (base + slope * max(0, kink - until) <= cost)
                & (base + slope * max(0, kink - time) <= cost + states[state, SLOPE] * (until - time))
            )
            for column in range(KEY, states.shape[1]):
                is_beaten &= states[other, column] == states[state, column]
        if not is_beaten:
            if kept == width:
                return kept, place
            order[kept], chain[kept], table[slot] = state, table[slot], kept + 1
            kept += 1
    return kept, len(order)
