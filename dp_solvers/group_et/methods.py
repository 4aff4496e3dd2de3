"""The records of the `group-et` algorithms."""

from dp_solvers.engine.record import engine_method
from dp_solvers.group_et import estimates, rules
from sched_problems import Method
from sched_problems.method import why_not_64_bit

METHODS = (
    Method(
        name="group-et/identical",
        kind="exact",
        entry="dp_solvers.group_et.identical:solve",
        source="Group paper, Section 2, corrected",
        complexity="O(1), and O(n) to write the schedule",
        domain="identical jobs, in one group or with no setups",
        rules=(rules.why_not_equal_times, rules.why_not_common_weights, rules.why_not_free_of_setups),
        estimate=lambda instance: estimates.linear(instance, 4e-7),
    ),
    Method(
        name="group-et/single-group",
        kind="exact",
        entry="dp_solvers.group_et.single_group:solve",
        source="Group paper, Table 3",
        complexity="O(n log n)",
        domain="one group, common weights, unrestricted due date",
        rules=(
            rules.why_not_one_group,
            rules.why_not_common_weights,
            rules.why_not_unrestricted,
            why_not_64_bit,
        ),
        estimate=lambda instance: estimates.linear(instance, 8e-7, 1e-5),
    ),
    Method(
        name="group-et/common",
        kind="exact",
        entry="dp_solvers.group_et.a1:solve",
        source="Group paper, Section 3: A1 on the number of early jobs",
        complexity="O(G^2 n + n^2)",
        domain="common weights, unrestricted due date",
        rules=(rules.why_not_common_weights, rules.why_not_unrestricted, why_not_64_bit),
        estimate=estimates.a1,
    ),
    Method(
        name="group-et/common-restricted",
        kind="exact",
        entry="dp_solvers.group_et.a3:solve",
        source="Group paper, Table 3: the modified A2 and A3",
        complexity="O(G^2 d + n min(d, Pmax))",
        domain="common weights, restricted due date",
        rules=(rules.why_not_common_weights, rules.why_not_restricted, why_not_64_bit),
        estimate=estimates.a3,
    ),
    Method(
        name="group-et/a1",
        kind="exact",
        entry="dp_solvers.group_et.a1:solve",
        source="Group paper, Algorithm A1",
        complexity="O(G^2 M + nM)",
        domain="proportional weights, unrestricted due date",
        rules=(rules.why_not_proportional, rules.why_not_unrestricted, why_not_64_bit),
        estimate=estimates.a1,
    ),
    Method(
        name="group-et/a2",
        kind="exact",
        entry="dp_solvers.group_et.a2:solve",
        source="Group paper, Algorithm A2",
        complexity="O(G^2 D + n Pmax)",
        domain="proportional weights, unrestricted due date",
        rules=(rules.why_not_proportional, rules.why_not_unrestricted, why_not_64_bit),
        estimate=estimates.a2,
    ),
    Method(
        name="group-et/a3",
        kind="exact",
        entry="dp_solvers.group_et.a3:solve",
        source="Group paper, Section 4: the modified A2 and Algorithm A3, corrected",
        complexity="O(G^2 d + n min(d, Pmax))",
        domain="proportional weights, equal within each group, restricted due date",
        rules=(
            rules.why_not_proportional,
            rules.why_not_equal_within_groups,
            rules.why_not_restricted,
            why_not_64_bit,
        ),
        estimate=estimates.a3,
    ),
    Method(
        name="group-et/pruned",
        kind="exact",
        entry="dp_solvers.group_et.pruned:solve",
        source="A3 with a free start, shared rows and a shortlist of K d-groups",
        complexity="O(K G min(d, D)), plus the d-groups' jobs",
        domain="proportional weights, any due date",
        rules=(rules.why_not_proportional, why_not_64_bit),
        estimate=estimates.pruned,
    ),
    engine_method(
        "group-et", estimates.engine, entry="dp_solvers.group_et.engine:solve", rules=(why_not_64_bit,)
    ),
    Method(
        name="group-et/heuristic",
        kind="heuristic",
        entry="dp_solvers.group_et.heuristic:solve",
        source="A greedy V and local search",
        complexity="O(n log n)",
        domain="any instance",
        estimate=lambda instance: estimates.linear(instance, 8e-6, min(0.2, 1e-5 * instance.job_count**3)),
    ),
)
