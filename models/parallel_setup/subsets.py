"""`parallel-setup` by dynamic programming over sets of jobs.

Starting sooner never costs more, so a machine does not idle. It begins its set S with a run R of one family,
whose setup and jobs delay everything after them:

    alone(S) = min over R of  (the ends of R's jobs) + (the end of R) |S - R| + alone(S - R).

Jobs of a family are alike, so R holds the first of them in S. Where splitting is forbidden, a family is one
item. `subsets_sharing` then shares the items among the machines.
"""

import numpy as np

from models.compiled import NEVER, Table, compiled
from models.subsets_sharing import best_sharing
from sched_problems import Answer
from sched_problems.parallel_setup import Family, ParallelSetup, back_to_back

FAMILY, JOBS, TIME, SETUP = range(4)


def solve(instance: ParallelSetup) -> Answer:
    families = instance.families
    items = []
    for index, family in enumerate(families):
        copies, jobs = (family.job_count, 1) if instance.allow_splitting else (1, family.job_count)
        items += [(index, jobs, family.processing_time, family.setup_time)] * copies
    alone, first_run = np.zeros((2, 1 << len(items)), np.int64)
    _tabulate(np.array(items, np.int64), alone, first_run)
    cost, parts = best_sharing(alone, instance.machines, is_maximum=False)

    def runs(part: int) -> list[tuple[Family, int]]:
        found = []
        while part:
            run = first_run.item(part)
            item = items[run.bit_length() - 1]
            found.append((families[item[FAMILY]], run.bit_count() * item[JOBS]))
            part ^= run
        return found

    return Answer.optimal(back_to_back(map(runs, parts)), cost, len(alone))


@compiled("none(i8[:, ::1], i8[::1], i8[::1])")
def _tabulate(items: Table, alone: Table, first_run: Table) -> None:
    for chosen in range(1, len(alone)):
        total = 0
        for item in range(len(items)):
            total += items[item, JOBS] * (chosen >> item & 1)
        alone[chosen], family, run, jobs = NEVER, -1, 0, 0
        for item in range(len(items)):
            if chosen >> item & 1:
                if items[item, FAMILY] != family:
                    family, run, jobs = items[item, FAMILY], 0, 0
                run, jobs = run | 1 << item, jobs + items[item, JOBS]
                time = items[item, TIME]
                delays = items[item, SETUP] * total + time * jobs * (2 * total - jobs + 1) // 2
                if delays + alone[chosen ^ run] < alone[chosen]:
                    alone[chosen], first_run[chosen] = delays + alone[chosen ^ run], run
