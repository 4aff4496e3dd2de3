"""The records of the `batch-machine` models."""

from models.batch_machine import estimates, rules
from models.batch_machine.pattern_record import PATTERNS
from models.rules import MOST_JOBS_IN_SETS, limit_on_jobs, limit_on_terms, why_not_exact_in_floats
from sched_problems import Method
from sched_problems.method import why_not_64_bit

METHODS = (
    Method(
        name="batch-machine/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.batch_machine.cpsat:solve",
        source="The definition, with an optional interval for each batch",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, limit_on_terms(estimates.cpsat_terms)),
        estimate=estimates.cpsat,
        anytime=True,
    ),
    Method(
        name="batch-machine/mip",
        kind="reference",
        engine="mip",
        entry="models.batch_machine.mip:solve",
        source="The definition, time-indexed",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_exact_in_floats, rules.why_not_small_capacity, limit_on_terms(estimates.mip_terms)),
        estimate=estimates.mip,
        anytime=True,
    ),
    Method(
        name="batch-machine/exhaustive",
        kind="reference",
        engine="exhaustive",
        entry="models.batch_machine.exhaustive:solve",
        source="Every sequence of batches on every machine",
        complexity="exponential",
        domain="up to 12 jobs",
        rules=(limit_on_jobs(12),),
        estimate=estimates.exhaustive,
    ),
    Method(
        name="batch-machine/subsets",
        kind="reference",
        engine="subsets",
        entry="models.batch_machine.subsets:solve",
        source="The definition, over sets of jobs and their ends and costs",
        complexity="O(3^n) labels; O(n 2^n) with one job at a time",
        domain="up to 20 jobs",
        rules=(limit_on_jobs(MOST_JOBS_IN_SETS), why_not_64_bit),
        estimate=estimates.subsets,
    ),
    Method(
        name="batch-machine/edd-leaders",
        kind="model",
        engine="cpsat",
        entry="models.batch_machine.edd_leaders:solve",
        source="Each batch is led by its first job due",
        complexity="exponential",
        domain="makespan or max-lateness with any sizes on one machine; no release dates or deadlines",
        rules=(rules.why_not_jacksons_rule, why_not_64_bit, limit_on_terms(estimates.edd_leaders_terms)),
        estimate=estimates.edd_leaders,
        anytime=True,
        assumes="batches run in order of their earliest due dates (Jackson's rule)",
    ),
    PATTERNS,
)
