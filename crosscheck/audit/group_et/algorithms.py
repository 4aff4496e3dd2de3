"""Algorithms A1 and A3, their formulas, and the special cases of Table 3."""

from functools import partial

from msgspec import structs

from crosscheck.audit.claim import Claim, Control, Refutation
from crosscheck.audit.group_et import as_printed, enumeration, faults
from crosscheck.audit.group_et.enumeration import GroupPlan
from crosscheck.audit.group_et.inputs import SMALL, long_setup, proportional, two_groups
from crosscheck.audit.truth import (
    against_optimum,
    at_most,
    formula_gives,
)
from crosscheck.problems.group_et import strategies
from crosscheck.registry import method_named
from sched_problems.group_et import GroupET


def a1_is_optimal(instance: GroupET) -> Refutation | None:
    value = min(as_printed.a1(instance, group)[0] for group in instance.groups)
    return against_optimum(instance, value)


def a1_for_one_d_group(instance: GroupET) -> Refutation | None:
    group, due_date = instance.groups[0], instance.due_date
    cost, plan = next(
        (cost, plan)
        for cost, plan in sorted(
            enumeration.costed(instance, enumeration.orders(instance)), key=lambda entry: entry[0]
        )
        if any(run.group is group and run.opens <= due_date <= run.closes for run in plan.runs())
    )
    return formula_gives(instance, as_printed.a1(instance, group)[0], cost, plan.schedule())


def d_group_all_tardy(instance: GroupET, *, prose: bool) -> Refutation | None:
    """The last group is the d-group, the first of the others is early and the rest are tardy."""
    *others, d_group = instance.groups
    early, tardy = ([(group, group.jobs) for group in side] for side in (others[:1], others[1:]))
    due_date, r = instance.due_date, as_printed.ratio(instance)
    m, x = (sum(as_printed.weight(group.jobs) for group in side) for side in (others, others[:1]))
    start = due_date - sum(group.length for group in others[:1])
    without = GroupPlan(early + tardy, start).cost(due_date)
    blocks = [*early, (d_group, as_printed.lapt_jobs(d_group)[::-1]), *tardy]
    cases = (
        (
            "ends",
            as_printed.setup_ends_at_d(d_group, r, m, x, prose=prose),
            GroupPlan(blocks, start - d_group.setup_time),
        ),
        ("starts", as_printed.setup_starts_at_d(d_group, r, m, x), GroupPlan(blocks, start)),
    )
    note = "What group {} adds to the cost when its setup {} at the due date."
    found = (
        formula_gives(
            instance, printed, plan.cost(due_date) - without, plan.schedule(), note.format(d_group.id, when)
        )
        for when, printed, plan in cases
    )
    return next(filter(None, found), None)


def a3_from_zero(instance: GroupET) -> Refutation | None:
    values = [as_printed.a3(instance, group) for group in instance.groups]
    cost, plan = enumeration.cheapest(enumeration.costed(instance, enumeration.orders(instance), [0]))
    return formula_gives(instance, min(value for value in values if value is not None), cost, plan.schedule())


def long_setups_are_trivial(instance: GroupET) -> Refutation | None:
    """The paper's whole method, but a setup as long as d may contain d only if it comes first."""
    due_date = instance.due_date

    def considered(plan: GroupPlan) -> bool:
        runs = plan.runs()
        if plan.something_ends_at(due_date):
            return True
        straddling = (run for run in runs[1:] if run.opens < due_date < run.closes)
        return plan.start == 0 and all(run.group.setup_time < due_date for run in straddling)

    return enumeration.some_optimum(instance, considered)


def few_states(instance: GroupET, base: int = 2) -> Refutation | None:
    group = instance.groups[0]
    limit = (len(group.jobs) + 1) * base ** (len(instance.groups) - 1)
    return at_most(instance, as_printed.a1(instance, group)[1], limit)


def solved_by(method: str, instance: GroupET) -> Refutation | None:
    answer = method_named(method).run(instance)
    return against_optimum(instance, answer.value, answer.schedule)


