"""The special cases of `batch-delivery`, as rules that say why an instance is not one of them."""

from dp_solvers.batch_delivery.layout import rates, room
from sched_problems.batch_delivery import BatchDelivery
from sched_problems.method import why_not_64_bit
from sched_problems.weights import common_weights


def why_not_free_sequence(instance: BatchDelivery) -> str | None:
    return "the sequence is fixed" if instance.fixed_sequence else None


def why_not_fixed_sequence(instance: BatchDelivery) -> str | None:
    return None if instance.fixed_sequence else "the sequence is not fixed"


def why_not_common_weights(instance: BatchDelivery) -> str | None:
    return None if common_weights(instance.jobs) else "the jobs have different weights"


def why_not_cheaper_early(instance: BatchDelivery) -> str | None:
    alpha, beta, _ = rates(instance)
    return "the earliness weight exceeds the tardiness weight" if alpha > beta else None


def why_not_free_earliness(instance: BatchDelivery) -> str | None:
    return "the earliness weight is not 0" if instance.jobs[0].earliness_weight else None


def why_not_equal_times(instance: BatchDelivery) -> str | None:
    return "the processing times differ" if distinct_times(instance) > 1 else None


def why_not_loose_due_date(instance: BatchDelivery) -> str | None:
    return "the due date is before the total processing time" if room(instance) < instance.length else None


def why_not_64_bit_or_fixed(instance: BatchDelivery) -> str | None:
    """The engine prices a fixed sequence in plain Python, where numbers of any size are exact."""
    return None if instance.fixed_sequence else why_not_64_bit(instance)


def distinct_times(instance: BatchDelivery) -> int:
    return len({job.processing_time for job in instance.jobs})
