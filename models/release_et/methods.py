"""The records of the `release-et` models. Their times are rough fits to measurements."""

import math

from models.limits import at_most_jobs, fits_floats, model_fits
from models.release_et.horizon import window
from sched_problems import Estimate, Method
from sched_problems.method import why_not_64_bit
from sched_problems.release_et import ReleaseET


def _mip_terms(instance: ReleaseET) -> int:
    first, last = window(instance)
    instants = sum(job.processing_time == 0 for job in instance.jobs)
    return (last - first + 1) * ((1 + instants) * instance.length + 3 * instance.job_count)


def _matching_terms(instance: ReleaseET) -> int:
    return 8 * instance.job_count**2


def _has_unit_times(instance: ReleaseET) -> str | None:
    return "the processing times are not all 1" if {j.processing_time for j in instance.jobs} != {1} else None


def why_not_common_due_date(instance: ReleaseET) -> str | None:
    return None if instance.has_common_due_date else "its jobs have due dates of their own"


METHODS = (
    Method(
        name="release-et/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.release_et.cpsat:solve",
        source="The definition, with intervals",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, model_fits(lambda instance: 15 * instance.job_count)),
        estimate=lambda i: Estimate(0.005 + 1e-3 * 1.7 ** min(i.job_count, 30), 5e3 * i.job_count),
        anytime=True,
    ),
    Method(
        name="release-et/mip",
        kind="reference",
        engine="mip",
        entry="models.release_et.mip:solve",
        source="The definition, time-indexed",
        complexity="exponential",
        domain="any instance",
        rules=(fits_floats, model_fits(_mip_terms)),
        estimate=lambda i: Estimate(0.01 + 1e-7 * _mip_terms(i) ** 1.5, 200 * _mip_terms(i)),
        anytime=True,
    ),
    Method(
        name="release-et/exhaustive",
        kind="reference",
        engine="exhaustive",
        entry="models.release_et.exhaustive:solve",
        source="Every order, optimally timed",
        complexity="O(n! n log n)",
        domain="up to 12 jobs",
        rules=(at_most_jobs(12),),
        estimate=lambda instance: Estimate(3e-4 + 2e-6 * math.factorial(instance.job_count)),
    ),
    Method(
        name="release-et/matching",
        kind="model",
        engine="mip",
        entry="models.release_et.matching:solve",
        source="Valente and Alves (2003), the remark after Lemma 1",
        complexity="a linear program with O(n^2) variables",
        domain="unit processing times, any weights",
        rules=(_has_unit_times, why_not_common_due_date, fits_floats, model_fits(_matching_terms)),
        estimate=lambda i: Estimate(0.003 + 4e-6 * _matching_terms(i), 400 * _matching_terms(i)),
        anytime=True,
        assumes="Lemma 1: some optimal schedule has whole completion times",
    ),
)
