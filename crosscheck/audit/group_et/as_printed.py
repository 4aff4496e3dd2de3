"""Algorithms A1 and A3 as the paper prints them, in its notation and with an exact ratio r.

Tables are dictionaries, so a state that is absent has infinite cost.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import permutations

from crosscheck.audit.group_et.enumeration import GroupPlan
from sched_problems.group_et import Group, GroupET, Job

Table = dict[int, Fraction]


def ratio(instance: GroupET) -> Fraction:
    weighted = (job for job in instance.jobs if job.earliness_weight)
    return next((Fraction(job.tardiness_weight, job.earliness_weight) for job in weighted), Fraction(1))


def weight(jobs: Iterable[Job]) -> int:
    return sum(job.earliness_weight for job in jobs)


def _rank(length: int, weight: int) -> tuple[bool, Fraction]:
    """Sorts into LAPT order. The paper does not rank weightless items, so they go first."""
    return weight > 0, -Fraction(length, weight or 1)


def lapt_jobs(group: Group) -> list[Job]:
    return sorted(group.jobs, key=lambda job: _rank(job.processing_time, job.earliness_weight))


def lapt_others(instance: GroupET, d_group: Group) -> list[Group]:
    others = (group for group in instance.groups if group is not d_group)
    return sorted(others, key=lambda group: _rank(group.length, weight(group.jobs)))


def _least(entries: Iterable[tuple[int, Fraction]]) -> Table:
    return dict(sorted(entries, reverse=True))


def v1(jobs: Sequence[Job]) -> int:
    return sum(weight(jobs[:j]) * job.processing_time for j, job in enumerate(jobs))


def v2(group: Group, r: Fraction, m_before: int) -> Fraction:
    jobs = lapt_jobs(group)
    own = sum(weight(jobs[: j + 1]) * job.processing_time for j, job in enumerate(jobs))
    return r * (group.length * m_before + weight(jobs) * group.setup_time + own)


def setup_ends_at_d(group: Group, r: Fraction, m: int, x: int, *, prose: bool = False) -> Fraction:
    """The d-group's contribution by the first component of Step 3, or by the text that introduces it."""
    s, a = group.setup_time, weight(group.jobs)
    return s * x + v2(group, r, m) - (a + r * m if prose else r * (a + m)) * s - r * (group.length - s) * x


def setup_starts_at_d(group: Group, r: Fraction, m: int, x: int) -> Fraction:
    return v2(group, r, m) - r * group.length * x


def a1(instance: GroupET, d_group: Group) -> tuple[Fraction, int]:
    """The value of A1(h*), and the number of different states in its last table."""
    r, table, m = ratio(instance), {0: Fraction(0)}, 0
    for group in lapt_others(instance, d_group):  # Step 2
        a, length = weight(group.jobs), group.length
        early = [(x + a, cost + length * x + v1(lapt_jobs(group))) for x, cost in table.items()]
        table = _least(early + [(x, cost + v2(group, r, m) - r * length * x) for x, cost in table.items()])
        m += a
    all_tardy = [  # Step 3
        cost + case(d_group, r, m, x)
        for x, cost in table.items()
        for case in (setup_ends_at_d, setup_starts_at_d)
    ]
    table = {x: cost + d_group.setup_time * x for x, cost in table.items()}
    for job in lapt_jobs(d_group):  # Step 4
        p, m = job.processing_time, m + job.earliness_weight
        early = [(x + job.earliness_weight, cost + p * x) for x, cost in table.items()]
        table = _least(early + [(x, cost + p * (m - x) * r) for x, cost in table.items()])
    return min(all_tardy + [cost for x, cost in table.items() if x >= 1]), len(table)  # Step 5


def _staircase(group: Group, offset: int) -> int:
    """The sum of the j-th longest processing time times j + offset, counting j from 0."""
    times = sorted((job.processing_time for job in group.jobs), reverse=True)
    return sum(time * (j + offset) for j, time in enumerate(times))


def a3(instance: GroupET, d_group: Group) -> Fraction | None:
    """The value of A3(h*). The paper leaves out ABS, so every order of the d-group is tried in its place."""
    r, d, table = ratio(instance), instance.due_date, {0: Fraction(0)}
    placed = 0
    for group in lapt_others(instance, d_group):  # Step 2
        alpha, n = group.jobs[0].earliness_weight, len(group.jobs)
        placed += group.length
        later = instance.length - placed
        h1 = alpha * (d * n + _staircase(group, 0))
        h2 = r * alpha * (n * (later - d + group.setup_time) + _staircase(group, 1))
        early = [(z + group.length, cost - alpha * n * (z + group.length) + h1) for z, cost in table.items()]
        both = _least(early + [(z, cost + h2 + r * alpha * n * z) for z, cost in table.items()])
        table = {z: cost for z, cost in both.items() if d - later <= z <= min(placed, d)}
    alpha, n, s = d_group.jobs[0].earliness_weight, len(d_group.jobs), d_group.setup_time
    values = []
    for z, cost in table.items():
        if z >= d - s:  # Step 3
            values.append(cost + r * alpha * ((z + s - d) * n + _staircase(d_group, 1)))
        else:  # Step 4
            values.append(
                cost + min(GroupPlan([(d_group, jobs)], z).cost(d) for jobs in permutations(d_group.jobs))
            )
    return min(values, default=None)
