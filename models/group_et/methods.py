"""The records of the `group-et` models. Their times are rough fits to measurements."""

import math

from models.group_et.horizon import window
from models.group_et.network import has_layers
from models.limits import at_most_jobs, fits_floats, model_fits
from sched_problems import Estimate, Method
from sched_problems.group_et import GroupET
from sched_problems.method import why_not_64_bit


def _orders(instance: GroupET) -> float:
    """The number of job orders, up to about 10^10."""
    sizes = [len(instance.groups), *(len(group.jobs) for group in instance.groups)]
    return math.exp(min(23.0, sum(math.lgamma(size + 1) for size in sizes)))


def _mip_terms(instance: GroupET) -> float:
    """Each job has up to eight arcs at each time and layer, or one in a lone group. An arc is five terms."""
    first, last = window(instance)
    groups = len(instance.groups)
    per_job = 5 if groups == 1 else 30 * (groups if has_layers(instance) else 1)
    return (last - first + 1) * (instance.job_count + 1) * per_job


def _mip_estimate(instance: GroupET) -> Estimate:
    """The relaxation is nearly exact for one group, and much weaker for several."""
    terms = _mip_terms(instance)
    branching = 1 if len(instance.groups) == 1 else 1.5 ** min(max(0, instance.job_count - 6), 30)
    return Estimate(0.01 + 4e-6 * terms**1.15 * branching, 500.0 * terms)


METHODS = (
    Method(
        name="group-et/cpsat",
        kind="reference",
        engine="cpsat",
        entry="models.group_et.cpsat:solve",
        source="The definition, with intervals",
        complexity="exponential",
        domain="any instance",
        rules=(why_not_64_bit, model_fits(lambda instance: 20 * instance.job_count)),
        estimate=lambda i: Estimate(0.005 + 3e-3 * _orders(i) ** 0.6, 5e3 * i.job_count),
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
        rules=(fits_floats, model_fits(_mip_terms)),
        estimate=_mip_estimate,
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
        rules=(at_most_jobs(12),),
        estimate=lambda instance: Estimate(5e-6 * _orders(instance)),
    ),
)
