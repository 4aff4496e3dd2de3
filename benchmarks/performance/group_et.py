"""`group-et`: the pruned algorithm against the plain ones at the paper's sizes, and a million jobs."""

import timeit
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from random import Random
from statistics import median

import numpy as np
from msgspec.structs import replace

from benchmarks.performance.harness import Family, Figure, seconds
from crosscheck.problems.group_et.distributions import DISTRIBUTIONS
from crosscheck.registry import method_named
from crosscheck.solving import solve
from dp_solvers.group_et import single_group
from sched_problems import Answer, IntegerInstance, evaluate
from sched_problems.group_et import Group, GroupET, Job

SEEDS = range(3)


def _grouped(random: Random, size: int, *, weights: int, restricted: bool = False) -> GroupET:
    """`size` jobs in groups of four, each group with one weight of at most `weights`."""
    groups = []
    for first in range(0, size, 4):
        weight, numbers = random.randint(1, weights), range(first, min(size, first + 4))
        jobs = tuple(Job(str(number), random.randint(1, 10), 2 * weight, 3 * weight) for number in numbers)
        groups.append(Group(id=f"G{first}", setup_time=random.randint(1, 5), jobs=jobs))
    length = sum(group.length for group in groups)
    return GroupET(due_date=length // 3 if restricted else length, groups=tuple(groups))


def _one_group(random: Random, size: int, *, shortest: int) -> GroupET:
    jobs = tuple(Job(str(number), random.randint(shortest, 10), 2, 3) for number in range(size))
    group = Group(id="G", setup_time=2, jobs=jobs)
    return GroupET(due_date=group.length, groups=(group,))


_CUBIC = (800, 1300, 2000, 3000)
_LINEAR = (4_000, 20_000, 100_000, 500_000)

FAMILIES = {
    "group-et/identical": Family(partial(_one_group, shortest=10), _LINEAR, 1),
    "group-et/single-group": Family(partial(_one_group, shortest=1), _LINEAR, 1.1),
    "group-et/common": Family(partial(_grouped, weights=1), (1500, 2400, 3600, 5400), 3),
    "group-et/common-restricted": Family(partial(_grouped, weights=1, restricted=True), _CUBIC, 3),
    "group-et/a1": Family(partial(_grouped, weights=9), _CUBIC, 3),
    "group-et/a2": Family(partial(_grouped, weights=9), _CUBIC, 3),
    "group-et/a3": Family(partial(_grouped, weights=9, restricted=True), _CUBIC, 3),
    "group-et/pruned": Family(partial(_grouped, weights=9), (10_000, 20_000, 40_000, 80_000), 2),
}


def _timed(name: str, instance: IntegerInstance, repeats: int) -> tuple[float, int]:
    """The time from instance to schedule, and the checked cost."""
    run: Callable[[IntegerInstance], Answer] = method_named(f"group-et/{name}").load()
    answers: list[Answer] = []
    spent = seconds(lambda: answers.append(run(instance)), repeats)
    schedule, value = answers[0].schedule, answers[0].value
    if schedule is None or value is None or evaluate(instance, schedule) != value:
        raise RuntimeError(f"group-et/{name} misreports its value")
    return spent, value


def _race(distribution: str, plain: str, target: int) -> Figure:
    """The plain algorithm alone against all of `solve`: choosing a method, running it, and the evaluator."""
    for name in (plain, "pruned"):
        _timed(name, DISTRIBUTIONS[distribution](Random(0), 4), 1)
    slow, fast = [], []
    for seed in SEEDS:
        instance = DISTRIBUTIONS[distribution](Random(seed), 500)
        plain_time, optimum = _timed(plain, instance, 1)
        if solve(instance, "dp").objective != optimum:
            raise RuntimeError(f"dp and group-et/{plain} disagree on {distribution}, seed {seed}")
        slow.append(plain_time)
        # On the clock, since `solve` may use a child process.
        fast.append(min(timeit.repeat(partial(solve, instance, "dp"), number=1, repeat=3)))
    ratios = [plain_time / dp_time for plain_time, dp_time in zip(slow, fast)]
    return Figure(
        f"group-et {distribution}, 500 groups: `solve --method dp` against plain {plain.upper()}",
        f"median {median(ratios):.0f}x of {len(ratios)}, least {min(ratios):.0f}x "
        f"({median(fast):.3f} s and {median(slow):.2f} s)",
        f"at least {target}x",
        min(ratios) >= target,
    )


def _large(distribution: str) -> Figure:
    instance = DISTRIBUTIONS[distribution](Random(0), 5000)
    spent, _ = _timed("pruned", instance, 1)
    tracemalloc.start()
    method_named("group-et/pruned").run(instance)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return Figure(
        f"group-et {distribution}, 5,000 groups: pruned",
        f"{spent:.1f} s, {peak / 1e6:.0f} MB allocated at the peak",
        "under 10 s and 1 GB",
        spent < 10 and peak < 1e9,
    )


def _million() -> Figure:
    times = np.random.default_rng(0).integers(1, 10**5, 10**6)
    ratio = seconds(lambda: single_group.sequence(times, 2, 3)) / seconds(lambda: np.argsort(times))
    small = _one_group(Random(0), 1, shortest=1)
    jobs = tuple(Job(str(number), time, 2, 3) for number, time in enumerate(times.tolist()))
    instance = replace(small, due_date=10**12, groups=(replace(small.groups[0], jobs=jobs),))
    return Figure(
        "group-et/single-group, a million jobs: kernel with its sort, against numpy's argsort",
        f"{ratio:.1f}x ({_timed('single-group', instance, 1)[0]:.1f} s with the schedule's rows)",
        "at most 5x",
        ratio <= 5,
    )


def figures() -> Iterator[Figure]:
    yield _race("set-1", "a1", 20)
    yield _race("set-2", "a1", 20)
    yield _race("set-1-restricted", "a3", 10)
    yield _race("set-2-restricted", "a3", 10)
    yield _large("set-1")
    yield _large("set-2")
    yield _million()
