"""Schedules without idle time, listed in full, so that a lemma can be tried on each."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import permutations, product
from typing import NamedTuple

from crosscheck.audit.claim import Refutation, Vacuous
from crosscheck.audit.truth import against_optimum, optimum
from sched_problems import Schedule
from sched_problems.group_et import Group, GroupET, Job, Row, back_to_back
from sched_problems.weights import deviation_cost

Blocks = Sequence[tuple[Group, Sequence[Job]]]


class TimedGroup(NamedTuple):
    """A group from the start of its setup to its end, and each job with its completion time."""

    group: Group
    opens: int
    closes: int
    jobs: list[tuple[Job, int]]


class GroupPlan(NamedTuple):
    blocks: Blocks
    start: int

    def runs(self) -> list[TimedGroup]:
        runs, time = [], self.start
        for group, jobs in self.blocks:
            opens, time = time, time + group.setup_time
            ends = [(job, time := time + job.processing_time) for job in jobs]
            runs.append(TimedGroup(group, opens, time, ends))
        return runs

    def ends(self) -> list[tuple[Job, int]]:
        return [end for run in self.runs() for end in run.jobs]

    def something_ends_at(self, time: int) -> bool:
        """A job or a setup."""
        setups = (run.opens + run.group.setup_time for run in self.runs())
        return time in setups or any(end == time for _, end in self.ends())

    def cost(self, due_date: int) -> int:
        return sum(deviation_cost(job, end, due_date) for job, end in self.ends())

    def schedule(self) -> Schedule[Row]:
        return back_to_back(self.blocks, self.start)


def as_listed(instance: GroupET, start: int) -> GroupPlan:
    return GroupPlan([(group, group.jobs) for group in instance.groups], start)


def orders(instance: GroupET) -> Iterator[Blocks]:
    for groups in permutations(instance.groups):
        for sequences in product(*(permutations(group.jobs) for group in groups)):
            yield list(zip(groups, sequences))


def costed(
    instance: GroupET, blocks: Iterable[Blocks], starts: Iterable[int] = ()
) -> list[tuple[int, GroupPlan]]:
    """Each order at each start, by default every start that leaves the due date within the schedule."""
    due_date = instance.due_date
    starts = list(starts) or range(max(0, due_date - instance.length), due_date + 1)
    plans = []
    for order in blocks:
        ends = GroupPlan(order, 0).ends()
        for start in starts:
            plans.append(
                (
                    sum(deviation_cost(job, end, due_date - start) for job, end in ends),
                    GroupPlan(order, start),
                )
            )
    return plans


def cheapest(plans: Iterable[tuple[int, GroupPlan]]) -> tuple[int, GroupPlan]:
    return min(plans, key=lambda entry: entry[0])


def least_cost_plans(plans: list[tuple[int, GroupPlan]]) -> list[GroupPlan]:
    least = cheapest(plans)[0]
    return [plan for cost, plan in plans if cost == least]


def some_optimum(instance: GroupET, shaped: Callable[[GroupPlan], bool]) -> Refutation | None:
    """Tests "some optimal schedule has this shape"."""
    for cost, plan in sorted(costed(instance, orders(instance)), key=lambda entry: entry[0]):
        if shaped(plan):
            return against_optimum(instance, cost, plan.schedule())
    return against_optimum(instance, None)


def each_has(
    instance: GroupET,
    plans: list[GroupPlan],
    shaped: Callable[[GroupPlan], bool],
    shape: str,
    among: str = "",
) -> Refutation | None:
    """Tests "every one of these schedules, the cheapest `among` some, has this shape"."""
    if not plans:
        raise Vacuous
    odd = next((plan for plan in plans if not shaped(plan)), None)
    if odd is None:
        return None
    return Refutation(
        instance=instance,
        printed=shape,
        true=f"not so in a schedule that costs {odd.cost(instance.due_date)}, the least{among}",
        true_schedule=odd.schedule(),
        true_caption=f"A cheapest schedule{among}",
    )


def every_optimum(instance: GroupET, shaped: Callable[[GroupPlan], bool], shape: str) -> Refutation | None:
    best = optimum(instance).value
    plans = [plan for cost, plan in costed(instance, orders(instance)) if cost == best]
    return each_has(instance, plans, shaped, shape)
