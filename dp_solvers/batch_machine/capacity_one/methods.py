"""The records of the classical algorithms."""

from dp_solvers.batch_machine import estimates, rules
from dp_solvers.batch_machine.record import exact
from sched_problems import Estimate
from sched_problems.method import why_not_64_bit

_SINGLY = (rules.why_not_released_together, rules.why_not_one_job_at_a_time)
_CLASSICAL = (rules.why_not_one_machine, rules.why_not_deadline_free, *_SINGLY)
_WHERE = "one machine of capacity 1, equal release dates"

METHODS = (
    exact(
        "spt",
        "capacity_one.shortest_first",
        source="Smith (1956): shortest first",
        complexity="O(n log n)",
        domain="total completion time; machines of capacity 1, equal release dates, no deadlines",
        rules=(
            rules.why_not_completion_times,
            rules.why_not_equal_weights,
            rules.why_not_deadline_free,
            *_SINGLY,
            why_not_64_bit,
        ),
    ),
    exact(
        "wspt",
        "capacity_one.weighted_shortest_first",
        source="Smith (1956): weighted shortest first",
        complexity="O(n log n)",
        domain=f"weighted completion time; {_WHERE}, no deadlines",
        rules=(rules.why_not_completion_times, *_CLASSICAL, why_not_64_bit),
        work=lambda instance: Estimate(1e-7 * instance.job_count),
    ),
    exact(
        "edd",
        "capacity_one.earliest_due_date",
        source="Jackson (1955): earliest due date",
        complexity="O(n log n)",
        domain=f"maximum lateness; {_WHERE}, no deadlines",
        rules=(rules.why_not_objective("max-lateness"), *_CLASSICAL, rules.why_not_64_bit_times),
    ),
    exact(
        "lawler-rule",
        "capacity_one.lawler_rule",
        source="Lawler (1973)",
        complexity="O(n^2)",
        domain=f"any maximum, with deadlines; {_WHERE}",
        rules=(rules.why_not_maximum, rules.why_not_one_machine, *_SINGLY, why_not_64_bit),
        work=lambda instance: Estimate(3e-5 + 2e-9 * instance.job_count**2),
    ),
    exact(
        "moore-hodgson",
        "capacity_one.moore_hodgson",
        source="Moore (1968)",
        complexity="O(n log n)",
        domain=f"tardy jobs of equal weight; {_WHERE}, no deadlines",
        rules=(
            rules.why_not_tardy_jobs,
            rules.why_not_equal_weights,
            *_CLASSICAL,
            rules.why_not_64_bit_times,
        ),
    ),
    exact(
        "lawler-moore",
        "capacity_one.lawler_moore",
        source="Lawler and Moore (1969)",
        complexity="O(n P)",
        domain=f"weighted tardy jobs; {_WHERE}, no deadlines",
        rules=(rules.why_not_tardy_jobs, *_CLASSICAL, why_not_64_bit),
        work=estimates.lawler_moore,
    ),
    exact(
        "lawler-decomposition",
        "capacity_one.decomposition",
        source="Lawler (1977)",
        complexity="O(n^4 P)",
        domain=f"total tardiness with equal weights; {_WHERE}, no deadlines",
        rules=(
            rules.why_not_objective("total-tardiness", "weighted-tardiness"),
            rules.why_not_equal_weights,
            *_CLASSICAL,
            why_not_64_bit,
        ),
        work=estimates.decomposition,
    ),
)
