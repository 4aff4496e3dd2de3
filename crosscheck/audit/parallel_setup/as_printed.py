"""Lemma 2's shortest path, ALG and APP as printed in our copy. The paper's batches are our families."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations, groupby, product

from sched_problems.parallel_setup import Family, ParallelSetup

Run = tuple[Family, int]
Machines = list[list[Run]]


def by_setup_per_job(runs: Sequence[Run]) -> list[Run]:
    """Relation (1)."""
    return sorted(runs, key=lambda run: Fraction(run[0].setup_time, run[1]))


def divisions(family: Family, machines: int) -> Iterator[tuple[int, ...]]:
    """Every vector of sub-batch sizes, one for each machine."""
    for sizes in product(range(family.job_count + 1), repeat=machines - 1):
        if sum(sizes) <= family.job_count:
            yield *sizes, family.job_count - sum(sizes)


def shortest_path(runs: Sequence[Run], machines: int) -> int:
    """Lemma 2. A node of a stage is the number of jobs on each machine."""
    distances = {(0,) * machines: 0}
    for family, count in reversed(by_setup_per_job(runs)):
        setup, length = family.setup_time, family.processing_time
        reached: dict[tuple[int, ...], int] = {}
        for (loads, distance), i in product(distances.items(), range(machines)):
            weight = count * setup + length * count * (count + 1) // 2 + loads[i] * (setup + count * length)
            node = (*loads[:i], loads[i] + count, *loads[i + 1 :])
            reached[node] = min(reached.get(node, distance + weight), distance + weight)
        distances = reached
    return min(distances.values())


def alg(instance: ParallelSetup) -> int:
    families, machines = instance.families, instance.machines
    problems = set()
    for chosen in combinations(families, min(machines - 1, len(families))):
        others = [(family, family.job_count) for family in families if family not in chosen]
        for sizes in product(*(divisions(family, machines) for family in chosen)):
            parts = [(family, size) for family, each in zip(chosen, sizes) for size in sorted(each) if size]
            problems.add((*others, *parts))
    return min(shortest_path(runs, machines) for runs in problems)


def dealt(instance: ParallelSetup, largest_first: bool = True) -> Machines:
    """The schedule tau of (6)."""
    runs = sorted(
        ((family, family.job_count) for family in instance.families),
        key=lambda run: run[1],
        reverse=largest_first,
    )
    return [runs[i :: instance.machines] for i in range(instance.machines)]


def setup_part(machines: Machines) -> int:
    """The paper's f, in equation (5)."""
    return sum(f.setup_time * place * count for runs in machines for place, (f, count) in enumerate(runs, 1))


def loads_of(machines: Machines) -> list[int]:
    return [sum(count for _, count in runs) for runs in machines]


def targets(instance: ParallelSetup) -> list[int]:
    """The L_i."""
    quotient, remainder = divmod(instance.job_count, instance.machines)
    return [quotient + (i < remainder) for i in range(instance.machines)]


def overloaded_count(instance: ParallelSetup) -> int | None:
    """The index r-bar of Step 2, from 0, or None if there is none."""
    overloaded = [load > target for load, target in zip(loads_of(dealt(instance)), targets(instance))]
    return sum(overloaded) if overloaded == sorted(overloaded, reverse=True) else None


def app(instance: ParallelSetup, overloaded: int) -> tuple[Machines, list[int]]:
    """The schedule, and the number l_i of families moved to each machine after the overloaded ones."""
    tau, wanted = dealt(instance), targets(instance)
    order = [family for family, _ in sorted((run for runs in tau for run in runs), key=lambda run: -run[1])]
    machines = [[family for family, count in runs for _ in range(count)] for runs in tau]
    queue, received = [], []
    for jobs, target in zip(machines[:overloaded], wanted):
        queue += jobs[: len(jobs) - target]
        del jobs[: len(jobs) - target]
    queue.sort(key=order.index)
    for jobs, target in zip(machines[overloaded:], wanted[overloaded:]):
        moved, queue = queue[: target - len(jobs)], queue[target - len(jobs) :]
        jobs[:0] = moved
        received.append(len(set(moved)))
    return [[(family, len(list(run))) for family, run in groupby(jobs)] for jobs in machines], received
