"""The records of the `batch-delivery` algorithms."""

from dp_solvers.batch_delivery import estimates, rules
from dp_solvers.engine.record import engine_method
from sched_problems import Method
from sched_problems.method import why_not_64_bit

PAPER = "Herrmann and Lee (1993)"


def _split(number: int, idea: str) -> Method:
    return Method(
        name=f"batch-delivery/split-{number}",
        kind="heuristic",
        entry=f"dp_solvers.batch_delivery.splits:split_{number}",
        source=f"{PAPER}, Split {number}: {idea}",
        complexity="O(n^2)",
        domain="common weights",
        rules=(rules.why_not_free_sequence, rules.why_not_common_weights),
        estimate=estimates.split,
    )


_PAPER_CASE = (rules.why_not_free_sequence, rules.why_not_common_weights, rules.why_not_cheaper_early)

METHODS = (
    Method(
        name="batch-delivery/a1",
        kind="exact",
        entry="dp_solvers.batch_delivery.a1:solve",
        source=f"{PAPER}, Algorithms 1a and 1b, repaired",
        complexity="O(m n^2 P d) for m distinct processing times",
        domain="common weights with alpha <= beta; any due date, or an open one",
        rules=(*_PAPER_CASE, why_not_64_bit),
        estimate=estimates.a1,
    ),
    Method(
        name="batch-delivery/sized-batches",
        kind="exact",
        entry="dp_solvers.batch_delivery.sized_batches:solve",
        source="Algorithms 1a and 1b, with each batch's size in place of its length",
        complexity="O(m n B^2 d) for m distinct processing times and batches of at most B jobs",
        domain="common weights with alpha <= beta; any due date, or an open one",
        rules=(*_PAPER_CASE, why_not_64_bit),
        estimate=estimates.sized_batches,
    ),
    Method(
        name="batch-delivery/positional",
        kind="exact",
        entry="dp_solvers.batch_delivery.positional:solve",
        source="Positional weights, with a recurrence over the batch sizes",
        complexity="O(n log n + n B^2) for batches of at most B jobs",
        domain="common weights with alpha <= beta; an open due date, or one of at least P",
        rules=(*_PAPER_CASE, rules.why_not_loose_due_date, why_not_64_bit),
        estimate=estimates.positional,
    ),
    Method(
        name="batch-delivery/equal-times",
        kind="exact",
        entry="dp_solvers.batch_delivery.sequence:solve_as_listed",
        source=f"{PAPER}, Algorithms 2a and 2b, with the lot sizing of Section 5",
        complexity="O(n)",
        domain="equal processing times and common weights",
        rules=(
            rules.why_not_free_sequence,
            rules.why_not_common_weights,
            rules.why_not_equal_times,
            why_not_64_bit,
        ),
        estimate=estimates.linear,
    ),
    Method(
        name="batch-delivery/no-earliness",
        kind="exact",
        entry="dp_solvers.batch_delivery.sequence:solve_shortest_first",
        source=f"{PAPER}, Algorithm 3, with the lot sizing of Section 5",
        complexity="O(n log n)",
        domain="no earliness penalty and a common tardiness weight",
        rules=(
            rules.why_not_free_sequence,
            rules.why_not_common_weights,
            rules.why_not_free_earliness,
            why_not_64_bit,
        ),
        estimate=estimates.linear,
    ),
    Method(
        name="batch-delivery/fixed-sequence",
        kind="exact",
        entry="dp_solvers.batch_delivery.sequence:solve_as_listed",
        source=f"{PAPER}, Section 5",
        complexity="O(n)",
        domain="a fixed sequence; any weights; any due date, or an open one",
        rules=(rules.why_not_fixed_sequence, why_not_64_bit),
        estimate=estimates.linear,
    ),
    engine_method(
        "batch-delivery",
        estimates.engine,
        entry="dp_solvers.batch_delivery.engine:solve",
        rules=(rules.why_not_64_bit_or_fixed,),
    ),
    Method(
        name="batch-delivery/local-search",
        kind="heuristic",
        entry="dp_solvers.batch_delivery.local_search:solve",
        source="V-shaped sequences and a bounded descent, priced by lot sizing",
        complexity="O(n log n)",
        domain="any instance",
        estimate=estimates.local_search,
    ),
    _split(1, "longest first, by positional weight"),
    _split(2, "shortest first, alternating"),
    _split(3, "longest first, alternating"),
    _split(4, "longest first, alternating until enough is tardy"),
    _split(5, "the longest job and the shortest ones early"),
)
