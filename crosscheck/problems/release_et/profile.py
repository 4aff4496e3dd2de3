"""The profile of `release-et`."""

from crosscheck.problems.profile import Profile
from crosscheck.problems.release_et import (
    chart,
    distributions,
    features,
    relations,
    simple_rules,
    strategies,
    sweeps,
)

PROFILE = Profile(
    general=strategies.general,
    with_variants=strategies.with_variants,
    why_variant=strategies.why_variant,
    domains=strategies.DOMAINS,
    sweeps=sweeps.SWEEPS,
    rule_costs=simple_rules.rule_costs,
    features=features.features,
    chart=chart.chart,
    distributions=distributions.DISTRIBUTIONS,
    relax=relations.relax,
    restate=relations.restate,
    neighbours=relations.neighbours,
)
