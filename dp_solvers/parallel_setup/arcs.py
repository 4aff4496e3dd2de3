"""The machines of `parallel-setup` as paths, built from the back. An item is a family, wanted once a job.

A run of k jobs with setup s and time p, put in front of c jobs, costs k s + p k (k + 1) / 2 + c (s + k p).
It acts as one job of weight k, so by Smith's rule a machine takes its runs in order of time per job. Two
equal runs of one family could thus be neighbours, and would then do no worse as one. So a path takes or skips
each possible run once, the slowest first.

A node is a place in that order and the load c. There are O(n^2) arcs, however long the times are.
"""

import numpy as np

from dp_solvers.engine.arcs import Arcs
from dp_solvers.engine.sketch import SOURCE, Sketch
from dp_solvers.parallel_setup.estimates import usable_machines
from dp_solvers.parallel_setup.runs import in_ratio_order, whole
from sched_problems.parallel_setup import ParallelSetup


def arcs_of(instance: ParallelSetup) -> Arcs:
    """Without splitting a family is wanted once, and its one run covers it once."""
    families, splits, job_count = instance.families, instance.allow_splitting, instance.job_count
    runs = (
        [(f, count) for f in families for count in range(1, f.job_count + 1)] if splits else whole(families)
    )
    item_of = {family.id: index for index, family in enumerate(families)}
    sketch = Sketch([1 if splits else family.job_count for family in families])
    row, loads = np.array([SOURCE]), np.array([0])
    for family, count in reversed(in_ratio_order(runs)):
        length = family.setup_time + count * family.processing_time
        own = count * family.setup_time + family.processing_time * count * (count + 1) // 2
        fitting = loads[loads + count <= job_count]
        reached = np.union1d(loads, fitting + count)
        after, cover = sketch.row(len(reached)), sketch.cover([item_of[family.id]] * (count if splits else 1))
        sketch.add(row, after[reached.searchsorted(loads)])
        sketch.add(
            row[: len(fitting)], after[reached.searchsorted(fitting + count)], own + fitting * length, cover
        )
        row, loads = after, reached
    sketch.add(row, sketch.row(1))
    demands = np.array([family.job_count if splits else 1 for family in families])
    return sketch.arcs(copies=usable_machines(instance), demands=demands)


def arc_count(instance: ParallelSetup) -> int:
    """An upper estimate. Whole families reach no more loads than they have subsets."""
    jobs, families = instance.job_count, len(instance.families)
    if instance.allow_splitting:
        return 2 * jobs * (jobs + 1)
    return 2 * min(families * (jobs + 1), 2 ** min(families + 1, 60))
