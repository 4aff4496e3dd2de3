"""The records of the `parallel-setup` models."""

from models.parallel_setup import estimates, rules
from models.rules import limit_on_terms, why_not_exact_in_floats
from sched_problems import Method
from sched_problems.method import why_not_64_bit

METHODS = (
    Method(
        name="parallel-setup/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.parallel_setup.cpsat:solve",
        source="The definition, counting machines by family and position",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, limit_on_terms(estimates.cpsat_terms)),
        estimate=estimates.cpsat,
        anytime=True,
    ),
    Method(
        name="parallel-setup/mip",
        kind="reference",
        engine="mip",
        entry="models.parallel_setup.mip:solve",
        source="The definition, as a flow of machines over positions",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_exact_in_floats, limit_on_terms(estimates.mip_terms)),
        estimate=estimates.mip,
        anytime=True,
    ),
    Method(
        name="parallel-setup/exhaustive",
        kind="reference",
        engine="exhaustive",
        entry="models.parallel_setup.exhaustive:solve",
        source="Every sharing of the jobs, and every order",
        complexity="O(m 3^n)",
        domain="up to about 16 jobs, or more in few families",
        rules=(rules.why_not_searchable,),
        estimate=estimates.exhaustive,
    ),
    Method(
        name="parallel-setup/subsets",
        kind="reference",
        engine="subsets",
        entry="models.parallel_setup.subsets:solve",
        source="The definition, over sets of jobs",
        complexity="O(3^n)",
        domain="up to 20 jobs, or 20 families that are not split",
        rules=(rules.why_not_few_items, why_not_64_bit),
        estimate=estimates.subsets,
    ),
)
