"""The formulas inside the proofs of Lemmas 1 to 3, each tried on the jobs in their listed order."""

from functools import partial

from crosscheck.audit.claim import Claim, Refutation, Vacuous
from crosscheck.audit.group_et import faults
from crosscheck.audit.group_et.enumeration import GroupPlan, as_listed
from crosscheck.audit.group_et.inputs import common, positive
from crosscheck.audit.truth import (
    formula_gives,
)
from crosscheck.generation.draw import Draw
from crosscheck.problems.group_et import strategies
from sched_problems.group_et import Group, GroupET, Job


def _change(
    instance: GroupET, printed: int, before: GroupPlan, after: GroupPlan, note: str
) -> Refutation | None:
    return formula_gives(
        instance,
        printed,
        after.cost(instance.due_date) - before.cost(instance.due_date),
        before.schedule(),
        note,
    )


def early_groups_exchanged(instance: GroupET) -> Refutation | None:
    if len(instance.groups) == 1:
        raise Vacuous
    plan = as_listed(instance, 0)
    first, second, *rest = plan.blocks
    first_weight, second_weight = (sum(job.earliness_weight for job in jobs) for _, jobs in (first, second))
    printed = first[0].length * second_weight - second[0].length * first_weight
    return _change(
        instance, printed, plan, GroupPlan([second, first, *rest], 0), "The first two groups change places."
    )


def shifted(instance: GroupET) -> Refutation | None:
    due_date = instance.due_date
    plan = as_listed(instance, due_date // 2)
    events = [time for run in plan.runs() for time in (run.opens, run.opens + run.group.setup_time)]
    events += [end for _, end in plan.ends()]
    if due_date in events or due_date > max(events):
        raise Vacuous
    right = due_date - max(time for time in events if time < due_date)
    left = min(plan.start, *(time - due_date for time in events if time > due_date))
    slope = sum(job.tardiness_weight if end > due_date else -job.earliness_weight for job, end in plan.ends())
    changes = (
        _change(
            instance,
            slope * shift,
            plan,
            GroupPlan(plan.blocks, plan.start + shift),
            f"The start moves by {shift}.",
        )
        for shift in (right, -left)
    )
    return next(filter(None, changes), None)


def peak(draw: Draw) -> GroupET:
    """Three jobs from time zero, of which the middle one is the longest and straddles the due date."""
    before, after, weights = draw.integer(1, 6), draw.integer(1, 6), common(draw)(0)
    middle = max(before, after) + draw.integer(1, 8)
    jobs = tuple(Job(name, time, *weights) for name, time in zip("evt", (before, middle, after)))
    return GroupET(due_date=before + draw.integer(1, middle - 1), groups=(Group(id="G1", jobs=jobs),))


def lemma_3_cases(instance: GroupET, tested: tuple[str, ...]) -> Refutation | None:
    (group,) = instance.groups
    before, middle, after = group.jobs
    e, v, t = (job.processing_time for job in group.jobs)
    alpha, beta, late = middle.earliness_weight, middle.tardiness_weight, e + v - instance.due_date
    printed = {
        "2A": alpha * (e - v),
        "2B": alpha * (late - v),
        "2C": (alpha + beta) * late - alpha * v - beta * e,
        "3A": beta * (t - v),
        "3B": -beta * late,
        "3C": alpha * v - (alpha + beta) * late - alpha * e,
    }
    if alpha * v >= (alpha + beta) * late:
        order, case = (middle, before, after), "2A" if late < e else "2B" if late == e else "2C"
    else:
        order, case = (before, after, middle), "3A" if t > v - late else "3B" if t == v - late else "3C"
    if case not in tested:
        raise Vacuous
    note = f"Case {case}: the change in cost when the order becomes {', '.join(job.id for job in order)}."
    return _change(instance, printed[case], as_listed(instance, 0), GroupPlan([(group, order)], 0), note)


CLAIMS = (
    Claim(
        name="group-et/lemma-1-exchange",
        source="Proof of Lemma 1",
        statement="If early group f directly precedes early group g, exchanging them changes the cost by "
        "(s_f + P_f) A_g - (s_g + P_g) A_f.",
        domain=strategies.domain(strategies.unrestricted, positive),
        test=early_groups_exchanged,
        examples=100,
    ),
    Claim(
        name="group-et/lemma-2-shift",
        source="Proof of Lemma 2",
        statement="While the same job or setup straddles the due date, each unit of delay changes the "
        "cost by the tardiness weights of the tardy jobs less the earliness weights of the early jobs.",
        domain=strategies.general,
        test=shifted,
    ),
    Claim(
        name="group-et/lemma-3-cases",
        source="Proof of Lemma 3, cases 2A to 3B",
        statement="Exchanging the straddling job with a shorter neighbour changes the cost by the amount "
        "given.",
        domain=peak,
        test=partial(lemma_3_cases, tested=("2A", "2B", "2C", "3A", "3B")),
    ),
    Claim(
        name="group-et/lemma-3-case-3c",
        source="Proof of Lemma 3, case 3C",
        statement="If the straddling job v, late by L, is exchanged with its successor, which thereby "
        "becomes early, the cost changes by alpha p_v - (alpha + beta) L - alpha p_emin, where emin is "
        "v's predecessor.",
        domain=peak,
        test=partial(lemma_3_cases, tested=("3C",)),
        fault=faults.WRONG_NEIGHBOUR,
    ),
)
