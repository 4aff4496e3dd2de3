"""The records of the `release-et` algorithms."""

from dp_solvers.engine.record import engine_method
from dp_solvers.release_et import estimates, rules
from sched_problems import Method
from sched_problems.method import why_not_64_bit

PAPER = "Valente and Alves (2003)"
_COMMON = (rules.why_not_common_due_date, rules.why_not_common_weights)

METHODS = (
    Method(
        name="release-et/unit",
        kind="exact",
        entry="dp_solvers.release_et.unit:solve",
        source=f"{PAPER}, Algorithm 1",
        complexity="O(n log n)",
        domain="unit processing times, common weights, a common due date",
        rules=(rules.why_not_unit_times, *_COMMON, why_not_64_bit),
        estimate=estimates.unit,
    ),
    Method(
        name="release-et/non-restrictive",
        kind="exact",
        entry="dp_solvers.release_et.non_restrictive:solve",
        source=f"{PAPER}, Section 3, repaired",
        complexity="O(n log n)",
        domain="common weights, a common, non-restrictive due date",
        rules=(*_COMMON, why_not_64_bit, rules.why_not_non_restrictive),
        estimate=estimates.non_restrictive,
    ),
    engine_method(
        "release-et", estimates.engine, entry="dp_solvers.release_et.engine:solve", rules=(why_not_64_bit,)
    ),
    Method(
        name="release-et/heuristic",
        kind="heuristic",
        entry="dp_solvers.release_et.heuristic:solve",
        source=f"After the conclusion of {PAPER}, with local search",
        complexity="O(n log n)",
        domain="any instance",
        estimate=estimates.heuristic,
    ),
)
