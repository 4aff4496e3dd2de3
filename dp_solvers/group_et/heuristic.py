"""A quick schedule for any instance: a greedy V, improved by moving pieces across the due date.

Choose a d-group. Its jobs and the other groups are the *pieces*, each early or tardy. Given the sides,
ratios of length to weight fix the order (Lemma 1), and a weighted median fixes the start. The greedy pass
goes from the due date outwards and puts each piece where it costs less. Then one piece changes side, or
two, while that helps.

The densest groups are tried as the d-group in turn, until a fixed amount of work is spent: O(n log n) in all.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations

from dp_solvers.group_et.timing import Blocks, Timed, timed
from dp_solvers.ordering import by_ratio
from sched_problems import Answer
from sched_problems.group_et import Group, GroupET, Job, back_to_back

WORK = 400_000
"""How many jobs the search may place, over all the sequences that it tries."""


class Pieces:
    """Jobs, or groups standing in as jobs, each on one side of the due date."""

    def __init__(self, pieces: Sequence[Job]) -> None:
        self.pieces = pieces
        self.times = [piece.processing_time for piece in pieces]
        self.early_order = by_ratio(self.times, [piece.earliness_weight for piece in pieces])[::-1]
        self.tardy_order = by_ratio(self.times, [piece.tardiness_weight for piece in pieces])

    def densest_first(self) -> list[int]:
        return by_ratio(
            self.times, [piece.earliness_weight + piece.tardiness_weight for piece in self.pieces]
        )

    def greedy(self, order: list[int], before: int, after: int, room: int) -> tuple[list[bool], int, int]:
        """Which pieces are early, and the lengths before and after the due date once they are added."""
        early = [False] * len(self.pieces)
        for index in order:
            piece, time = self.pieces[index], self.times[index]
            cheaper = piece.earliness_weight * before <= piece.tardiness_weight * (after + time)
            early[index] = cheaper and before + time <= room
            before, after = (before + time, after) if early[index] else (before, after + time)
        return early, before, after

    def split(self, early: list[bool]) -> tuple[list[int], list[int]]:
        return [i for i in self.early_order if early[i]], [i for i in self.tardy_order if not early[i]]


def solve(instance: GroupET, work: int = WORK) -> Answer:
    tries = max(1, work // (instance.job_count + 5 * len(instance.groups)))
    best = min((trial for _, trial in zip(range(tries), _trials(instance))), key=lambda trial: trial.cost)
    return Answer.feasible(back_to_back(best.blocks, best.start), best.cost)


def _as_job(group: Group) -> Job:
    early = sum(job.earliness_weight for job in group.jobs)
    return Job(group.id, group.length, early, sum(job.tardiness_weight for job in group.jobs))


def _trials(instance: GroupET) -> Iterator[Timed]:
    groups, due_date = instance.groups, instance.due_date
    outer, inner = Pieces([_as_job(group) for group in groups]), [Pieces(group.jobs) for group in groups]
    as_early = [(g, [g.jobs[j] for j in jobs.early_order]) for g, jobs in zip(groups, inner)]
    as_tardy = [(g, [g.jobs[j] for j in jobs.tardy_order]) for g, jobs in zip(groups, inner)]

    def trial(d_group: int, early: list[bool]) -> Timed:
        """`early` has an entry for each group, then one for each job of the d-group."""
        before, after = outer.split(early)
        middle = [groups[d_group].jobs[j] for j in chain(*inner[d_group].split(early[len(groups) :]))]
        blocks: Blocks = [as_early[g] for g in before if g != d_group]
        blocks += [(groups[d_group], middle), *(as_tardy[g] for g in after if g != d_group)]
        return timed(blocks, due_date)

    densest = outer.densest_first()
    for d_group in densest:
        jobs, others = inner[d_group].densest_first(), [g for g in densest if g != d_group]
        setup = groups[d_group].setup_time
        job_sides, before, after = inner[d_group].greedy(jobs, 0, 0, due_date - setup)
        early = outer.greedy(others, before + setup, after, due_date)[0] + job_sides
        movable = [len(groups) + j for j in jobs] + others
        yield (best := trial(d_group, early))
        previous = None
        while best is not previous:
            previous = best
            for moved in chain(zip(movable), combinations(movable, 2)):
                changed = early.copy()
                for piece in moved:
                    changed[piece] = not early[piece]
                yield (candidate := trial(d_group, changed))
                if candidate.cost < best.cost:
                    best, early = candidate, changed
