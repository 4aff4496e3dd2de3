"""The makespan of one oven as a MIP that counts batches and cuts, and so does not grow with equal jobs.

With the jobs released together and no deadlines, the order of the batches does not matter. A batch is a
*place* as wide as the capacity. A *cut* parts a place into one for a job's size and one for the rest, as in
Dyckhoff's model of cutting stock, so each pattern of sizes is a series of cuts.

For each family and each of its times v, count the batches of length v or more, and the cuts of each kind in
them. No count falls as v does. For each width,

    places made - places cut >= jobs of that size whose time is v or more,

and the makespan is the sum over v of the number of batches times (v - the next time below).
"""

from collections import Counter, defaultdict
from itertools import groupby
from typing import NamedTuple

from models.entry import solver_for
from models.mip_adapter import Expression, Formulation, Value, Variable, total
from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Job, Row, earliest

Cut = tuple[int, int]
"""The two widths that it makes."""


class _Level(NamedTuple):
    """The jobs of one time and family, with the counts for that length or more."""

    jobs: list[Job]
    batches: Variable
    cuts: dict[Cut, Variable]


def formulate(instance: BatchMachine, start: Schedule[Row] | None = None) -> Formulation:
    mip, capacity = Formulation(), instance.capacity or 0
    mip.highs_options.update(presolve="on")
    by_family = defaultdict(list)
    for job in sorted(instance.jobs, key=lambda job: -job.processing_time):
        by_family[job.family].append(job)
    families = [_levels(mip, str(number), jobs, capacity) for number, jobs in enumerate(by_family.values())]
    if instance.max_batches is not None:
        mip.require(total(levels[-1].batches for levels in families) <= instance.max_batches)
    mip.minimise(instance.jobs[0].release_date + total(map(_length, families)))

    def read(value: Value) -> Schedule[Row]:
        return earliest([[batch for levels in families for batch in _filled(levels, capacity, value)]])

    mip.read = read
    return mip


def _cuts(sizes: set[int], capacity: int) -> list[Cut]:
    """Those of the widest places come first."""
    widths, cuts = {capacity}, []
    for width in range(capacity, 0, -1):
        if width in widths:
            made = {(max(size, width - size), min(size, width - size)) for size in sizes if 0 < size < width}
            cuts += sorted(made)
            widths.update(*made)
    return cuts


def _levels(mip: Formulation, family: str, jobs: list[Job], capacity: int) -> list[_Level]:
    """The variables and rows of one family, whose jobs come longest first."""
    kinds = _cuts({job.size for job in jobs}, capacity)
    levels: list[_Level] = []
    demand: Counter[int] = Counter()
    for time, group in groupby(jobs, key=lambda job: job.processing_time):
        name = f"{family}_{time}"
        cuts = {cut: mip.integer(f"cuts_{name}_{cut[0]}_{cut[1]}", 0, len(jobs)) for cut in kinds}
        level = _Level(list(group), mip.integer(f"batches_{name}", 1, len(jobs)), cuts)
        for longer in levels[-1:]:
            for more, fewer in zip([level.batches, *cuts.values()], [longer.batches, *longer.cuts.values()]):
                mip.require(more >= fewer)
        demand.update(job.size for job in level.jobs if job.size)
        places = defaultdict(list, {capacity: [level.batches]})
        for (wide, narrow), count in cuts.items():
            places[wide + narrow].append(-count)
            places[wide].append(count)
            places[narrow].append(count)
        for width in sorted(places.keys() | demand.keys()):
            mip.require(bool(places[width]) and total(places[width]) >= demand[width])
        levels.append(level)
    return levels


def _length(levels: list[_Level]) -> Expression:
    times = [level.jobs[0].processing_time for level in levels]
    return total((time - below) * level.batches for level, time, below in zip(levels, times, [*times[1:], 0]))


def _filled(levels: list[_Level], capacity: int, value: Value) -> list[list[Job]]:
    """Make each level's new batches and cuts, and give its jobs their places. A job of no size needs none."""
    batches: list[list[Job]] = []
    places: defaultdict[int, list[list[Job]]] = defaultdict(list)
    made: Counter[Cut] = Counter()
    for level in levels:
        while len(batches) < value(level.batches):
            batches.append([])
            places[capacity].append(batches[-1])
        for cut, count in level.cuts.items():
            for _ in range(value(count) - made[cut]):
                batch = places[sum(cut)].pop()
                for width in cut:
                    places[width].append(batch)
            made[cut] = value(count)
        for job in level.jobs:
            (places[job.size].pop() if job.size else batches[0]).append(job)
    return batches


solve = solver_for(formulate)
