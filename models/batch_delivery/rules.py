"""Why a `batch-delivery` model cannot take an instance."""

from models.batch_delivery.horizon import window
from sched_problems.batch_delivery import BatchDelivery

LONGEST_MIP_SPAN = 10**5
"""A row is switched off by up to four binaries times the span, and a solver lets each be 1e-6 out."""


def why_not_short_times(instance: BatchDelivery) -> str | None:
    first, last = window(instance)
    if last - first > LONGEST_MIP_SPAN and not instance.fixed_sequence:
        return "its times are too long for a floating-point solver to keep the jobs apart"
    return None
