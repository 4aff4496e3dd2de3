"""Recheck a tree of Lagrangian bounds.

Taken on trust (the V-shape lemma): some optimal schedule has no idle time between jobs; going away from the
due date d its early jobs are in order of p / alpha and its tardy jobs in order of p / beta; and either d is a
boundary between jobs, or the schedule starts at 0 and one job, exempt from both orders, runs across d.

A branch limits how many jobs of each class (identical jobs) are early, and which classes may straddle. Its
bound charges every job its multiplier, and pays it back for each use of the job; then it picks the cheapest
early set, straddling job and tardy set whose lengths add up, overlapping or not. A real schedule is one such
pick, at its own cost. Tables hold lower bounds, so a finite UNREACHED is sound.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crosscheck.certificates.checker.budget import Budget
from crosscheck.certificates.checker.evidence import Lagrangian, Refuted, Step, require
from crosscheck.certificates.checker.one_machine import OneMachine, ReducedJob

UNREACHED = 2**61

Table = NDArray[np.int64]


class Branch(NamedTuple):
    straddled: bool
    fewest_early: list[int]
    most_early: list[int]
    straddlers: set[int]
    multipliers: list[int]


def check_tree(problem: OneMachine, proof: Lagrangian, target: int, budget: Budget) -> int:
    """Require that no schedule costs less than `target`, and return the number of leaves."""
    jobs, scale = problem.jobs, proof.scale
    total = sum(job.time for job in jobs)
    require(not any(job.release for job in jobs), "a Lagrangian proof does not cover release dates")
    require(scale > 0, "the scale is not positive")
    leaves = sum(step.multipliers is not None for step in proof.tree)
    budget.spend(leaves * (5000 + len(jobs) * (300 + total // 20)), 80 * total)
    classes = Counter(jobs)
    roots = [False, True] if 0 < problem.due_date < total else [False]
    for _ in _leaves(proof.tree, roots, classes):  # a broken tree fails before any table is built
        pass
    largest_cost = scale * (total + 1) * (sum(job.early + job.tardy for job in jobs) + 1)
    for number, branch in enumerate(_leaves(proof.tree, roots, classes), 1):
        # A table entry is 0 or UNREACHED plus at most one term per job, and the terms' absolute values sum to
        # at most `swing`. So two entries and a straddling job stay under 2 * 2^61 + 3 * 2^58 < 2^63.
        swing = largest_cost + sum(abs(m) * count for m, count in zip(branch.multipliers, classes.values()))
        require(swing <= 2**58, f"the numbers of leaf {number} are too large")
        bound = _bound(classes, problem.due_date, total, scale, branch)
        require(
            bound > (target - 1) * scale, f"the bound of leaf {number} leaves room for a cheaper schedule"
        )
    return leaves


def _leaves(tree: list[Step], roots: list[bool], classes: Counter[ReducedJob]) -> Iterator[Branch]:
    """Walk a tree in preorder for each root. Together the leaves hold every schedule of the lemma."""
    steps, deepest = iter(tree), 2 * classes.total()
    for straddled in roots:
        path: list[tuple[Step, bool]] = []  # each split above, and whether this is its first part
        while True:
            step = next(steps, None)
            if step is None:
                raise Refuted("a branch of the tree is missing")
            if step.multipliers is None:
                index = step.straddling if step.early is None else step.job_class
                require(index is not None and 0 <= index < len(classes), "a split names no class")
                require(len(path) < deepest, "the tree is deeper than any search can be")
                path.append((step, True))
                continue
            require(
                len(step.multipliers) == len(classes), "a leaf does not have one multiplier for each class"
            )
            yield _branch(straddled, path, classes, step.multipliers)
            while path and not path[-1][1]:
                path.pop()
            if not path:
                break
            path[-1] = path[-1][0], False
    require(next(steps, None) is None, "the tree has steps beyond its last leaf")


def _branch(
    straddled: bool, path: list[tuple[Step, bool]], classes: Counter[ReducedJob], multipliers: list[int]
) -> Branch:
    fewest, most = [0] * len(classes), list(classes.values())
    straddlers = {index for index, job in enumerate(classes) if straddled and job.time > 1}
    for step, is_first in path:
        if step.early is None or step.job_class is None:
            (straddlers.intersection_update if is_first else straddlers.difference_update)({step.straddling})
        elif is_first:
            most[step.job_class] = min(most[step.job_class], step.early)
        else:
            fewest[step.job_class] = max(fewest[step.job_class], step.early + 1)
    return Branch(straddled, fewest, most, straddlers, multipliers)


def _bound(classes: Counter[ReducedJob], due_date: int, total: int, scale: int, branch: Branch) -> int:
    straddled, fewest, most, straddlers, multipliers = branch
    jobs, counts = list(classes), list(classes.values())

    def side(weights: list[int], least: list[int], greatest: list[int], gap: Callable[[int], Table]) -> Table:
        """The least cost of each length. `gap(p)[t]` is how far from d a job ends if it is placed after t."""
        ratios = [(not weight, Fraction(job.time, weight or 1)) for job, weight in zip(jobs, weights)]
        table = np.full(total + 1, UNREACHED, np.int64)
        table[0] = 0
        for index in sorted(range(len(jobs)), key=ratios.__getitem__, reverse=straddled):
            time = jobs[index].time
            cost = (scale * weights[index] * gap(time) - multipliers[index])[: total + 1 - time]
            for copy in range(greatest[index]):
                with_job = table[: total + 1 - time] + cost
                if copy < least[index]:
                    table.fill(UNREACHED)
                np.minimum(table[time:], with_job, out=table[time:])
        return table

    placed = np.arange(total + 1, dtype=np.int64)
    alpha, beta = [job.early for job in jobs], [job.tardy for job in jobs]
    fewest_tardy = [count - most[index] - (index in straddlers) for index, count in enumerate(counts)]
    most_tardy = [count - fewest[index] - (straddlers == {index}) for index, count in enumerate(counts)]
    charged = sum(multiplier * count for multiplier, count in zip(multipliers, counts))
    if not straddled:  # both sides grow outwards from d
        early = side(alpha, fewest, most, lambda time: placed)
        tardy = side(beta, fewest_tardy, most_tardy, lambda time: placed + time)
        return charged + int((early + tardy[::-1])[: due_date + 1].min())
    early = side(alpha, fewest, most, lambda time: due_date - placed - time)  # inwards from 0
    tardy = side(beta, fewest_tardy, most_tardy, lambda time: total - placed - due_date)  # and from the end
    least = UNREACHED
    for index in straddlers:
        ends = placed[max(due_date + 1, jobs[index].time) : due_date + jobs[index].time]
        own = scale * beta[index] * (ends - due_date) - multipliers[index]
        least = int((early[ends - jobs[index].time] + own + tardy[total - ends]).min(initial=least))
    return charged + least
