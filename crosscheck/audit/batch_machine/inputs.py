"""Instances as the paper poses them: jobs of size 1, released at time 0 unless a claim is about that."""

from collections.abc import Sequence

from crosscheck.generation.draw import Domain, Draw
from crosscheck.problems.batch_machine.stages import dated, sketches
from crosscheck.problems.batch_machine.strategies import close_times
from sched_problems.batch_machine import OBJECTIVES, BatchMachine, Objective


def posed(
    objectives: Sequence[Objective] = OBJECTIVES,
    capacities: Sequence[int | None] = (None,),
    *,
    machines: Sequence[int] = (1,),
    max_batches: Sequence[int | None] = (None,),
    releases: bool = False,
    deadlines: bool = False,
) -> Domain:
    def domain(draw: Draw) -> BatchMachine:
        objective = draw.choice(objectives)
        drawn = sketches(draw, objective, releases=releases, deadlines=deadlines and draw.one_in(2))
        oven = draw.choice(capacities), draw.choice(machines), draw.choice(max_batches)
        return dated(draw, objective, drawn, *oven)

    return domain


def burn_in(draw: Draw) -> BatchMachine:
    """Total completion time with b from 2 to 4. Half the instances have times that defer a batch."""
    time = draw.times() if draw.one_in(2) else close_times(draw)
    drawn = sketches(draw, "total-completion", time=time)
    return dated(draw, "total-completion", drawn, draw.choice((2, 3, 2, 4)))
