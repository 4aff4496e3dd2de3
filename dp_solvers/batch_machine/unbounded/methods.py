"""The records of the algorithms for unbounded capacity."""

from dp_solvers.batch_machine import estimates, rules
from dp_solvers.batch_machine.record import exact, section
from sched_problems import Estimate
from sched_problems.method import why_not_64_bit

_UNBOUNDED = (rules.why_not_one_family, rules.why_not_released_together, rules.why_not_unbounded)
_ONE_OVEN = (rules.why_not_one_machine, rules.why_not_free_batch_count, *_UNBOUNDED)
_WHERE = "one machine of unbounded capacity, one family, equal release dates"

METHODS = (
    exact(
        "unbounded-makespan",
        "unbounded.one_batch",
        source=section("3"),
        complexity="O(n)",
        domain="makespan; unbounded capacity, one family, equal release dates, no deadlines",
        rules=(rules.why_not_objective("makespan"), rules.why_not_deadline_free, *_UNBOUNDED),
    ),
    exact(
        "unbounded-sum",
        "unbounded.regular_sum",
        source=section("3.2"),
        complexity="O(n^2 P)",
        domain=f"any sum, with deadlines; {_WHERE}",
        rules=(rules.why_not_sum, *_ONE_OVEN, why_not_64_bit),
        work=estimates.unbounded_sum,
    ),
    exact(
        "unbounded-tardy-jobs",
        "unbounded.tardy_jobs",
        source=section("3.3"),
        complexity="O(n^3)",
        domain=f"tardy jobs of equal weight, with deadlines; {_WHERE}",
        rules=(rules.why_not_tardy_jobs, rules.why_not_equal_weights, *_ONE_OVEN, why_not_64_bit),
        work=estimates.unbounded_tardy_jobs,
    ),
    exact(
        "unbounded-weighted-tardy-jobs",
        "unbounded.tardy_jobs",
        source=section("3.6"),
        complexity="O(n^2 W)",
        domain=f"weighted tardy jobs, with deadlines; {_WHERE}",
        rules=(rules.why_not_tardy_jobs, *_ONE_OVEN, why_not_64_bit),
        work=estimates.unbounded_tardy_jobs,
    ),
    exact(
        "unbounded-completion",
        "unbounded.weighted_completion",
        source=section("3.4"),
        complexity="O(n log n)",
        domain=f"total or weighted completion time; {_WHERE}, no deadlines",
        rules=(rules.why_not_completion_times, rules.why_not_deadline_free, *_ONE_OVEN, why_not_64_bit),
    ),
    exact(
        "unbounded-lateness",
        "unbounded.max_lateness",
        source=section("3.5"),
        complexity="O(n log n)",
        domain=f"maximum lateness; {_WHERE}, no deadlines",
        rules=(
            rules.why_not_objective("max-lateness"),
            rules.why_not_deadline_free,
            *_ONE_OVEN,
            rules.why_not_64_bit_times,
        ),
    ),
    exact(
        "unbounded-max-cost",
        "unbounded.max_cost",
        source=section("3.5"),
        complexity="O(n log n + n log V)",
        domain=f"any maximum, with deadlines; {_WHERE}",
        rules=(rules.why_not_maximum, *_ONE_OVEN, why_not_64_bit),
        work=estimates.unbounded_max_cost,
    ),
    exact(
        "unbounded-mirror",
        "unbounded.mirror",
        source=section("5"),
        complexity="O(n log n)",
        domain="makespan with release dates; one machine of unbounded capacity, one family, no deadlines",
        rules=(
            rules.why_not_objective("makespan"),
            rules.why_not_one_machine,
            rules.why_not_free_batch_count,
            rules.why_not_deadline_free,
            rules.why_not_one_family,
            rules.why_not_unbounded,
            rules.why_not_64_bit_times,
        ),
        work=lambda instance: Estimate(1e-6 * instance.job_count),
    ),
    exact(
        "unbounded-parallel",
        "unbounded.parallel",
        source=section("5"),
        complexity="O(n^2 m^2 P^m log P)",
        domain="any objective, with deadlines; m machines of unbounded capacity, "
        "one family, equal release dates",
        rules=(rules.why_not_free_batch_count, *_UNBOUNDED, why_not_64_bit),
        work=estimates.unbounded_parallel,
    ),
)
