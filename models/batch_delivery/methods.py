"""The records of the `batch-delivery` models."""

from models.batch_delivery import estimates, rules
from models.rules import MOST_JOBS_IN_SETS, limit_on_jobs, limit_on_terms, why_not_exact_in_floats
from sched_problems import Method
from sched_problems.method import why_not_64_bit

METHODS = (
    Method(
        name="batch-delivery/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.batch_delivery.cpsat:solve",
        source="The definition, with intervals",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, limit_on_terms(estimates.cpsat_terms)),
        estimate=estimates.cpsat,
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
        rules=(why_not_exact_in_floats, rules.why_not_short_times, limit_on_terms(estimates.mip_terms)),
        estimate=estimates.mip,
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
        rules=(limit_on_jobs(17),),
        estimate=estimates.exhaustive,
    ),
    Method(
        name="batch-delivery/subsets",
        kind="reference",
        engine="subsets",
        entry="models.batch_delivery.subsets:solve",
        source="The definition, over sets of early jobs and of late ones",
        complexity="O(n 2^n) labels",
        domain="up to 20 jobs",
        rules=(limit_on_jobs(MOST_JOBS_IN_SETS), why_not_64_bit),
        estimate=estimates.subsets,
    ),
)
