"""What optimal schedules look like: idle time, and Lemmas 1 to 3."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from msgspec import structs

from crosscheck.audit.claim import Claim, Control, Refutation, Vacuous
from crosscheck.audit.group_et import enumeration, faults
from crosscheck.audit.group_et.enumeration import GroupPlan
from crosscheck.audit.group_et.inputs import (
    SMALL,
    common,
    plain_jobs,
    positive,
    proportional,
    two_groups,
    weighted,
)
from crosscheck.audit.truth import (
    against_optimum,
    optimum,
)
from crosscheck.problems.group_et import strategies
from crosscheck.registry import our_models
from sched_problems import Schedule
from sched_problems.group_et import GroupET, Job, Row

with our_models():
    from models.timing import Prefix


def idling_costs_more(instance: GroupET) -> Refutation | None:
    """Forces a unit of idle time into each gap of each order, and times the rest as cheaply as possible."""
    if instance.job_count == 1:
        raise Vacuous
    best = optimum(instance).value
    for blocks in enumeration.orders(instance):
        order = [
            (group, job, group.setup_time * (not j)) for group, jobs in blocks for j, job in enumerate(jobs)
        ]
        for gap in range(1, len(order)):
            timing = Prefix()
            for place, (_, job, setup) in enumerate(order):
                timing = timing.then(job, (place == gap) + setup + job.processing_time, 0, instance.due_date)
            if timing.cost == best:
                timed = zip(order, timing.ends())
                rows = tuple(
                    Row(job.id, group.id, end - job.processing_time, end) for (group, job, _), end in timed
                )
                true = f"a schedule with idle time has the least cost, {best}"
                return Refutation(
                    instance=instance, printed="no idle time", true=true, true_schedule=Schedule(rows)
                )
    return None


def _without_tardiness_weights(instance: GroupET) -> GroupET:
    groups = tuple(
        structs.replace(group, jobs=tuple(structs.replace(job, tardiness_weight=0) for job in group.jobs))
        for group in instance.groups
    )
    return structs.replace(instance, groups=groups)


def _in_ratio_order(pieces: Sequence[tuple[int, Sequence[Job]]], *, early: bool) -> bool:
    """Whether (length, jobs) pieces are in LAPT order if early, and in SBPT order if not."""
    ratios = [
        (length, sum(job.earliness_weight if early else job.tardiness_weight for job in jobs))
        for length, jobs in (pieces[::-1] if early else pieces)
    ]
    return all(
        length * next_weight <= next_length * weight
        for (length, weight), (next_length, next_weight) in pairwise(ratios)
    )


def is_v_shaped(due_date: int, plan: GroupPlan, *, straddler_exempt: bool) -> bool:
    runs = plan.runs()
    early = [[(run.group.length, run.group.jobs) for run in runs if run.closes <= due_date]]
    tardy = [[(run.group.length, run.group.jobs) for run in runs if run.opens >= due_date]]
    for run in runs:
        late = [(job, end) for job, end in run.jobs if end > due_date]
        late = [
            (job, end) for job, end in late if end - job.processing_time >= due_date or not straddler_exempt
        ]
        early.append([(job.processing_time, (job,)) for job, end in run.jobs if end <= due_date])
        tardy.append([(job.processing_time, (job,)) for job, _ in late])
    return all(_in_ratio_order(pieces, early=side is early) for side in (early, tardy) for pieces in side)


def lemma_1(instance: GroupET) -> Refutation | None:
    return enumeration.some_optimum(instance, partial(is_v_shaped, instance.due_date, straddler_exempt=False))


def lemma_1_in_every_optimum(instance: GroupET, straddler_exempt: bool = True) -> Refutation | None:
    shaped = partial(is_v_shaped, instance.due_date, straddler_exempt=straddler_exempt)
    return enumeration.every_optimum(instance, shaped, "V-shaped")


def lemma_2(instance: GroupET, or_from_zero: bool = True) -> Refutation | None:
    def anchored(plan: GroupPlan) -> bool:
        return plan.something_ends_at(instance.due_date) or (
            or_from_zero and plan.start == 0 and instance.due_date < instance.length
        )

    return enumeration.some_optimum(instance, anchored)


def setup_moves_the_due_date(instance: GroupET, moves: bool = True) -> Refutation | None:
    (group,) = instance.groups
    if not 0 < group.setup_time <= instance.due_date:
        raise Vacuous
    moved = GroupET(
        due_date=instance.due_date - moves * group.setup_time, groups=(structs.replace(group, setup_time=0),)
    )
    return against_optimum(instance, optimum(moved).value)


def neighbourhood(due_date: int, plan: GroupPlan) -> int | None:
    """The place of the first job that straddles the due date or ends at it, if it has two neighbours."""
    ends = plan.ends()
    place = next((place for place, (_, end) in enumerate(ends) if end >= due_date), 0)
    return place if 0 < place < len(ends) - 1 else None


def lemma_3(instance: GroupET, neighbour: Callable[[int, int], int] = max) -> Refutation | None:
    def no_peak(plan: GroupPlan) -> bool:
        place = neighbourhood(instance.due_date, plan) or 0
        before, middle, after = (job.processing_time for job, _ in plan.ends()[place - 1 : place + 2])
        return middle <= neighbour(before, after)

    best = enumeration.least_cost_plans(enumeration.costed(instance, enumeration.orders(instance), [0]))
    flanked = [plan for plan in best if neighbourhood(instance.due_date, plan)]
    return enumeration.each_has(
        instance,
        flanked,
        no_peak,
        "the job at the due date is no longer than its longer neighbour",
        " from time zero",
    )


_claim = partial(Claim, scale=SMALL, examples=200)
_NO_IDLE = "No optimal schedule has idle time between two jobs."
_LEMMA_1 = (
    "In every optimal schedule the early groups, and the early jobs of each group, are in non-increasing "
    "order of length over earliness weight. The tardy groups, and the tardy jobs of each group, are in "
    "non-decreasing order of length over tardiness weight."
)
_LEMMA_3 = (
    "For one group that starts at time zero, with common weights and a restricted due date: in every "
    "optimal schedule, the job that straddles the due date or ends at it is no longer than the longer of "
    "its neighbours."
)

CLAIMS = (
    _claim(
        name="group-et/no-idle-time",
        source="Section 1, for positive weights",
        statement=_NO_IDLE,
        domain=weighted,
        test=idling_costs_more,
        amends="group-et/no-idle-time-zero-weights",
        control=Control(
            "The tardiness weights may be zero.",
            lambda instance: idling_costs_more(_without_tardiness_weights(instance)),
        ),
    ),
    _claim(
        name="group-et/no-idle-time-zero-weights",
        source="Section 1",
        statement=_NO_IDLE,
        reading="Weights may be zero, since the paper asks only for non-negative data.",
        domain=two_groups(strategies.with_any_due_date, proportional(0)),
        test=idling_costs_more,
        fault=faults.ZERO_WEIGHTS,
    ),
    _claim(
        name="group-et/lemma-1",
        source="Lemma 1",
        statement=_LEMMA_1,
        reading="A job that straddles the due date is tardy, as Section 2 defines the word. Weights are "
        "positive, and one optimal schedule of this shape would be enough.",
        domain=two_groups(strategies.restricted, common),
        test=lemma_1,
        scale=structs.replace(SMALL, min_jobs=3, max_jobs=3),
        examples=400,
        fault=faults.STRADDLER_IN_ORDER,
        label="The best schedule in the printed order",
    ),
    _claim(
        name="group-et/lemma-1-straddler-exempt",
        source="Our repair of Lemma 1",
        statement=_LEMMA_1,
        reading="A job that straddles the due date is left out of the order. Weights are positive.",
        domain=weighted,
        test=lemma_1_in_every_optimum,
        amends="group-et/lemma-1",
        control=Control(
            "The straddling job is in the order too.",
            partial(lemma_1_in_every_optimum, straddler_exempt=False),
        ),
    ),
    _claim(
        name="group-et/lemma-2",
        source="Lemma 2",
        statement="In some optimal schedule a job or a setup ends at the due date or, if the due date is "
        "restricted, the schedule starts at time zero.",
        domain=strategies.general,
        test=lemma_2,
        control=Control(
            "A job or a setup always ends at the due date.",
            partial(lemma_2, or_from_zero=False),
        ),
    ),
    _claim(
        name="group-et/one-setup",
        source="Section 2",
        statement="One group with setup s and due date d has the same optimum as with no setup and due "
        "date d - s.",
        reading="s is at most d, so that the new due date is not negative.",
        domain=strategies.domain(strategies.with_any_due_date, positive, 1),
        test=setup_moves_the_due_date,
        control=Control(
            "The due date stays at d.",
            partial(setup_moves_the_due_date, moves=False),
        ),
    ),
    _claim(
        name="group-et/lemma-3",
        source="Lemma 3, for positive times",
        statement=_LEMMA_3,
        reading="Times and weights are positive, and the job has a neighbour on each side. A first job "
        "can be longer than its only neighbour: times 4 and 1, weights 1, due date 3.",
        domain=plain_jobs(1),
        test=lemma_3,
        scale=structs.replace(SMALL, min_jobs=3),
        amends="group-et/lemma-3-zero-times",
        control=Control(
            "It is no longer than the shorter neighbour.",
            partial(lemma_3, neighbour=min),
        ),
    ),
    _claim(
        name="group-et/lemma-3-zero-times",
        source="Lemma 3",
        statement=_LEMMA_3,
        reading="The lemma is about one group, in the schedules that start at time zero. Processing times "
        "may be zero, since the paper asks only for non-negative data. The job has a neighbour on each side.",
        domain=plain_jobs(0),
        test=lemma_3,
        scale=structs.replace(SMALL, min_jobs=3, max_jobs=4, max_time=2),
        examples=300,
        fault=faults.ZERO_TIMES,
    ),
)
