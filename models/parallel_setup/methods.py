"""The records of the `parallel-setup` models. Their times are rough fits to measurements."""

from models.limits import fits_floats, model_fits
from sched_problems import Estimate, Method
from sched_problems.method import why_not_64_bit
from sched_problems.parallel_setup import ParallelSetup

MOST_STEPS = 10**9


def _cpsat_terms(instance: ParallelSetup) -> int:
    return 10 * instance.job_count * len(instance.families)


def _mip_terms(instance: ParallelSetup) -> int:
    sizes = instance.job_count if instance.allow_splitting else len(instance.families)
    return 5 * instance.job_count * sizes


def _search_size(instance: ParallelSetup) -> tuple[int, int]:
    """The steps of exhaustive search and the bytes that it keeps. Counting stops once past the limit."""
    items = [family.job_count if instance.allow_splitting else 1 for family in instance.families]
    shares = pairs = 1
    for count in items:
        shares, pairs = shares * (count + 1), pairs * (count + 1) * (count + 2) // 2
        if shares > MOST_STEPS:
            break
    machines, orders = min(instance.machines, sum(items)), shares * len(items)
    steps = orders * (2 + sum(items) // 100) + max(0, machines - 2) * pairs
    return steps, (orders + shares) * (400 + 8 * sum(items))


def _is_searchable(instance: ParallelSetup) -> str | None:
    return "it has too many ways to share out the jobs" if _search_size(instance)[0] > MOST_STEPS else None


METHODS = (
    Method(
        name="parallel-setup/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.parallel_setup.cpsat:solve",
        source="The definition, counting machines by family and position",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, model_fits(_cpsat_terms)),
        estimate=lambda i: Estimate(0.005 + 5e-11 * _cpsat_terms(i) ** 3, 1000 * _cpsat_terms(i)),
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
        rules=(fits_floats, model_fits(_mip_terms)),
        estimate=lambda i: Estimate(0.005 + 5e-7 * _mip_terms(i) ** 1.35, 1000 * _mip_terms(i)),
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
        rules=(_is_searchable,),
        estimate=lambda i: Estimate(1e-4 + 1.5e-6 * _search_size(i)[0], _search_size(i)[1]),
    ),
)
