"""The records of the `batch-delivery` algorithms. Their times are rough fits to measurements."""

from dp_solvers.batch_delivery.layout import largest_batch, rates, room
from sched_problems import Estimate, Method
from sched_problems.batch_delivery import BatchDelivery
from sched_problems.method import why_not_64_bit
from sched_problems.weights import common_weights

PAPER = "Herrmann and Lee (1993)"
BYTES_PER_JOB = 300


def _free_sequence(instance: BatchDelivery) -> str | None:
    return "the sequence is fixed" if instance.fixed_sequence else None


def _fixed_sequence(instance: BatchDelivery) -> str | None:
    return None if instance.fixed_sequence else "the sequence is not fixed"


def _common_weights(instance: BatchDelivery) -> str | None:
    return None if common_weights(instance.jobs) else "the jobs have different weights"


def _earliness_is_cheaper(instance: BatchDelivery) -> str | None:
    alpha, beta, _ = rates(instance)
    return "the earliness weight exceeds the tardiness weight" if alpha > beta else None


def _no_earliness(instance: BatchDelivery) -> str | None:
    return "the earliness weight is not 0" if instance.jobs[0].earliness_weight else None


def _equal_times(instance: BatchDelivery) -> str | None:
    return "the processing times differ" if _distinct_times(instance) > 1 else None


def _loose_due_date(instance: BatchDelivery) -> str | None:
    return "the due date is before the total processing time" if room(instance) < instance.length else None


def _distinct_times(instance: BatchDelivery) -> int:
    return len({job.processing_time for job in instance.jobs})


def _runs(instance: BatchDelivery) -> int:
    """One table with no straddling job, and one for each length that it may have."""
    return 1 + (_distinct_times(instance) if room(instance) < instance.length else 0)


def _a1_estimate(instance: BatchDelivery) -> Estimate:
    count = instance.job_count
    layer = (count + 1.0) * (instance.length + 1) * (room(instance) + 1)
    return Estimate(_runs(instance) * (2e-4 + 8e-10 * layer * (count + 20)), layer * (count + 64))


def _sized_estimate(instance: BatchDelivery) -> Estimate:
    count, limit, width = instance.job_count, largest_batch(instance), room(instance) + 1.0
    open_states = limit * min(limit, count / 4) + 10
    seconds = _runs(instance) * (5e-5 + 4e-10 * count * width * open_states)
    memory = width * (8 * (limit + 6) ** 2 + (count + 1) * (limit + 72)) + 2 * BYTES_PER_JOB * count
    return Estimate(seconds + 2e-5 * count, memory)


def _positional_estimate(instance: BatchDelivery) -> Estimate:
    count, limit = instance.job_count, largest_batch(instance)
    seconds = 3e-5 + count * (2e-6 + 2e-10 * limit * min(limit, count / 10))
    return Estimate(seconds, (count + 1.0) * (limit + BYTES_PER_JOB))


def _linear_estimate(instance: BatchDelivery) -> Estimate:
    return Estimate(2e-5 + 1.2e-6 * instance.job_count, BYTES_PER_JOB * instance.job_count)


def _search_estimate(instance: BatchDelivery) -> Estimate:
    count = instance.job_count
    return Estimate(min(0.4, 5e-6 * count**3) + 1.5e-5 * count, 3 * BYTES_PER_JOB * count)


def _split(number: int, idea: str) -> Method:
    return Method(
        name=f"batch-delivery/split-{number}",
        kind="heuristic",
        entry=f"dp_solvers.batch_delivery.splits:split_{number}",
        source=f"{PAPER}, Split {number}: {idea}",
        complexity="O(n^2)",
        domain="common weights",
        rules=(_free_sequence, _common_weights),
        estimate=lambda i: Estimate(2e-5 + 6e-8 * i.job_count**2, 2 * BYTES_PER_JOB * i.job_count),
    )


_PAPER_CASE = (_free_sequence, _common_weights, _earliness_is_cheaper)

METHODS = (
    Method(
        name="batch-delivery/a1",
        kind="exact",
        entry="dp_solvers.batch_delivery.a1:solve",
        source=f"{PAPER}, Algorithms 1a and 1b, repaired",
        complexity="O(m n^2 P d) for m distinct processing times",
        domain="common weights with alpha <= beta; any due date, or an open one",
        rules=(*_PAPER_CASE, why_not_64_bit),
        estimate=_a1_estimate,
    ),
    Method(
        name="batch-delivery/sized-batches",
        kind="exact",
        entry="dp_solvers.batch_delivery.sized_batches:solve",
        source="Algorithms 1a and 1b, with each batch's size in place of its length",
        complexity="O(m n B^2 d) for m distinct processing times and batches of at most B jobs",
        domain="common weights with alpha <= beta; any due date, or an open one",
        rules=(*_PAPER_CASE, why_not_64_bit),
        estimate=_sized_estimate,
    ),
    Method(
        name="batch-delivery/positional",
        kind="exact",
        entry="dp_solvers.batch_delivery.positional:solve",
        source="Positional weights, with a recurrence over the batch sizes",
        complexity="O(n log n + n B^2) for batches of at most B jobs",
        domain="common weights with alpha <= beta; an open due date, or one of at least P",
        rules=(*_PAPER_CASE, _loose_due_date, why_not_64_bit),
        estimate=_positional_estimate,
    ),
    Method(
        name="batch-delivery/equal-times",
        kind="exact",
        entry="dp_solvers.batch_delivery.sequence:solve_as_listed",
        source=f"{PAPER}, Algorithms 2a and 2b, with the lot sizing of Section 5",
        complexity="O(n)",
        domain="equal processing times and common weights",
        rules=(_free_sequence, _common_weights, _equal_times, why_not_64_bit),
        estimate=_linear_estimate,
    ),
    Method(
        name="batch-delivery/no-earliness",
        kind="exact",
        entry="dp_solvers.batch_delivery.sequence:solve_shortest_first",
        source=f"{PAPER}, Algorithm 3, with the lot sizing of Section 5",
        complexity="O(n log n)",
        domain="no earliness penalty and a common tardiness weight",
        rules=(_free_sequence, _common_weights, _no_earliness, why_not_64_bit),
        estimate=_linear_estimate,
    ),
    Method(
        name="batch-delivery/fixed-sequence",
        kind="exact",
        entry="dp_solvers.batch_delivery.sequence:solve_as_listed",
        source=f"{PAPER}, Section 5",
        complexity="O(n)",
        domain="a fixed sequence; any weights; any due date, or an open one",
        rules=(_fixed_sequence, why_not_64_bit),
        estimate=_linear_estimate,
    ),
    Method(
        name="batch-delivery/local-search",
        kind="heuristic",
        entry="dp_solvers.batch_delivery.local_search:solve",
        source="V-shaped sequences and a bounded descent, priced by lot sizing",
        complexity="O(n log n)",
        domain="any instance",
        estimate=_search_estimate,
    ),
    _split(1, "longest first, by positional weight"),
    _split(2, "shortest first, alternating"),
    _split(3, "longest first, alternating"),
    _split(4, "longest first, alternating until enough is tardy"),
    _split(5, "the longest job and the shortest ones early"),
)
