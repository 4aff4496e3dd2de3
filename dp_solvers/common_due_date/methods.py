"""The records of the Lagrangian method, one for each problem that contains the bare one."""

from dp_solvers.common_due_date.reduction import Covered, reduced
from dp_solvers.release_et.rules import why_not_common_due_date, why_not_released_at_zero
from sched_problems import Estimate, Method
from sched_problems.batch_delivery import BatchDelivery
from sched_problems.group_et import GroupET
from sched_problems.method import Rule

MOST_JOBS, MOST_LENGTH, MOST_CELLS = 50_000, 10**7, 10**9


def _why_not_one_group(instance: GroupET) -> str | None:
    return "it has more than one group" if len(instance.groups) > 1 else None


def _why_not_free_deliveries(instance: BatchDelivery) -> str | None:
    if instance.fixed_sequence:
        return "the sequence is fixed"
    return "deliveries are not free" if instance.delivery_cost else None


def _why_not_small_tables(instance: Covered) -> str | None:
    if instance.job_count > MOST_JOBS:
        return f"it has more than {MOST_JOBS:,} jobs"
    bare = reduced(instance)
    length = bare.total(bare.times)
    if length > MOST_LENGTH or instance.job_count * length > MOST_CELLS:
        return "its processing times are too long for a table over time"
    return None if bare.largest_scale() else "its costs could overflow 64-bit integers"


def _estimate(instance: Covered) -> Estimate:
    """A few bounds usually suffice. A cell takes a byte, and the rows being worked on eight."""
    bare, jobs = reduced(instance), instance.job_count
    width = bare.total(bare.times) + bare.due_date + 2
    return Estimate(3e-4 + 1.5e-4 * min(jobs, 1000) + 1e-8 * jobs * width, (jobs + 32) * width + 1e4 * jobs)


def _record(problem: str, domain: str, *rules: Rule) -> Method:
    return Method(
        name=f"{problem}/lagrangian",
        kind="exact",
        entry="dp_solvers.common_due_date.lagrangian:solve",
        source="Lagrangian relaxation of the V-shape, with branching",
        complexity="O(nP) per bound; exponential at worst",
        domain=f"{domain}, any weights",
        rules=(*rules, _why_not_small_tables),
        estimate=_estimate,
        anytime=True,
    )


METHODS = (
    _record("group-et", "one group", _why_not_one_group),
    _record(
        "release-et", "a common due date, no release dates", why_not_common_due_date, why_not_released_at_zero
    ),
    _record("batch-delivery", "free deliveries", _why_not_free_deliveries),
)
