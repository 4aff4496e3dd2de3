"""The records of the `batch-delivery` models. Their times are rough fits to measurements."""

from models.batch_delivery.horizon import window
from models.limits import at_most_jobs, fits_floats, model_fits
from sched_problems import Estimate, Method
from sched_problems.batch_delivery import BatchDelivery
from sched_problems.method import why_not_64_bit

LONGEST_MIP_SPAN = 10**5
"""A row is switched off by up to four binaries times the span, and a solver lets each be 1e-6 out."""


def _short_enough(instance: BatchDelivery) -> str | None:
    first, last = window(instance)
    if last - first > LONGEST_MIP_SPAN and not instance.fixed_sequence:
        return "its times are too long for a floating-point solver to keep the jobs apart"
    return None


def _mip_terms(instance: BatchDelivery) -> float:
    count = instance.job_count
    return 5.0 * count**2 if instance.fixed_sequence else 10.0 * count**3 + 60 * count**2


def _search_seconds(instance: BatchDelivery, unit: float, growth: float) -> float:
    return 0.005 + unit * growth ** min(instance.job_count, 20)


def _mip_estimate(instance: BatchDelivery) -> Estimate:
    terms = _mip_terms(instance)
    seconds = 0.005 + 2e-5 * terms if instance.fixed_sequence else _search_seconds(instance, 1e-4, 3.7)
    return Estimate(seconds, 200 * terms)


def _exhaustive_estimate(instance: BatchDelivery) -> Estimate:
    count = instance.job_count
    steps = 2 * count * 2**count if instance.fixed_sequence else 3**count
    return Estimate(1e-4 + 6e-7 * steps, 600.0 * 2**count)


METHODS = (
    Method(
        name="batch-delivery/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.batch_delivery.cpsat:solve",
        source="The definition, with intervals",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, model_fits(lambda instance: 15 * instance.job_count**2)),
        estimate=lambda i: Estimate(_search_seconds(i, 2e-6, 6.0), 3e3 * i.job_count**2),
        anytime=True,
    ),
    Method(
        name="batch-delivery/mip",
        kind="reference",
        engine="mip",
        entry="models.batch_delivery.mip:solve",
        source="The definition, with a relation for each two jobs",
        complexity="exponential",
        domain="any instance",
        rules=(fits_floats, _short_enough, model_fits(_mip_terms)),
        estimate=_mip_estimate,
        anytime=True,
    ),
    Method(
        name="batch-delivery/exhaustive",
        kind="reference",
        engine="exhaustive",
        entry="models.batch_delivery.exhaustive:solve",
        source="Every division into early jobs and batches, optimally ordered and timed",
        complexity="O(3^n)",
        domain="up to 17 jobs",
        rules=(at_most_jobs(17),),
        estimate=_exhaustive_estimate,
    ),
)
