"""`batch-delivery` by dynamic programming over sets of jobs.

The jobs done by the due date d come first. Moving a job towards its delivery costs nothing, and nor does
moving a later delivery, with its jobs, towards d. So the early set runs back to back until some time s <= d,
and the late set back to back from s, each job leaving with the first delivery after its end.

    early(S) = min over the last job j of  early(S - j) + p_j alpha(S - j)           if S ends at d

A *label* of a late set is its cost if it starts at d, and the length of its first delivery's jobs. A job put
in front delays the whole set, and either waits for that length or pays for a delivery of its own. A label is
dropped if another is no worse in both. The first late job may start before d. The cost is linear in s, so
the ends of the range of s are tried. A job counted as late that is in fact on time only costs less.
"""

import numpy as np

from models.batch_delivery import subsets_fixed_sequence
from models.compiled import NEVER, OUT_OF_ROOM, Table, compiled, with_room
from sched_problems import Answer, Schedule
from sched_problems.batch_delivery import BatchDelivery, Row

TIME, EARLY, TARDY, WAITING, LAST_JOB = range(5)
"""The columns of a set: its three totals, which are a job's columns too, `early` and its choice."""
COST, LENGTH, PARENT, JOB, SHIPS = range(5)
"""The columns of a label. SHIPS says that a delivery leaves when its first JOB ends."""


def solve(instance: BatchDelivery) -> Answer:
    if instance.fixed_sequence:
        return subsets_fixed_sequence.solve(instance)
    jobs, fee = instance.jobs, instance.delivery_cost
    due_date = instance.length if instance.due_date is None else instance.due_date  # room for all
    data = np.array([(j.processing_time, j.earliness_weight, j.tardiness_weight) for j in jobs], np.int64)
    sets, best = _early_sets(data), np.empty(6, np.int64)
    labels, count = with_room(lambda room: _label(data, sets, due_date, fee, room, best), 4 * len(sets), 5)
    cost, early, start, label, index, ships = best.tolist()
    rows, time = [], start
    while early:
        last = sets.item(early, LAST_JOB)
        rows.append(Row(jobs[last].id, time - jobs[last].processing_time, time, due_date))
        early, time = early ^ 1 << last, time - jobs[last].processing_time
    rows.reverse()
    waiting, time = [], start
    while index >= 0:
        waiting.append((jobs[index].id, time, time + jobs[index].processing_time))
        time += jobs[index].processing_time
        if ships:
            rows += [
                Row(job, begin, end, time if end > due_date else due_date) for job, begin, end in waiting
            ]
            waiting = []
        label, index, ships = labels[label, PARENT:].tolist()
    return Answer.optimal(Schedule(tuple(rows), due_date if instance.due_date is None else None), cost, count)


@compiled("i8[:, ::1](i8[:, ::1])")
def _early_sets(jobs: Table) -> Table:
    sets = np.zeros((1 << len(jobs), LAST_JOB + 1), np.int64)
    for chosen in range(1, len(sets)):
        least = NEVER
        for job in range(len(jobs)):
            if chosen >> job & 1:
                before = chosen ^ 1 << job
                waiting = sets[before, WAITING] + sets[before, EARLY] * jobs[job, TIME]
                if waiting < least:
                    least, last = waiting, job
        sets[chosen, WAITING], sets[chosen, LAST_JOB] = least, last
        for total in range(TARDY + 1):
            sets[chosen, total] = sets[chosen ^ 1 << last, total] + jobs[last, total]
    return sets


@compiled("i8(i8[:, ::1], i8[:, ::1], i8, i8, i8[:, ::1], i8[::1])")
def _label(jobs: Table, sets: Table, due_date: int, fee: int, labels: Table, best: Table) -> int:
    """Fill in and count the labels. `best` gets the cost, the early set, s, PARENT, JOB and SHIPS."""
    everything = len(sets) - 1
    first = np.empty(len(sets) + 1, np.int64)  # the labels of a set run from its entry to the next
    labels[0, COST], labels[0, LENGTH], labels[0, JOB] = 0, 0, -1
    first[0], first[1], top = 0, 1, 1
    best[0] = sets[everything, WAITING] if sets[everything, TIME] <= due_date else NEVER
    best[1], best[2], best[4] = everything, due_date, -1
    for late in range(1, len(sets)):
        early, begin = everything ^ late, top
        for job in range(len(jobs)):
            if not late >> job & 1:
                continue
            after, time = late ^ 1 << job, jobs[job, TIME]
            start, gain = due_date, sets[late, TARDY] - sets[early, EARLY]
            if gain > 0:
                start = max(sets[early, TIME], due_date - time)
            rest = (
                sets[early, WAITING] - gain * (due_date - start) if sets[early, TIME] <= due_date else NEVER
            )
            for parent in range(first[after], first[after + 1]):
                for ships in range(0 if after else 1, 2):
                    wait = 0 if ships else labels[parent, LENGTH]
                    cost = labels[parent, COST] + time * sets[late, TARDY] + fee * ships
                    cost, length = cost + wait * (jobs[job, EARLY] + jobs[job, TARDY]), wait + time
                    if cost + rest < best[0]:
                        best[0], best[1], best[2] = cost + rest, early, start
                        best[3], best[4], best[5] = parent, job, ships
                    rival, beaten = begin, False
                    while rival < top and not beaten:
                        beaten = (labels[rival, COST] <= cost) & (labels[rival, LENGTH] <= length)
                        if not beaten and (cost <= labels[rival, COST]) & (length <= labels[rival, LENGTH]):
                            top -= 1
                            for column in range(SHIPS + 1):
                                labels[rival, column] = labels[top, column]
                        else:
                            rival += 1
                    if not beaten:
                        if top == len(labels):
                            return OUT_OF_ROOM
                        labels[top, COST], labels[top, LENGTH], labels[top, PARENT] = cost, length, parent
                        labels[top, JOB], labels[top, SHIPS] = job, ships
                        top += 1
        first[late + 1] = top
    return top
