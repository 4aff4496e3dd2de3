"""The moves of the dynamic program over sets for `release-et`: one more job, after any idle time.

A state costs v(t) = COST + SLOPE * max(0, UNTIL - t) to be done by t. If job j then ends at C, that is

    v(C - p) + alpha * max(0, d - C) + beta * max(0, C - d),    for C >= max(TIME, r) + p.

This is convex with two kinks. Each falling piece of it is a new state, or its first point if it never falls.
"""

from dp_solvers.engine.frontier import BOUND, COST, KEY, PARENT, SIZE, SLOPE, TIME, UNTIL, WORD_BITS
from dp_solvers.engine.outlook import Outlook
from dp_solvers.kernel import INFINITY, Ints, kernel

LENGTH, RELEASE, DUE, EARLY, TARDY = range(5)
"""The columns of the jobs."""
MOST_WORK = 5_000_000


@kernel
def next_jobs(
    jobs: Ints, outlook: Outlook, states: Ints, cutoffs: Ints, most: int, children: Ints
) -> tuple[int, int, int]:
    """As `Moves.expand`, though it keeps all of a state's children, which are few."""
    worth, to_go, origin, unit, _ = outlook
    count, made, work = len(jobs), 0, 0
    for parent in range(len(states)):
        if made + 2 * count > len(children) or work > MOST_WORK:
            return parent, made, INFINITY
        cutoff, slope = cutoffs[states[parent, SIZE] + 1], states[parent, SLOPE]
        for job in range(count):
            if states[parent, KEY + job // WORD_BITS] >> job % WORD_BITS & 1:
                continue
            length, due, early, tardy = jobs[job, LENGTH], jobs[job, DUE], jobs[job, EARLY], jobs[job, TARDY]
            end, kink = max(states[parent, TIME], jobs[job, RELEASE]) + length, states[parent, UNTIL] + length
            for piece in range(2):
                time = end
                fall = slope * (time < kink) + (early if time < due else -tardy)
                if fall > 0:
                    end = min(kink, due) if time < min(kink, due) else max(kink, due)
                elif piece:
                    break
                fall = max(0, fall)
                cost = (
                    states[parent, COST]
                    + slope * max(0, kink - end)
                    + max(early * (due - end), tardy * (end - due))
                )
                # What is still to run costs more the later it starts, so the piece's dear beginning can go.
                while True:
                    row = min((time - origin) // unit, len(to_go) - 1)
                    bound, work = cost + to_go[row] - worth[row, job], work + count
                    for other in range(count):
                        bound += worth[row, other] * (
                            ~states[parent, KEY + other // WORD_BITS] >> other % WORD_BITS & 1
                        )
                    if bound >= cutoff or fall * (end - time) < cutoff - bound:
                        break
                    time = end - (cutoff - 1 - bound) // fall
                if bound < cutoff:
                    for column in range(KEY, states.shape[1]):
                        children[made, column] = states[parent, column]
                    children[made, KEY + job // WORD_BITS] |= 1 << job % WORD_BITS
                    children[made, BOUND], children[made, SIZE] = bound, states[parent, SIZE] + 1
                    children[made, PARENT], children[made, COST] = parent, cost
                    children[made, TIME], children[made, UNTIL], children[made, SLOPE] = time, end, fall
                    made += 1
    return len(states), made, INFINITY
