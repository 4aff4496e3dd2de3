"""The best way to share jobs among identical machines, given the best cost of each set on one.

    best(k, S) = min over the parts P of S of  alone(P) (+) best(k - 1, S - P)

where (+) is the sum or the maximum. The machines are alike, so P holds the last job of S. Each machine thus
removes one of the last jobs, and all the machines together cost O(3^n).
"""

import numpy as np

from models.compiled import NEVER, Table, compiled


def best_sharing(alone: Table, machines: int, is_maximum: bool) -> tuple[int, list[int]]:
    """The cost and the set of each busy machine. The cost is `NEVER` if there is no way."""
    everything = len(alone) - 1
    if machines == 1:
        return int(alone[everything]), [everything]
    parts = np.zeros(min(machines, everything.bit_length()), np.int64)
    cost = _share(alone, parts, is_maximum)
    return cost, [part for part in parts.tolist() if part]


@compiled("i8(i8[::1], i8[::1], b1)")
def _share(alone: Table, parts: Table, is_maximum: bool) -> int:
    machines, sets = len(parts), len(alone)
    # The sets that may be left for the machines from number m on are those below sets >> m, and their
    # entries begin at that same index.
    best, taken = np.empty(2 * sets, np.int64), np.empty(2 * sets, np.int64)
    for machine in range(machines - 1, -1, -1):
        here, following = sets >> machine, sets >> (machine + 1)
        best[here], taken[here] = -NEVER if is_maximum else 0, 0
        last = 1 if machine else sets >> 1
        for jobs in range(1 if machine else sets - 1, here):
            if jobs == 2 * last:
                last = jobs
            least, chosen = alone[jobs], jobs
            others = jobs ^ last if machine < machines - 1 else 0
            left = others
            while left:
                own, rest = alone[jobs ^ left], best[following + left]
                cost = max(own, rest) if is_maximum else own + rest
                if cost < least:
                    least, chosen = cost, jobs ^ left
                left = (left - 1) & others
            best[here + jobs], taken[here + jobs] = least, chosen
    jobs = sets - 1
    for machine in range(machines):
        parts[machine] = taken[(sets >> machine) + jobs]
        jobs ^= parts[machine]
    return int(best[2 * sets - 1])
