"""A quick schedule for any instance. It works with counts, so a billion jobs cost no more than a thousand.

Families are cut into equal runs, finer at each attempt, and the runs go in ratio order to the machine that is
free first. The best attempt is then improved, two machines at a time, by moving jobs of one family or
swapping two runs, until nothing helps or a fixed amount of work is spent. There is no guarantee.
"""

import heapq
from bisect import bisect_left
from collections.abc import Iterator

from dp_solvers.parallel_setup.runs import Run, in_ratio_order, total_completion, whole
from sched_problems import Answer
from sched_problems.parallel_setup import Family, ParallelSetup, back_to_back

MOST_RUNS = 50_000
"""Roughly how many runs splitting may add. A schedule has a row for each, so further machines stay unused."""
EFFORT = 60_000
"""How many runs the local search may cost, in all."""

Machine = list[Run]


def solve(instance: ParallelSetup, effort: int = EFFORT) -> Answer:
    cost, machines = best_found(instance, effort)
    return Answer.feasible(back_to_back(machines), cost)


def best_found(instance: ParallelSetup, effort: int = EFFORT) -> tuple[int, list[Machine]]:
    count = min(instance.machines, instance.job_count, max(MOST_RUNS, len(instance.families)))
    attempts = (_dealt(runs, count) for runs in _cuttings(instance, count))
    machines = min(attempts, key=lambda attempt: sum(map(total_completion, attempt)))
    _LocalSearch(machines, instance.allow_splitting, effort).run()
    return sum(map(total_completion, machines)), machines


def _cuttings(instance: ParallelSetup, machines: int) -> Iterator[list[Run]]:
    """Whole families, then about as many runs as there are machines, then twice as many, and so on."""
    families = instance.families
    yield whole(families)
    finest = [min(family.job_count, machines) for family in families]
    jobs, wanted, previous = instance.job_count, machines, [1] * len(families)
    while instance.allow_splitting and previous != finest and wanted <= MOST_RUNS:
        parts = [max(1, min(most, f.job_count * wanted // jobs)) for f, most in zip(families, finest)]
        if parts != previous:
            yield [
                (f, (f.job_count + i) // pieces) for f, pieces in zip(families, parts) for i in range(pieces)
            ]
        wanted, previous = 2 * wanted, parts


def _dealt(runs: list[Run], count: int) -> list[Machine]:
    shares: list[dict[Family, int]] = [{} for _ in range(min(count, len(runs) + 64))]
    free = [(0, 0, index) for index in range(len(shares))]
    for family, size in in_ratio_order(runs):
        time, load, index = free[0]
        time += size * family.processing_time + (0 if family in shares[index] else family.setup_time)
        shares[index][family] = shares[index].get(family, 0) + size
        heapq.heapreplace(free, (time, load + size, index))
    return [in_ratio_order(list(share.items())) for share in shares]


class _LocalSearch:
    def __init__(self, machines: list[Machine], allow_splitting: bool, effort: int) -> None:
        self.machines, self.allow_splitting, self.effort = machines, allow_splitting, effort

    def run(self) -> None:
        count, improving = len(self.machines), True
        while improving:
            improving = False
            for distance in range(count - 1, 0, -1):
                for source in range(count):
                    if self.effort <= 0:
                        return
                    improving |= self._improve(source, (source + distance) % count)

    def _improve(self, source: int, target: int) -> bool:
        giver, taker = self.machines[source], self.machines[target]
        cost = total_completion(giver) + total_completion(taker)
        self.effort -= 1
        for changes in self._moves(giver, taker):
            changed_cost, *changed = self._after(giver, taker, changes)
            if changed_cost < cost:
                self.machines[source], self.machines[target] = changed
                return True
            if self.effort <= 0:
                break
        return False

    def _moves(self, giver: Machine, taker: Machine) -> Iterator[list[Run]]:
        """Each move lists the jobs that pass from giver to taker. A negative count goes the other way."""
        for family, size in giver:
            yield [(family, size)]
            if self.allow_splitting and size > 1:
                yield [(family, self._best_share(giver, taker, family, size))]
        for run in giver:
            yield from ([run, (family, -size)] for family, size in taker if family is not run[0])

    def _best_share(self, giver: Machine, taker: Machine, family: Family, size: int) -> int:
        """The cost is nearly convex in the number of jobs moved, so bisect for where it stops falling."""

        def cost(share: int) -> int:
            return self._after(giver, taker, [(family, share)])[0]

        step = size // 2**60 + 1  # the length of a range must fit a machine word
        shares = range(1, size, step)
        return shares[bisect_left(shares[:-1], True, key=lambda share: cost(share + step) >= cost(share))]

    def _after(self, giver: Machine, taker: Machine, changes: list[Run]) -> tuple[int, Machine, Machine]:
        self.effort -= len(giver) + len(taker) + 4
        left, right = dict(giver), dict(taker)
        for family, count in changes:
            left[family], right[family] = left.get(family, 0) - count, right.get(family, 0) + count
        one, other = (in_ratio_order([run for run in share.items() if run[1]]) for share in (left, right))
        return total_completion(one) + total_completion(other), one, other
