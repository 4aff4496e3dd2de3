"""The records of the `release-et` models."""

from models.release_et import estimates, rules
from models.rules import MOST_JOBS_IN_SETS, limit_on_jobs, limit_on_terms, why_not_exact_in_floats
from sched_problems import Method
from sched_problems.method import why_not_64_bit

METHODS = (
    Method(
        name="release-et/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.release_et.cpsat:solve",
        source="The definition, with intervals",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, limit_on_terms(estimates.cpsat_terms)),
        estimate=estimates.cpsat,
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
        rules=(why_not_exact_in_floats, limit_on_terms(estimates.mip_terms)),
        estimate=estimates.mip,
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
        rules=(limit_on_jobs(12),),
        estimate=estimates.exhaustive,
    ),
    Method(
        name="release-et/subsets",
        kind="reference",
        engine="subsets",
        entry="models.release_et.subsets:solve",
        source="The definition, over sets of jobs and their costs by time",
        complexity="O(n 2^n) functions of time",
        domain="up to 20 jobs",
        rules=(limit_on_jobs(MOST_JOBS_IN_SETS), why_not_64_bit),
        estimate=estimates.subsets,
    ),
    Method(
        name="release-et/matching",
        kind="model",
        engine="mip",
        entry="models.release_et.matching:solve",
        source="Valente and Alves (2003), the remark after Lemma 1",
        complexity="a linear program with O(n^2) variables",
        domain="unit processing times and one due date, any weights",
        rules=(
            rules.why_not_unit_jobs_with_one_due_date,
            why_not_exact_in_floats,
            limit_on_terms(estimates.matching_terms),
        ),
        estimate=estimates.matching,
        anytime=True,
        assumes="Lemma 1: some optimal schedule has whole completion times",
    ),
)
