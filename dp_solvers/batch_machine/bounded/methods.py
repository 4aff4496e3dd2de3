"""The records of the algorithms for capacity b."""

from dp_solvers.batch_machine import estimates, rules
from dp_solvers.batch_machine.record import exact, section
from sched_problems import Estimate
from sched_problems.method import why_not_64_bit

_BOUNDED = (
    rules.why_not_one_machine,
    rules.why_not_one_family,
    rules.why_not_released_together,
    rules.why_not_counted_capacity,
)
_TOTAL = (
    rules.why_not_completion_times,
    rules.why_not_free_batch_count,
    rules.why_not_equal_weights,
    rules.why_not_deadline_free,
    *_BOUNDED,
)
_WHERE = "one machine that holds b jobs, one family, equal release dates"

METHODS = (
    exact(
        "bounded-makespan",
        "bounded.full_batches",
        source=section("4"),
        complexity="O(n log n)",
        domain=f"makespan; {_WHERE}, no deadlines",
        rules=(
            rules.why_not_objective("makespan"),
            rules.why_not_deadline_free,
            *_BOUNDED,
            rules.why_not_64_bit_times,
        ),
        work=lambda instance: Estimate(5e-7 * instance.job_count),
    ),
    exact(
        "deferred-batches",
        "bounded.deferred_batches",
        source=section("4.1.1"),
        complexity="O(n^(b(b-1)))",
        domain=f"total completion time; {_WHERE}, no deadlines",
        rules=(*_TOTAL, why_not_64_bit),
        work=estimates.deferred_batches,
    ),
    exact(
        "distinct-times",
        "bounded.distinct_times",
        source=section("4.1.2"),
        complexity="O(b^2 m^2 2^m)",
        domain=f"total completion time with m distinct times; {_WHERE}, no deadlines",
        rules=(*_TOTAL, rules.why_not_few_mixed_batches, why_not_64_bit),
        work=estimates.distinct_times,
    ),
    *(
        exact(
            f"few-batches-{name}",
            "bounded.few_batches",
            source=section("4.3"),
            complexity="O(n^(r+2))",
            domain=f"any {kind} in at most r batches, with deadlines; {_WHERE}",
            rules=(rule, *_BOUNDED, rules.why_not_few_matchings, why_not_64_bit),
            work=estimates.few_batches,
        )
        for name, kind, rule in (("sum", "sum", rules.why_not_sum), ("max", "maximum", rules.why_not_maximum))
    ),
)