_claim = partial(Claim, scale=SMALL, examples=200)
_UNRESTRICTED = strategies.domain(strategies.unrestricted, proportional(0))
_RESTRICTED = strategies.domain(strategies.restricted, proportional(1, by_group=True))
_TABLE_3 = {
    "single-group": "One group with common weights and an unrestricted due date is solved in O(n log n) "
    "time.",
    "identical": "One group of identical jobs is solved in constant time, whatever the due date.",
    "common": "Common weights with an unrestricted due date are solved by A1 with the number of early "
    "jobs as its state.",
    "common-restricted": "Common weights with a restricted due date are solved by the modified A2 "
    "together with A3.",
    "a2": "Proportional weights with an unrestricted due date are solved with the early length as the "
    "state (A2).",
}

CLAIMS = (
    _claim(
        name="group-et/a1",
        source="Algorithm A1",
        statement="With proportional weights and an unrestricted due date, the best of A1(h) over all "
        "groups h is optimal.",
        reading="Step 4 overwrites the infinite values that Step 3 sets. Weightless jobs and groups rank "
        "first.",
        domain=_UNRESTRICTED,
        test=a1_is_optimal,
    ),
    _claim(
        name="group-et/a1-one-d-group",
        source="Algorithm A1",
        statement="A1(h) finds the best schedule in which h is the d-group.",
        reading="The due date lies between the start of h's setup and the end of its last job. Weights "
        "are positive.",
        domain=strategies.domain(strategies.unrestricted, proportional(1)),
        test=a1_for_one_d_group,
        examples=80,
    ),
    _claim(
        name="group-et/a1-step-3",
        source="Algorithm A1, Step 3",
        statement="The two components of Step 3 add the d-group's cost when its setup ends, or starts, at "
        "the due date.",
        domain=_UNRESTRICTED,
        test=partial(d_group_all_tardy, prose=False),
    ),
    _claim(
        name="group-et/a1-step-3-prose",
        source="Section 3, before Algorithm A1",
        statement="A d-group whose setup ends at the due date adds s x + V(2) - (A + r M) s - r P x, "
        "where s, A and P are its setup, weight and processing time, M is the other groups' weight and x "
        "the early part of M.",
        domain=two_groups(strategies.unrestricted, proportional(1)),
        test=partial(d_group_all_tardy, prose=True),
        fault=faults.DROPPED_FACTOR,
    ),
    _claim(
        name="group-et/a3",
        source="Algorithm A3, with H(1) and H(2)",
        statement="With a restricted due date and proportional weights that are equal within each group, "
        "the best of A3(h) over all groups h is the best schedule that starts at time zero.",
        reading="A3 is run for every h, however long its setup. Trying every order of h's jobs stands in "
        "for ABS.",
        domain=_RESTRICTED,
        test=a3_from_zero,
    ),
    _claim(
        name="group-et/a3-long-setup",
        source="Section 4, before Algorithm A3",
        statement="If the d-group's setup is at least as long as the due date, all the jobs are tardy and "
        "the case is trivial.",
        reading="The paper gives no steps for this case. We take it that no job of any group is early, so "
        "such a d-group comes first, and we allow every schedule in which a job or a setup ends at the due "
        "date. If only the d-group's jobs are meant, they are indeed tardy, but the case is not trivial.",
        domain=long_setup,
        test=long_setups_are_trivial,
        scale=structs.replace(SMALL, min_jobs=2, max_jobs=4),
        examples=300,
        fault=faults.LONG_SETUP,
        label="The best of the paper's cases, as we read them",
    ),
    _claim(
        name="group-et/few-states",
        source="Section 6",
        statement="If weights are equal within each group, the state of A1(h) takes at most (n_h + 1) "
        "2^(G - 1) values.",
        domain=strategies.domain(strategies.unrestricted, proportional(1, by_group=True)),
        test=few_states,
        examples=80,
        control=Control(
            "It takes at most n_h + 1 values.",
            partial(few_states, base=1),
        ),
    ),
    *(
        _claim(
            name=f"group-et/table-3-{name}",
            source="Table 3",
            statement=statement,
            reading=f"The paper gives no steps, so our group-et/{name} is tested. Its running time is not.",
            domain=strategies.DOMAINS[f"group-et/{name}"],
            test=partial(solved_by, f"group-et/{name}"),
            examples=60,
        )
        for name, statement in _TABLE_3.items()
    ),
)
