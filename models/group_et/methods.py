"""The records of the `group-et` models."""

from models.group_et import estimates
from models.rules import MOST_JOBS_IN_SETS, limit_on_jobs, limit_on_terms, why_not_exact_in_floats
from sched_problems import Method
from sched_problems.method import why_not_64_bit

METHODS = (
    Method(
        name="group-et/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.group_et.cpsat:solve",
        source="The definition, with intervals",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, limit_on_terms(estimates.cpsat_terms)),
        estimate=estimates.cpsat,
        anytime=True,
    ),
    Method(
        name="group-et/mip",
        kind="reference",
        engine="mip",
        entry="models.group_et.mip:solve",
        source="The definition, as a time-indexed path",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_exact_in_floats, limit_on_terms(estimates.mip_terms)),
        estimate=estimates.mip,
        anytime=True,
    ),
    Method(
        name="group-et/exhaustive",
        kind="reference",
        engine="exhaustive",
        entry="models.group_et.exhaustive:solve",
        source="Every order, optimally timed",
        complexity="O(n! n log n)",
        domain="up to 12 jobs",
        rules=(limit_on_jobs(12),),
        estimate=estimates.exhaustive,
    ),
    Method(
        name="group-et/subsets",
        kind="reference",
        engine="subsets",
        entry="models.group_et.subsets:solve",
        source="The definition, over sets of jobs and their costs by time",
        complexity="O(n 2^n) functions of time",
        domain="up to 20 jobs",
        rules=(limit_on_jobs(MOST_JOBS_IN_SETS), why_not_64_bit),
        estimate=estimates.subsets,
    ),
)
