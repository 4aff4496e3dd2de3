"""The schedules of `group-et` as paths. The items to cover are the jobs and, after them, the setups.

Some optimal schedule has no idle time and contains the due date d, since moving work towards d costs nothing.
One group, the d-group, holds d. Every other group is wholly early or wholly tardy, so its cost is linear in
its start, and it acts as one long job. Swapping two neighbours on one side of d moves nothing else, so early
groups, and the early jobs of any group, come in falling order of length over earliness weight; tardy ones in
rising order of length over tardiness weight. Only the job or setup that straddles d is out of rank.

A path starts at any time, and takes or skips each piece in this order:

    early groups,  a setup,  that group's early jobs,  one across d or none,  its tardy jobs,  tardy groups

A node is a place in that list and a time. There are O(G P + n Pmax) arcs, for total length P.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from msgspec import structs

from dp_solvers.engine.arcs import Arcs
from dp_solvers.engine.sketch import SOURCE, Row, Sketch
from dp_solvers.ordering import by_ratio
from sched_problems.group_et import GroupET


class Piece(NamedTuple):
    """A job or a whole group on one side. It costs `inner`, plus `weight` times its end's distance from d."""

    length: int
    weight: int
    inner: int
    cover: int


def arc_count(instance: GroupET) -> int:
    """An upper estimate."""
    inside = sum((5 * len(group.jobs) + 2) * (group.length + 1) for group in instance.groups)
    width = min(instance.due_date, instance.length) + instance.length + 2
    return inside + (2 * len(instance.groups) + 1) * width


def coarsened(instance: GroupET, unit: int) -> GroupET:
    """The instance on a grid of `unit`. Its optimum, times the unit, is no more than the true one.

    Round the lengths in an optimal schedule down, holding still the point that lies at the due date: every
    end moves towards it. The due date is rounded up, so the early part still fits.
    """
    groups = (
        structs.replace(
            group,
            setup_time=group.setup_time // unit,
            jobs=tuple(structs.replace(j, processing_time=j.processing_time // unit) for j in group.jobs),
        )
        for group in instance.groups
    )
    return GroupET(due_date=-(-instance.due_date // unit), groups=tuple(groups))


def arcs_of(instance: GroupET, unit: int) -> Arcs:
    """Costs are multiplied by `unit`."""
    groups, job_count = instance.groups, instance.job_count
    sketch = Sketch([job.processing_time for job in instance.jobs] + [group.setup_time for group in groups])
    early_jobs, tardy_jobs, early_groups, tardy_groups = [], [], [], []
    for index, (group, first) in enumerate(zip(groups, accumulate((len(g.jobs) for g in groups), initial=0))):
        jobs, setup = list(enumerate(group.jobs, first)), Piece(group.setup_time, 0, 0, job_count + index)
        early_jobs.append(
            _ranked([Piece(j.processing_time, j.earliness_weight, 0, k) for k, j in jobs])[::-1]
        )
        tardy_jobs.append(_ranked([Piece(j.processing_time, j.tardiness_weight, 0, k) for k, j in jobs]))
        early_groups.append(_whole(sketch, [setup, *early_jobs[-1]], 1))
        tardy_groups.append(_whole(sketch, [setup, *tardy_jobs[-1]], -1))

    starts = sketch.row(min(instance.due_date, instance.length) + 1)
    sketch.add(SOURCE, starts)
    by_lead = _early_side(sketch, starts, _ranked(early_groups)[::-1])
    exits = []
    for index, group in enumerate(groups):
        before = sketch.row(min(len(by_lead), group.length - group.setup_time + 1))
        inner_by_lead = _early_side(sketch, before, early_jobs[index])
        after = sketch.row(group.length + 1)
        leads = np.arange(min(len(by_lead), group.length + 1)) - group.setup_time
        begun = np.where(leads >= 0, before[::-1][np.maximum(0, leads)], after[np.maximum(0, -leads)])
        sketch.add(by_lead[: len(leads)], begun, 0, job_count + index)
        sketch.add(inner_by_lead[0], after[0])
        for job in tardy_jobs[index]:
            leads = np.arange(1, min(len(before), job.length))
            sketch.add(
                inner_by_lead[leads], after[job.length - leads], job.weight * (job.length - leads), job.cover
            )
        exits.append(_tardy_side(sketch, after, tardy_jobs[index]))

    by_lateness = sketch.row(instance.length + 1)
    for row in exits:
        sketch.add(row, by_lateness[: len(row)])
    ends = _tardy_side(sketch, by_lateness, _ranked(tardy_groups))
    sketch.add(ends[max(0, instance.length - instance.due_date) :], sketch.row(1))
    return sketch.arcs(unit)


def _ranked(pieces: Sequence[Piece]) -> list[Piece]:
    return [
        pieces[i] for i in by_ratio([piece.length for piece in pieces], [piece.weight for piece in pieces])
    ]


def _whole(sketch: Sketch, parts: Sequence[Piece], sign: int) -> Piece:
    """A part that ends before its group does is that much more early (`sign` 1), or less tardy (-1)."""
    ends = list(accumulate(part.length for part in parts))
    inner = sign * sum(part.weight * (ends[-1] - end) for part, end in zip(parts, ends))
    cover = sketch.cover([part.cover for part in parts])
    return Piece(ends[-1], sum(part.weight for part in parts), inner, cover)


def _early_side(sketch: Sketch, row: Row, pieces: Sequence[Piece]) -> Row:
    """From a row whose last node is at d, to one that is indexed by the time left until d."""
    earliness = np.arange(len(row))[::-1]
    for piece in pieces:
        row = sketch.take_or_skip(row, piece.length, piece.inner + piece.weight * earliness, piece.cover)
    return row[::-1]


def _tardy_side(sketch: Sketch, row: Row, pieces: Sequence[Piece]) -> Row:
    """Both rows are indexed by the time since d."""
    lateness = np.arange(len(row))
    for piece in pieces:
        row = sketch.take_or_skip(row, piece.length, piece.inner + piece.weight * lateness, piece.cover)
    return row
